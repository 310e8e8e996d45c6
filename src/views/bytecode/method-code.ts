import {
  decodeInstructions,
  findAttribute,
  findAttributes,
  type CodeAttribute,
  type Fault,
  type Instruction,
  type Member,
} from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { classRefText } from "../format/constants.ts";
import { methodKey } from "../format/members.ts";
import { keyword, problem } from "../format/spans.ts";
import type { Rich, Span } from "../rich.ts";
import { readLocals, type Locals } from "./locals.ts";
import { stateMachine, type StateMachine } from "./state-machine.ts";

/** A method's code, decoded and indexed. */
export interface MethodCode {
  readonly attribute: CodeAttribute;
  readonly instructions: readonly Instruction[];
  readonly fault: Fault | undefined;
  /** Offset to position in `instructions`. */
  readonly positions: ReadonlyMap<number, number>;
  /** The source line of each instruction, by position. */
  readonly lines: readonly (number | undefined)[];
  readonly locals: Locals;
  readonly machine: StateMachine | undefined;
}

/** Where a jump or a switch leads. Only a switch's exits have a label. */
interface Exit {
  readonly label?: string;
  readonly target: number;
}

export function findMethod({ classFile }: ClassContext, key: string): Member | undefined {
  return classFile.methods.find((method) => methodKey(method) === key);
}

function sourceLines(attribute: CodeAttribute, instructions: readonly Instruction[]): (number | undefined)[] {
  const starts = findAttributes(attribute.attributes, "LineNumberTable")
    .flatMap(({ lines }) => lines)
    .toSorted((a, b) => a.startPc - b.startPc);
  let next = 0;
  return instructions.map(({ pc }) => {
    while ((starts[next]?.startPc ?? Infinity) <= pc) next++;
    return starts[next - 1]?.line;
  });
}

/** The details are asked for at each arrow key, and should not decode the method again. */
let latest: { readonly method: Member; readonly code: MethodCode } | undefined;

export function codeOf({ classFile }: ClassContext, method: Member): MethodCode | undefined {
  if (latest?.method === method) return latest.code;
  const attribute = findAttribute(method.attributes, "Code");
  if (!attribute) return undefined;
  const { instructions, fault } = decodeInstructions(attribute);
  const code: MethodCode = {
    attribute,
    instructions,
    fault,
    positions: new Map(instructions.map(({ pc }, position) => [pc, position])),
    lines: sourceLines(attribute, instructions),
    locals: readLocals(classFile.pool, method, attribute, instructions),
    machine: stateMachine(classFile.pool, instructions),
  };
  latest = { method, code };
  return code;
}

export function exitsOf(instruction: Instruction): Exit[] {
  if (instruction.kind === "branch") return [{ target: instruction.target }];
  if (!("cases" in instruction)) return [];
  const cases = instruction.cases.map(({ key, target }) => ({ label: `case ${key}`, target }));
  return [...cases, { label: "default", target: instruction.defaultTarget }];
}

export function mnemonicOf(instruction: Instruction): string {
  return ("wide" in instruction && instruction.wide ? "wide " : "") + instruction.opcode.mnemonic;
}

/** An offset as a link to its instruction. */
export function offsetLink({ positions }: MethodCode, pc: number, text: string = String(pc)): Span {
  return positions.has(pc) ? { text, to: { pc } } : problem(`${text} (no instruction starts there)`);
}

/** From the first to the last instruction of a range whose `end` is exclusive. */
export function rangeText(code: MethodCode, start: number, end: number): Rich {
  const after = end === code.attribute.code.length && !code.fault ? code.instructions.length : code.positions.get(end);
  const last = after === undefined ? undefined : code.instructions[after - 1];
  if (!last || last.pc < start) return [offsetLink(code, start), " to before ", String(end)];
  return last.pc === start ? [offsetLink(code, start)] : [offsetLink(code, start), "–", offsetLink(code, last.pc)];
}

export function caughtText(context: ClassContext, catchTypeIndex: number): Rich {
  if (catchTypeIndex !== 0) return classRefText(context, catchTypeIndex);
  return [{ ...keyword("any"), title: "Every exception: a finally block or a synchronized statement" }];
}
