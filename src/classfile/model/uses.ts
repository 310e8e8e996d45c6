/** What holds a reference to a pool entry. `position` counts within `fields` or `methods`. */
export type UseSite =
  | { readonly kind: "constant"; readonly index: number }
  | { readonly kind: "class" }
  | { readonly kind: "field" | "method"; readonly position: number }
  | { readonly kind: "instruction"; readonly position: number; readonly pc: number };

export interface PoolUse {
  readonly site: UseSite;
  /** The attributes around the reference, outermost first: `["Code", "LocalVariableTable"]`. */
  readonly attributes: readonly string[];
  /** What the entry is used as: "name", "superclass", "catch type", or an instruction's mnemonic. */
  readonly role: string;
  /** The file offset of the innermost structure that holds the reference. */
  readonly offset: number;
}
