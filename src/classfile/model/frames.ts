import type { Located } from "./located.ts";

/** JVMS 4.7.4 */
export type VerificationType = Located &
  (
    | { readonly kind: "top" | "int" | "float" | "double" | "long" | "null" | "uninitializedThis" }
    | { readonly kind: "object"; readonly classIndex: number }
    /** `pc` is that of the `new` instruction. */
    | { readonly kind: "uninitialized"; readonly pc: number }
  );

/** JVMS 4.7.4. A list that the kind does not have is empty. */
export interface StackMapFrame extends Located {
  readonly kind:
    "same" | "sameLocals1StackItem" | "sameLocals1StackItemExtended" | "chop" | "sameExtended" | "append" | "full";
  /** A chop frame removes `251 - frameType` locals. */
  readonly frameType: number;
  readonly offsetDelta: number;
  /** Where the frame applies: the deltas summed. */
  readonly pc: number;
  readonly locals: readonly VerificationType[];
  readonly stack: readonly VerificationType[];
}
