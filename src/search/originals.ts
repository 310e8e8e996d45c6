import type { IndexedClass } from "../index/indexed-class.ts";
import type { Symbols } from "../index/symbols.ts";
import type { Names } from "../mapping/names.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { forEachCandidate, Kind, type Rename } from "./candidates.ts";

/** What search and usages show is named by the mapping. Findings go into exports, so theirs stay raw. */
export interface Named extends Indexed {
  readonly names?: Names;
}

export function withNames(indexed: Indexed): Named {
  return { ...indexed, names: indexed.catalog.names };
}

export function shownClassName({ names }: Named, name: string): string {
  if (!names) return name;
  return name.startsWith("[") ? names.mapping.descriptor(name) : names.mapping.className(name);
}

export function descriptorOf({ names }: Named, descriptor: string): string {
  return names?.mapping.descriptor(descriptor) ?? descriptor;
}

/** Gives original names ids among the symbols, so that a search ranks them as it does any other text. */
export class Originals {
  readonly names: Names;
  readonly symbols: Symbols;
  /** By raw id, for classes and annotations. */
  private readonly types = new Map<number, number>();
  private readonly members = new Map<IndexedClass, Int32Array>();

  constructor(names: Names, symbols: Symbols) {
    this.names = names;
    this.symbols = symbols;
  }

  readonly rename: Rename = (kind, id, owner, at) => {
    if (kind === Kind.class || kind === Kind.annotation) return this.types.get(id) ?? id;
    return kind === Kind.method || kind === Kind.field ? (this.members.get(owner)?.[at - owner.firstMember] ?? id) : id;
  };

  add(classes: readonly IndexedClass[]): void {
    const { symbols } = this;
    const { mapping } = this.names;
    const fresh = classes.filter((one) => !this.members.has(one));
    forEachCandidate(fresh, (kind, id) => {
      if ((kind !== Kind.class && kind !== Kind.annotation) || this.types.has(id)) return;
      const raw = symbols.text(id);
      this.types.set(id, symbols.addText(raw.endsWith(";") ? mapping.descriptor(raw) : mapping.className(raw)));
    });
    for (const one of fresh) this.members.set(one, this.membersOf(one));
  }

  private membersOf(one: IndexedClass): Int32Array {
    const { symbols } = this;
    const { mapping } = this.names;
    const owner = symbols.text(one.name);
    return Int32Array.from({ length: mapping.has(owner) ? one.endMember - one.firstMember : 0 }, (_, at) => {
      const name = one.member(one.firstMember + at, "name");
      const descriptor = symbols.text(one.member(one.firstMember + at, "descriptor"));
      const original = mapping.declared(owner, symbols.text(name), descriptor);
      return original === undefined ? name : symbols.addText(original);
    });
  }
}
