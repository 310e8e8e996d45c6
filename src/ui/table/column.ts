import type { ReactNode } from "react";
import { plainText, type Rich } from "../../views/rich.ts";

export interface Column<Row> {
  readonly header: string;
  /** A CSS grid track: "4rem", "minmax(12rem, 1fr)". */
  readonly width: string;
  /** The track on a phone, or "hidden". */
  readonly phoneWidth?: string;
  /** What the cell shows, and what filter and copy read. Without it the column is decoration. */
  readonly value?: (row: Row) => string | number | Rich | undefined;
  /** Draws the cell instead of `value`. `natural` is false while a filter or a sort has moved the rows. */
  readonly render?: (row: Row, natural: boolean) => ReactNode;
  /** Sorts by this instead of `value`. */
  readonly sortKey?: (row: Row) => string | number | undefined;
  readonly align?: "end";
  readonly className?: string;
}

export function cellText<Row>(column: Column<Row>, row: Row): string {
  const value = column.value?.(row) ?? "";
  return typeof value === "object" ? plainText(value) : String(value);
}

export function cellSortKey<Row>(column: Column<Row>, row: Row): string | number | undefined {
  const value = (column.sortKey ?? column.value)?.(row);
  return typeof value === "object" ? plainText(value) : value;
}

export function phoneColumns<Row>(columns: readonly Column<Row>[]): Column<Row>[] {
  return columns.flatMap((column) =>
    column.phoneWidth === "hidden" ? [] : { ...column, width: column.phoneWidth ?? column.width },
  );
}
