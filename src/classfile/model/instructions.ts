import type { Fault } from "../fault.ts";

export type OpcodeCategory =
  | "constant"
  | "load"
  | "store"
  | "array"
  | "stack"
  | "math"
  | "conversion"
  | "comparison"
  | "branch"
  | "return"
  | "throw"
  | "field"
  | "invoke"
  | "object"
  | "monitor"
  | "other";

/** How the bytes after the opcode are laid out. */
export type OperandFormat =
  | "none"
  | "implicitLocal"
  | "local"
  | "iinc"
  | "byte"
  | "short"
  | "pool1"
  | "pool2"
  | "branch2"
  | "branch4"
  | "invokeinterface"
  | "invokedynamic"
  | "newarray"
  | "multianewarray"
  | "tableswitch"
  | "lookupswitch"
  | "wide";

/** JVMS 6.5 */
export interface Opcode {
  readonly code: number;
  readonly mnemonic: string;
  readonly format: OperandFormat;
  readonly category: OpcodeCategory;
  /** Such as "value1, value2 → result"; the top of the stack is on the right. */
  readonly stack: string;
}

export interface SwitchCase {
  readonly key: number;
  readonly target: number;
}

interface InstructionBase {
  readonly pc: number;
  /** In bytes, with any `wide` prefix and switch padding. The file offset is `codeStart + pc`. */
  readonly length: number;
  /** After a `wide` prefix, the opcode that it modifies. */
  readonly opcode: Opcode;
}

/** Every `target` is an absolute pc. */
export type Instruction = InstructionBase &
  (
    | { readonly kind: "simple" }
    /** `implicit` is set for forms such as `aload_0`, which have no operand bytes. */
    | { readonly kind: "local"; readonly slot: number; readonly implicit: boolean; readonly wide: boolean }
    | { readonly kind: "iinc"; readonly slot: number; readonly delta: number; readonly wide: boolean }
    /** `bipush` and `sipush`. */
    | { readonly kind: "push"; readonly value: number }
    /** The `ldc` family, field access, `new`, `anewarray`, casts, and the three plain invokes. */
    | { readonly kind: "pool"; readonly index: number }
    | { readonly kind: "invokeinterface"; readonly index: number; readonly count: number }
    | { readonly kind: "invokedynamic"; readonly index: number }
    | { readonly kind: "multianewarray"; readonly index: number; readonly dimensions: number }
    /** `elementType` is a Java keyword such as "int". */
    | { readonly kind: "newarray"; readonly atype: number; readonly elementType: string }
    | { readonly kind: "branch"; readonly target: number }
    | {
        readonly kind: "tableswitch";
        readonly defaultTarget: number;
        readonly low: number;
        readonly high: number;
        readonly cases: readonly SwitchCase[];
      }
    | { readonly kind: "lookupswitch"; readonly defaultTarget: number; readonly cases: readonly SwitchCase[] }
  );

export interface DecodedCode {
  /** On a fault, those before it. */
  readonly instructions: readonly Instruction[];
  readonly fault: Fault | undefined;
}
