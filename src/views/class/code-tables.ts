import type {
  CodeAttribute,
  CodeTableAttribute,
  LocalVariable,
  StackMapFrame,
  VerificationType,
} from "../../classfile/index.ts";
import { classRefText, utf8Text } from "../format/constants.ts";
import { counted } from "../format/numbers.ts";
import { hex, keyword, muted, numeral } from "../format/spans.ts";
import { descriptorText, signatureText } from "../format/types.ts";
import { joinRich, type DetailsLine, type Rich } from "../rich.ts";
import { pcLink, pcRange, type Scope } from "./parts.ts";

/** The limits and handlers. The tables inside are attributes of their own. */
export function codeLines(scope: Scope, code: CodeAttribute): DetailsLine[] {
  const handlers = code.exceptionTable.map(({ startPc, endPc, handlerPc, catchTypeIndex }) => ({
    label: "Catches",
    value: [
      ...(catchTypeIndex === 0 ? [keyword("any")] : classRefText(scope, catchTypeIndex)),
      muted(" from "),
      ...pcRange(scope, startPc, endPc),
      muted(", at "),
      pcLink(scope, handlerPc),
    ],
  }));
  return [
    { label: "Length", value: [counted(code.code.length, "byte")] },
    { label: "Max stack", value: [numeral(code.maxStack)] },
    { label: "Max locals", value: [numeral(code.maxLocals)] },
    ...handlers,
  ];
}

function verificationText(scope: Scope, type: VerificationType): Rich {
  if (type.kind === "object") return classRefText(scope, type.classIndex);
  if (type.kind === "uninitialized") return [keyword("uninitialized"), "(", pcLink(scope, type.pc), ")"];
  return [keyword(type.kind)];
}

function frameText(scope: Scope, frame: StackMapFrame): Rich {
  const list = (types: readonly VerificationType[]): Rich => {
    const texts = types.map((type) => verificationText(scope, type));
    return ["[", ...joinRich(texts, ", "), "]"];
  };
  switch (frame.kind) {
    case "same":
    case "sameExtended":
      return ["same locals, empty stack"];
    case "sameLocals1StackItem":
    case "sameLocals1StackItemExtended":
      return ["same locals, stack ", ...list(frame.stack)];
    case "chop":
      return [`chop ${counted(251 - frame.frameType, "local")}`];
    case "append":
      return ["append ", ...list(frame.locals)];
    case "full":
      return ["locals ", ...list(frame.locals), ", stack ", ...list(frame.stack)];
  }
}

function variableLine(scope: Scope, variable: LocalVariable, show: typeof descriptorText): DetailsLine {
  const { slot, typeIndex, nameIndex, startPc, length } = variable;
  const type = utf8Text(scope, typeIndex, (text) => show(scope, text));
  return {
    label: `Slot ${slot}`,
    value: [...type, " ", ...utf8Text(scope, nameIndex), muted(", "), ...pcRange(scope, startPc, startPc + length)],
  };
}

function lineAndColumn(packed: number): string {
  return `${packed >>> 10}:${packed & 0x3ff}`;
}

export function codeTableLines(scope: Scope, table: CodeTableAttribute): DetailsLine[] {
  switch (table.kind) {
    case "StackMapTable":
      return table.frames.map((frame) => ({
        value: [muted("pc "), pcLink(scope, frame.pc), muted(": "), ...frameText(scope, frame)],
      }));
    case "LineNumberTable":
      return table.lines.map(({ line, startPc }) => ({
        label: `Line ${line}`,
        value: [muted("pc "), pcLink(scope, startPc)],
      }));
    case "LocalVariableTable":
      return table.variables.map((variable) => variableLine(scope, variable, descriptorText));
    case "LocalVariableTypeTable":
      return table.variables.map((variable) => variableLine(scope, variable, signatureText));
    case "CharacterRangeTable":
      return table.ranges.map(({ startPc, endPc, characterStart, characterEnd, flags }) => ({
        label: `${lineAndColumn(characterStart)} to ${lineAndColumn(characterEnd)}`,
        value: [muted("pc "), pcLink(scope, startPc), muted(` through ${endPc}, flags ${hex(flags, 4)}`)],
      }));
  }
}
