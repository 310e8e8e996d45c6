import type { FlagContext } from "../access-flags.ts";
import { s1, s2, s4, u1, u2, u4 } from "../bytes.ts";
import type { ClassFile } from "../model/class-file.ts";
import type { Located } from "../model/located.ts";
import { place, reference, type Branch, type Meaning, type NumberType, type StructureNode } from "./node.ts";

export const NUMBER_TYPES = {
  u1: { width: 1, read: u1 },
  u2: { width: 2, read: u2 },
  u4: { width: 4, read: u4 },
  s1: { width: 1, read: s1 },
  s2: { width: 2, read: s2 },
  s4: { width: 4, read: s4 },
} as const;

/** A longer table is cut into runs, so that opening it builds few nodes. */
const RUN = 256;

export type Describe<Item> = (fields: Fields, item: Item) => void;

/** The layout of a structure, and what to say about it while it is closed. */
export interface Shape<Item> {
  readonly fields: Describe<Item>;
  readonly meaning?: (item: Item) => Meaning | undefined;
  /** What stands in the brackets, if not the position in the table. */
  readonly key?: (item: Item) => number;
}

/**
 * Lays out the children of one structure. Fields follow one another by their declared widths, while nested structures
 * and values come from the model, so a wrong layout shows as a gap, an overlap or a value that the bytes do not hold.
 */
export class Fields {
  readonly file: ClassFile;
  readonly nodes: StructureNode[] = [];
  at: number;

  constructor(file: ClassFile, at: number) {
    this.file = file;
    this.at = at;
  }

  /** Without a value, for a field that the model does not keep, it is read from the bytes. */
  number(type: NumberType, name: string, value?: number, meaning?: Meaning): void {
    const { width, read } = NUMBER_TYPES[type];
    const start = this.at;
    this.add({ type, name, start, end: start + width, meaning, value: value ?? read(this.file.bytes, start) });
  }

  u1(name: string, value?: number, meaning?: Meaning): void {
    this.number("u1", name, value, meaning);
  }

  u2(name: string, value?: number, meaning?: Meaning): void {
    this.number("u2", name, value, meaning);
  }

  u4(name: string, value?: number, meaning?: Meaning): void {
    this.number("u4", name, value, meaning);
  }

  index(name: string, index: number): void {
    this.u2(name, index, reference(index));
  }

  pc(name: string, pc: number): void {
    this.u2(name, pc, place(pc));
  }

  flags(name: string, mask: number, of: FlagContext): void {
    this.u2(name, mask, { kind: "flags", of });
  }

  bytes(name: string, length: number, meaning?: Meaning): void {
    this.add({ type: "bytes", name, start: this.at, end: this.at + length, meaning });
  }

  unread(name: string, end: number, meaning: Meaning): void {
    this.add({ type: "unread", name, start: this.at, end, meaning });
  }

  structure<Item extends Located>(name: string, item: Item, { fields, meaning }: Shape<Item>): void {
    this.add(branch(this.file, "structure", name, item, meaning?.(item), (inner) => fields(inner, item)));
  }

  table<Item extends Located>(name: string, items: readonly Item[], shape: Shape<Item>): void {
    const range = (from: number, to: number): Located => ({
      start: items[from]?.start ?? 0,
      end: items[to - 1]?.end ?? 0,
    });
    const key = (item: Item | undefined, at: number): number => (item && shape.key ? shape.key(item) : at);
    this.rows(name, items, range, key, (inner, item, label) => inner.structure(label, item, shape));
  }

  /** A table of items that are each `width` bytes long. */
  array<Item>(name: string, items: readonly Item[], width: number, row: Row<Item>): void {
    const start = this.at;
    const range = (from: number, to: number): Located => ({ start: start + from * width, end: start + to * width });
    this.rows(name, items, range, (_item, at) => at, row);
  }

  /** A u2 count and its table. */
  counted<Item extends Located>(count: string, name: string, items: readonly Item[], shape: Shape<Item>): void {
    this.u2(count, items.length);
    this.table(name, items, shape);
  }

  /** A u2 count and as many pool indices. */
  indices(count: string, name: string, indices: readonly number[]): void {
    this.u2(count, indices.length);
    this.array(name, indices, 2, indexRow);
  }

  private rows<Item>(
    name: string,
    items: readonly Item[],
    range: (from: number, to: number) => Located,
    key: (item: Item | undefined, at: number) => number,
    row: Row<Item>,
  ): void {
    const run = (label: string, from: number, to: number): Branch => {
      const count = to - from;
      const size: Meaning = { kind: "note", text: `${count} ${count === 1 ? "item" : "items"}` };
      return branch(this.file, "table", label, range(from, to), size, (inner) => {
        if (count <= 2 * RUN) {
          items.slice(from, to).forEach((item, at) => row(inner, item, `${name}[${key(item, from + at)}]`));
          return;
        }
        for (let first = from; first < to; first += RUN) {
          const last = Math.min(to, first + RUN) - 1;
          inner.add(run(`${name}[${key(items[first], first)}…${key(items[last], last)}]`, first, last + 1));
        }
      });
    };
    if (items.length > 0) this.add(run(name, 0, items.length));
  }

  private add(node: StructureNode): void {
    if (node.end === node.start) return;
    this.nodes.push(node);
    this.at = node.end;
  }
}

type Row<Item> = (fields: Fields, item: Item, label: string) => void;

export const indexRow: Row<number> = (fields, index, label) => fields.index(label, index);

export function branch(
  file: ClassFile,
  type: Branch["type"],
  name: string,
  { start, end }: Located,
  meaning: Meaning | undefined,
  fill: (fields: Fields) => void,
): Branch {
  function children(): StructureNode[] {
    const fields = new Fields(file, start);
    fill(fields);
    return fields.nodes;
  }
  return { type, name, start, end, meaning, children };
}
