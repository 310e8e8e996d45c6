import { abbreviate } from "../format/constants.ts";
import type { Details, Rich } from "../rich.ts";

/** More than a cell shows. The details have the rest. */
const CELL_LENGTH = 400;

export interface ClassRow {
  readonly id: string;
  /** How the address names a member's row. Any other row goes by its `id`. */
  readonly member?: { readonly field: string } | { readonly method: string };
  /** A heading over the rows that follow. */
  readonly group?: true;
  readonly name: Rich;
  readonly value: Rich;
  readonly notes?: Rich;
}

/** A row, and what the details pane says once it is selected. */
export interface Item {
  readonly row: ClassRow;
  readonly details: () => Details;
}

export function shortened(row: ClassRow): ClassRow {
  const notes = row.notes && abbreviate(row.notes, CELL_LENGTH);
  return { ...row, value: abbreviate(row.value, CELL_LENGTH), notes };
}

export function item(row: ClassRow, details: () => Details): Item {
  return { row: shortened(row), details };
}

export function groupItem(id: string, name: string, details: () => Details): Item {
  return { row: { id, group: true, name: [name], value: [] }, details };
}
