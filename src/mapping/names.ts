import { NONE } from "../index/byte-table.ts";
import type { ClassIndex } from "../index/class-index.ts";
import { Hierarchy } from "../search/hierarchy.ts";
import type { Mapping } from "./mapping.ts";

/** A mapping together with the open classes, which alone know what inherits from what. */
export class Names {
  readonly mapping: Mapping;
  private readonly index: ClassIndex;
  private known: { readonly version: number; readonly hierarchy: Hierarchy } | undefined;

  constructor(mapping: Mapping, index: ClassIndex) {
    this.mapping = mapping;
    this.index = index;
  }

  /** The original name of a member that `owner` declares or inherits, or else the name as it is. */
  member(owner: string, name: string, descriptor: string): string {
    return this.mapping.declared(owner, name, descriptor) ?? this.inherited(owner, name, descriptor) ?? name;
  }

  private inherited(owner: string, name: string, descriptor: string): string | undefined {
    const { symbols, version } = this.index;
    const ids = [symbols.idOf(owner), symbols.idOf(name), symbols.idOf(descriptor)] as const;
    if (ids.includes(NONE)) return undefined;
    if (this.known?.version !== version) this.known = { version, hierarchy: new Hierarchy(this.index) };
    const { declared, unopened } = this.known.hierarchy.resolve(...ids);
    return [...unopened, ...(declared ? [declared.owner.name] : [])]
      .map((home) => this.mapping.declared(symbols.text(home), name, descriptor))
      .find((original) => original !== undefined);
  }
}
