import { isBranch, type StructureNode } from "../../classfile/structure/node.ts";
import type { ClassContext } from "../class-context.ts";
import type { Rich } from "../rich.ts";
import { rootOf, type Place } from "./tree.ts";
import { valueText } from "./value-text.ts";

export interface StructureRow {
  /** The id of an ancestor is a prefix of it. */
  readonly id: string;
  readonly level: number;
  readonly name: string;
  /** "u2", or a size in bytes. */
  readonly size: string;
  readonly value: Rich;
  readonly start: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
}

function sizeOf(node: StructureNode): string {
  return "value" in node ? node.type : `${node.end - node.start} B`;
}

/** The top level, and the children of the `open` nodes. */
export function structureRows(context: ClassContext, open: readonly string[]): StructureRow[] {
  const opened = new Set(open);
  const rows: StructureRow[] = [];
  function addChildren(parent: Place, level: number): void {
    for (const place of parent.children) {
      const { id, node } = place;
      const expanded = isBranch(node) ? opened.has(id) : undefined;
      const value = valueText(context, place);
      rows.push({ id, level, name: node.name, size: sizeOf(node), value, start: node.start, expanded });
      if (expanded) addChildren(place, level + 1);
    }
  }
  addChildren(rootOf(context.classFile), 1);
  return rows;
}
