import type { MethodSize } from "../../analysis/sizes.ts";
import type { OpcodeCategory } from "../../classfile/index.ts";
import type { Label } from "../kotlin/labels.ts";
import type { KotlinOrigin } from "../kotlin/origin.ts";
import type { Rich } from "../rich.ts";
import type { Gutter } from "./gutter.ts";
import type { StateMachine } from "./state-machine.ts";

export interface MethodRow {
  /** Name and descriptor, as in an address. */
  readonly key: string;
  readonly name: string;
  /** `(int, String)`, with the result where overloads differ in nothing else. */
  readonly parameters: string;
  /** `parameters`, less a start that all the overloads share if the whole is long: `(…Function5)`. */
  readonly distinct: string;
  readonly overloaded: boolean;
  readonly hasCode: boolean;
  readonly size: MethodSize | undefined;
  /** Set if the Kotlin compiler made or renamed the method. */
  readonly label: Label | undefined;
}

/** What a line number stands for, by the class's source map. */
export interface LineOrigin {
  readonly file: string;
  readonly line: number;
  readonly inlined: boolean;
  readonly callLine: number | undefined;
  readonly explanation: string;
}

/** An instruction, or one case of the switch above it. */
export interface CodeRow {
  /** The position in the table. */
  readonly at: number;
  /** For a case, the offset of its switch. */
  readonly pc: number;
  readonly line: number | undefined;
  /** The row before has another source line. */
  readonly startsLine: boolean;
  readonly origin?: LineOrigin;
  /** The row of its line that names the origin. */
  readonly showsOrigin?: boolean;
  readonly unreachable?: boolean;
  /** The first of a stretch of unreachable rows. */
  readonly startsUnreachable?: boolean;
  /** What following the types found wrong here. */
  readonly problem?: string;
  readonly mnemonic: string;
  readonly category: OpcodeCategory | "case";
  readonly operand: Rich;
  /** The operand's pool entry. */
  readonly index?: number;
}

export interface HandlerRow {
  /** The position in the exception table, which is the order in which handlers are tried. */
  readonly at: number;
  readonly range: Rich;
  readonly handler: Rich;
  readonly caught: Rich;
}

export interface Listing {
  readonly kind: "code";
  readonly maxStack: number;
  readonly maxLocals: number;
  readonly codeLength: number;
  readonly size: MethodSize;
  readonly rows: readonly CodeRow[];
  readonly gutter: Gutter;
  readonly handlers: readonly HandlerRow[];
  readonly stateMachine: Pick<StateMachine, "pc" | "suspensions"> | undefined;
}

export interface NoCode {
  readonly kind: "abstract" | "native" | "missing";
}

export interface BytecodeView {
  readonly declaration: Rich;
  readonly kotlin: KotlinOrigin;
  /** What could not be read, each with its offset and cause. */
  readonly faults: readonly string[];
  readonly body: Listing | NoCode;
}
