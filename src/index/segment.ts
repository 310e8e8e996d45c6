import { NONE } from "./byte-table.ts";
import { ClassColumn, MemberColumn, roleOf, site, targetOf, targetsMember, type Rows } from "./rows.ts";
import type { PackedSymbols, Symbols } from "./symbols.ts";

/** What a scan worker hands over: rows, and the symbols that their ids stand for. */
export interface Segment {
  readonly symbols: PackedSymbols;
  readonly rows: Rows;
}

export function buffersOf({ symbols, rows }: Segment): ArrayBuffer[] {
  const arrays = [symbols.strings.bytes, symbols.strings.starts, symbols.refs, ...Object.values(rows)];
  return arrays.map(({ buffer }) => buffer);
}

/** Renumbers rows from one set of symbols to another, which takes in just those that the rows use. */
export class Renumberer {
  private readonly view: DataView;
  private readonly starts: Int32Array;
  private readonly refs: Int32Array;
  private readonly into: Symbols;
  /** By old id: the new id plus one. */
  private readonly stringIds: Int32Array;
  private readonly refIds: Int32Array;

  constructor({ strings, refs }: PackedSymbols, into: Symbols) {
    this.view = new DataView(strings.bytes.buffer);
    this.starts = strings.starts;
    this.refs = refs;
    this.into = into;
    this.stringIds = new Int32Array(strings.starts.length);
    this.refIds = new Int32Array(refs.length / 3);
  }

  renumber({ classes, members, sites }: Rows): void {
    this.column(classes, ClassColumn.name, ClassColumn.width);
    this.column(classes, ClassColumn.superName, ClassColumn.width);
    this.column(members, MemberColumn.name, MemberColumn.width);
    this.column(members, MemberColumn.descriptor, MemberColumn.width);
    this.sites(sites);
  }

  private string(id: number): number {
    const { starts } = this;
    return (this.stringIds[id] ||= this.into.strings.add(this.view, starts[id] ?? 0, starts[id + 1] ?? 0) + 1) - 1;
  }

  private addRef(at: number): number {
    const { refs } = this;
    return this.into.addRef(this.string(refs[at] ?? 0), this.string(refs[at + 1] ?? 0), this.string(refs[at + 2] ?? 0));
  }

  private column(table: Int32Array, first: number, width: number): void {
    for (let at = first; at < table.length; at += width) {
      const id = table[at] ?? NONE;
      if (id !== NONE) table[at] = this.string(id);
    }
  }

  private sites(sites: Int32Array): void {
    for (let at = 0; at < sites.length; at++) {
      const packed = sites[at] ?? 0;
      const role = roleOf(packed);
      const id = targetOf(packed);
      sites[at] = site(role, targetsMember(role) ? (this.refIds[id] ||= this.addRef(3 * id) + 1) - 1 : this.string(id));
    }
  }
}
