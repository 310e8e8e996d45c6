import { methodSize } from "../../analysis/sizes.ts";
import type { Instruction } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { abbreviate } from "../format/constants.ts";
import { counted } from "../format/numbers.ts";
import { comment, keyword, muted, numeral } from "../format/spans.ts";
import { joinRich, type Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { dynamicMeaning } from "./dynamic.ts";
import { layOutGutter, type RowSpan } from "./gutter.ts";
import type { Local } from "./locals.ts";
import { caughtText, exitsOf, mnemonicOf, offsetLink, rangeText, type MethodCode } from "./method-code.ts";
import { poolOperand } from "./pool-operand.ts";
import type { CodeRow, Listing } from "./rows.ts";
import { lineOrigin, placeOrigins } from "./source-lines.ts";

/** The details and the pool have the rest. */
const OPERAND_LENGTH = 400;
const CAUGHT_IN_A_ROW = 8;

function localText(slot: number, local: Local | undefined, implicit: boolean): Rich {
  if (!local) return implicit ? [] : [muted(`slot ${slot}`)];
  const name = local.name === "this" ? keyword("this") : visible(local.name);
  return abbreviate(implicit ? [name] : [name, muted(` (slot ${slot})`)], OPERAND_LENGTH);
}

function jumpText(code: MethodCode, from: number, target: number): Rich {
  return [offsetLink(code, target, `${target <= from ? "↑" : "↓"} ${target}`)];
}

function operandText(code: MethodCode, instruction: Instruction, position: number, constant: Rich): Rich {
  switch (instruction.kind) {
    case "simple":
      return [];
    case "local":
      return localText(instruction.slot, code.locals.usedBy(position), instruction.implicit);
    case "iinc": {
      const local = code.locals.usedBy(position);
      const { slot, delta } = instruction;
      return [...localText(slot, local, local !== undefined), delta < 0 ? " -= " : " += ", numeral(Math.abs(delta))];
    }
    case "push":
      return [numeral(instruction.value)];
    case "newarray":
      return [keyword(instruction.elementType)];
    case "branch":
      return jumpText(code, instruction.pc, instruction.target);
    case "tableswitch":
      return [numeral(instruction.low), " to ", numeral(instruction.high)];
    case "lookupswitch":
      return [muted(counted(instruction.cases.length, "case"))];
    case "multianewarray":
      return [...constant, muted(` (dimensions: ${instruction.dimensions})`)];
    case "pool":
    case "invokeinterface":
    case "invokedynamic":
      return constant;
  }
}

/** Rows share the text of a constant, so it is resolved, and sent to the page, once. */
async function constantOperands(context: ClassContext, { instructions }: MethodCode): Promise<Map<number, Rich>> {
  const operands = new Map<number, Rich>();
  for (const instruction of instructions) {
    if (!("index" in instruction) || operands.has(instruction.index)) continue;
    const { index } = instruction;
    const text = (await dynamicMeaning(context, index))?.operand ?? (await poolOperand(context, index));
    operands.set(index, abbreviate(text, OPERAND_LENGTH));
  }
  return operands;
}

/** What the first instruction of each handler says after its operand. */
function catchNotes(context: ClassContext, { attribute }: MethodCode): Map<number, Rich> {
  const caught = new Map<number, Set<number>>();
  for (const { handlerPc, catchTypeIndex } of attribute.exceptionTable) {
    caught.set(handlerPc, (caught.get(handlerPc) ?? new Set<number>()).add(catchTypeIndex));
  }
  return new Map(
    [...caught].map(([pc, types]) => {
      const names = [...types].slice(0, CAUGHT_IN_A_ROW).map((type) => caughtText(context, type));
      const more = types.size > CAUGHT_IN_A_ROW ? " | …" : "";
      return [pc, [{ text: "catch ", tone: "warning" }, ...joinRich(names, " | "), more]];
    }),
  );
}

/** Without notes it is the same list, which rows that have the same constant share. */
function withNotes(operand: Rich, ...notes: readonly Rich[]): Rich {
  const parts = [operand, ...notes].filter(({ length }) => length > 0);
  return parts.length > 1 ? joinRich(parts, "  ") : (parts[0] ?? operand);
}

export async function listing(context: ClassContext, code: MethodCode): Promise<Listing> {
  const { attribute, instructions, lines } = code;
  const constants = await constantOperands(context, code);
  const notes = catchNotes(context, code);
  const { machine } = code;
  const origins = new Map(
    Array.from(new Set(lines), (line) => [line, line === undefined ? undefined : lineOrigin(context.classFile, line)]),
  );
  const rows: CodeRow[] = [];
  const rowAt = new Map<number, number>();
  const exits: { from: number; target: number }[] = [];

  instructions.forEach((instruction, position) => {
    const { pc } = instruction;
    const index = "index" in instruction ? instruction.index : undefined;
    const operand = operandText(code, instruction, position, constants.get(index ?? -1) ?? []);
    const line = lines[position];
    const shared = { pc, line, origin: origins.get(line) };
    rowAt.set(pc, rows.length);
    rows.push({
      at: rows.length,
      ...shared,
      startsLine: line !== lines[position - 1],
      mnemonic: mnemonicOf(instruction),
      category: instruction.opcode.category,
      operand: withNotes(operand, notes.get(pc) ?? [], comment(machine?.notes.get(pc))),
      index,
    });
    for (const { label, target } of exitsOf(instruction)) {
      if (label !== undefined) {
        const jump = withNotes(
          jumpText(code, pc, target),
          comment(pc === machine?.pc ? machine.states.get(target) : undefined),
        );
        rows.push({ at: rows.length, ...shared, startsLine: false, mnemonic: label, category: "case", operand: jump });
      }
      exits.push({ from: rows.length - 1, target });
    }
  });

  const jumps = exits.flatMap(({ from, target }) => {
    const to = rowAt.get(target);
    return to === undefined ? [] : [{ from, to }];
  });
  const ranges = attribute.exceptionTable.flatMap(({ startPc, endPc }): RowSpan[] => {
    const first = rowAt.get(startPc);
    const after = endPc > (rows.at(-1)?.pc ?? 0) ? rows.length : rowAt.get(endPc);
    return first === undefined || after === undefined || after <= first ? [] : [{ first, last: after - 1 }];
  });
  return {
    kind: "code",
    maxStack: attribute.maxStack,
    maxLocals: attribute.maxLocals,
    codeLength: attribute.code.length,
    size: methodSize(attribute.code.length),
    rows: placeOrigins(rows),
    gutter: layOutGutter(rows.length, jumps, ranges),
    stateMachine: machine && { pc: machine.pc, suspensions: machine.suspensions },
    handlers: attribute.exceptionTable.map(({ startPc, endPc, handlerPc, catchTypeIndex }, at) => ({
      at,
      range: rangeText(code, startPc, endPc),
      handler: [offsetLink(code, handlerPc)],
      caught: caughtText(context, catchTypeIndex),
    })),
  };
}
