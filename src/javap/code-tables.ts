import type { CharacterRange, CodeTableAttribute, StackMapFrame, VerificationType } from "../classfile/index.ts";
import type { Context } from "./context.ts";
import { hex } from "./escapes.ts";
import { flagWords, type FlagWords } from "./flags.ts";
import { rightAligned, spaces } from "./output.ts";

const FRAME_NAMES: Readonly<Record<StackMapFrame["kind"], string>> = {
  same: "same",
  sameLocals1StackItem: "same_locals_1_stack_item",
  sameLocals1StackItemExtended: "same_locals_1_stack_item_frame_extended",
  chop: "chop",
  sameExtended: "same_frame_extended",
  append: "append",
  full: "full_frame",
};

const RANGE_FLAGS: FlagWords =
  "statement block assignment flow-controller flow-target invoke create branch-true branch-false"
    .split(" ")
    .map((word, bit) => [1 << bit, `, ${word}`]);

function typesText({ constants }: Context, types: readonly VerificationType[]): string {
  const texts = types.map((type) => {
    if (type.kind === "object") return constants.described(type.classIndex);
    if (type.kind === "uninitialized") return `uninitialized ${type.pc}`;
    return type.kind === "uninitializedThis" ? "this" : type.kind;
  });
  return texts.length === 0 ? "[]" : `[ ${texts.join(", ")} ]`;
}

function frameLines(context: Context, indent: string, frame: StackMapFrame): string {
  const { kind, frameType, locals, stack } = frame;
  let text = `${indent}frame_type = ${frameType} /* ${FRAME_NAMES[kind]} */\n`;
  if (kind !== "same" && kind !== "sameLocals1StackItem") text += `${indent}  offset_delta = ${frame.offsetDelta}\n`;
  if (kind === "full" || locals.length > 0) text += `${indent}  locals = ${typesText(context, locals)}\n`;
  if (kind === "full" || stack.length > 0) text += `${indent}  stack = ${typesText(context, stack)}\n`;
  return text;
}

function position(packed: number): string {
  return `${rightAligned(packed >> 10, 4)}:${`${packed & 0x3ff}`.padStart(2, "0")}`;
}

function writeRange({ out }: Context, depth: number, range: CharacterRange): void {
  const { characterStart: from, characterEnd: to, flags } = range;
  const pcs = `${rightAligned(range.startPc, 2)}, ${rightAligned(range.endPc, 2)}`;
  out.commented(
    depth,
    `    ${pcs}, ${rightAligned(hex(from), 6)}, ${rightAligned(hex(to), 6)}, ${rightAligned(hex(flags), 4)}`,
    `${pcs}, ${position(from)}, ${position(to)}${flagWords(flags, RANGE_FLAGS)}`,
  );
}

export function writeCodeTable(context: Context, depth: number, table: CodeTableAttribute): void {
  const { out, constants } = context;
  const indent = spaces(2 * depth + 2);
  out.line(
    depth,
    `${table.kind}:${table.kind === "StackMapTable" ? ` number_of_entries = ${table.frames.length}` : ""}`,
  );
  switch (table.kind) {
    case "StackMapTable":
      for (const frame of table.frames) out.raw(frameLines(context, indent, frame));
      return;
    case "LineNumberTable":
      for (const { line, startPc } of table.lines) out.raw(`${indent}line ${line}: ${startPc}\n`);
      return;
    case "LocalVariableTable":
    case "LocalVariableTypeTable":
      out.line(depth + 1, "Start  Length  Slot  Name   Signature");
      for (const { startPc, length, slot, nameIndex, typeIndex } of table.variables) {
        const numbers = `${rightAligned(startPc, 5)}${rightAligned(length, 8)}${rightAligned(slot, 6)}`;
        out.line(
          depth + 1,
          `${numbers} ${rightAligned(constants.value(nameIndex), 5)}   ${constants.value(typeIndex)}`,
        );
      }
      return;
    case "CharacterRangeTable":
      for (const range of table.ranges) writeRange(context, depth + 1, range);
      return;
    default:
      return table satisfies never;
  }
}
