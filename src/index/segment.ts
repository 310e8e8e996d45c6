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
export function renumberer({ strings, refs }: PackedSymbols, into: Symbols): (rows: Rows) => void {
  const view = new DataView(strings.bytes.buffer);
  const stringIds = new Int32Array(strings.starts.length).fill(NONE);
  const refIds = new Int32Array(refs.length / 3).fill(NONE);

  function string(id: number): number {
    const known = stringIds[id] ?? NONE;
    if (known !== NONE || id === NONE) return known;
    return (stringIds[id] = into.strings.add(view, strings.starts[id] ?? 0, strings.starts[id + 1] ?? 0));
  }

  function ref(id: number): number {
    const known = refIds[id] ?? NONE;
    if (known !== NONE) return known;
    const at = 3 * id;
    return (refIds[id] = into.addRef(string(refs[at] ?? 0), string(refs[at + 1] ?? 0), string(refs[at + 2] ?? 0)));
  }

  function column(table: Int32Array, first: number, width: number): void {
    for (let at = first; at < table.length; at += width) table[at] = string(table[at] ?? NONE);
  }

  return ({ classes, members, sites }) => {
    column(classes, ClassColumn.name, ClassColumn.width);
    column(classes, ClassColumn.superName, ClassColumn.width);
    column(members, MemberColumn.name, MemberColumn.width);
    column(members, MemberColumn.descriptor, MemberColumn.width);
    for (let at = 0; at < sites.length; at++) {
      const packed = sites[at] ?? 0;
      const role = roleOf(packed);
      sites[at] = site(role, targetsMember(role) ? ref(targetOf(packed)) : string(targetOf(packed)));
    }
  };
}
