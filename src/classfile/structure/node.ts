import type { FlagContext } from "../access-flags.ts";
import type { Member } from "../model/class-file.ts";
import type { Located } from "../model/located.ts";

/** What a field or structure stands for, beyond its number. */
export type Meaning =
  | { readonly kind: "note" | "text" | "problem" | "warning"; readonly text: string }
  /** The field holds a pool index, or the structure is known by the entry with this index. */
  | { readonly kind: "reference"; readonly index: number }
  /** The structure is this pool entry. */
  | { readonly kind: "constant"; readonly index: number }
  | { readonly kind: "flags"; readonly of: FlagContext }
  | { readonly kind: "bits" }
  | { readonly kind: "field" | "method"; readonly member: Member }
  | { readonly kind: "instruction"; readonly pc: number; readonly mnemonic: string; readonly index?: number }
  /** A place in the code of the method around it. */
  | { readonly kind: "pc"; readonly pc: number };

export type NumberType = "u1" | "u2" | "u4" | "s1" | "s2" | "s4";

interface Named extends Located {
  /** As in the JVMS. */
  readonly name: string;
  readonly meaning: Meaning | undefined;
}

export interface NumberNode extends Named {
  readonly type: NumberType;
  readonly value: number;
}

/** `bytes` is an array that the format defines. `unread` is whatever could not be explained. */
export interface BytesNode extends Named {
  readonly type: "bytes" | "unread";
}

export interface Branch extends Named {
  readonly type: "structure" | "table";
  /** Builds them anew at each call. In file order; none is empty. */
  readonly children: () => StructureNode[];
}

export type StructureNode = NumberNode | BytesNode | Branch;

export function isBranch(node: StructureNode): node is Branch {
  return node.type === "structure" || node.type === "table";
}

export function note(text: string): Meaning {
  return { kind: "note", text };
}

export function reference(index: number): Meaning {
  return { kind: "reference", index };
}

export function place(pc: number): Meaning {
  return { kind: "pc", pc };
}
