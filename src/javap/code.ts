import { decodeInstructions, OPCODES, type CodeAttribute, type Instruction } from "../classfile/index.ts";
import type { Constants } from "./constants.ts";
import type { Context } from "./context.ts";
import { rightAligned, toCommentColumn } from "./output.ts";

// Code stands only in methods, so its depth is fixed.
const DEPTH = 3;
const INDENT = "      ";
const MNEMONIC_WIDTH = 13;
const PADDED_MNEMONICS = OPCODES.map(({ mnemonic }) => `${mnemonic.padEnd(MNEMONIC_WIDTH)} `);

function withComment(constants: Constants, text: string, index: number): string {
  return `${toCommentColumn(text)}// ${constants.described(index)}`;
}

function switchText(
  start: string,
  summary: string,
  { cases, defaultTarget }: Instruction & { kind: `${string}switch` },
): string {
  let text = `${start}{ // ${summary}\n`;
  for (const { key, target } of cases) text += `${INDENT}${INDENT}${rightAligned(key, 12)}: ${target}\n`;
  return `${text}${INDENT}${INDENT}     default: ${defaultTarget}\n${INDENT}${INDENT}}`;
}

function instructionText(constants: Constants, instruction: Instruction): string {
  const { opcode } = instruction;
  const pc = `${rightAligned(instruction.pc, 4)}: `;
  const start = pc + PADDED_MNEMONICS[opcode.code];
  switch (instruction.kind) {
    case "simple":
      return pc + opcode.mnemonic;
    case "local":
    case "iinc": {
      const mnemonic = instruction.wide ? `${opcode.mnemonic}_w` : opcode.mnemonic;
      // JDK 25's javap leaves out the slot of `ret`.
      if (opcode.format === "implicitLocal" || opcode.mnemonic === "ret") return pc + mnemonic;
      const delta = instruction.kind === "iinc" ? `, ${instruction.delta}` : "";
      return `${instruction.wide ? `${pc}${mnemonic.padEnd(MNEMONIC_WIDTH)} ` : start}${instruction.slot}${delta}`;
    }
    case "push":
      return start + instruction.value;
    case "branch":
      // Likewise the target of `jsr`.
      return opcode.mnemonic.startsWith("jsr") ? pc + opcode.mnemonic : start + instruction.target;
    case "newarray":
      return `${start} ${instruction.elementType}`;
    case "pool":
      return withComment(constants, `${start}#${instruction.index}`, instruction.index);
    case "invokeinterface":
      return withComment(constants, `${start}#${instruction.index},  ${instruction.count}`, instruction.index);
    case "invokedynamic":
      return withComment(constants, `${start}#${instruction.index},  0`, instruction.index);
    case "multianewarray":
      return withComment(constants, `${start}#${instruction.index},  ${instruction.dimensions}`, instruction.index);
    case "tableswitch":
      return switchText(start, `${instruction.low} to ${instruction.high}`, instruction);
    case "lookupswitch":
      return switchText(start, `${instruction.cases.length}`, instruction);
  }
}

/** The instructions and the exception table. */
export function writeCode({ out, constants }: Context, code: CodeAttribute): void {
  const { instructions, fault } = decodeInstructions(code);
  for (const instruction of instructions) out.raw(`${INDENT}${instructionText(constants, instruction)}\n`);
  if (fault) out.error(fault.message);
  if (code.exceptionTable.length === 0) return;
  out.line(DEPTH, "Exception table:");
  out.line(DEPTH + 1, " from    to  target type");
  for (const { startPc, endPc, handlerPc, catchTypeIndex } of code.exceptionTable) {
    const pcs = [startPc, endPc, handlerPc].map((pc) => rightAligned(pc, 6)).join("");
    out.line(DEPTH + 1, `${pcs}   ${catchTypeIndex === 0 ? "any" : `Class ${constants.value(catchTypeIndex)}`}`);
  }
}
