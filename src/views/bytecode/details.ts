import { methodSize } from "../../analysis/sizes.ts";
import { accessFlags, type ExceptionHandler, type Instruction, type Member } from "../../classfile/index.ts";
import { describeOpcode } from "../../classfile/opcode-prose.ts";
import type { ClassContext } from "../class-context.ts";
import { abbreviate, constantText, constantTree } from "../format/constants.ts";
import { memberName, methodDeclaration, methodKey, signatureOf } from "../format/members.ts";
import { counted, hexBytes } from "../format/numbers.ts";
import { comment, muted } from "../format/spans.ts";
import { bytesLink } from "../hex/link.ts";
import { qualified, qualifiedName, typeText } from "../format/types.ts";
import { joinRich, type Details, type DetailsLine, type DetailsSection, type Rich } from "../rich.ts";
import { constantUsagesLines, usagesLines } from "../usages-link.ts";
import { visible } from "../visible.ts";
import { dynamicMeaning } from "./dynamic.ts";
import { slotOf, type Local } from "./locals.ts";
import { caughtText, exitsOf, mnemonicOf, offsetLink, rangeText, type MethodCode } from "./method-code.ts";
import { resolveMember } from "./resolve-member.ts";
import { sourceDetails } from "./source-lines.ts";
import { shownClass, shownMember } from "../format/names.ts";

/** A switch can take most of the method. */
const MAX_BYTES = 64;
const VALUE_LENGTH = 4000;

function filled(sections: readonly DetailsSection[]): DetailsSection[] {
  return sections.filter(({ lines }) => lines.length > 0);
}

function optional(label: string, value: Rich | string | undefined): DetailsLine[] {
  return value ? [{ label, value: typeof value === "string" ? [value] : value }] : [];
}

function localDeclaration(context: ClassContext, { name, type }: Local): Rich {
  return type ? [...typeText(context, type), ` ${visible(name)}`] : [visible(name)];
}

function localLines(
  context: ClassContext,
  code: MethodCode,
  instruction: Instruction,
  position: number,
): DetailsLine[] {
  const slot = slotOf(instruction);
  if (slot === undefined) return [];
  const local = code.locals.usedBy(position);
  return [
    { label: `Slot ${slot}`, value: local ? localDeclaration(context, local) : [muted("has no name here")] },
    ...optional("In scope", local?.scope && rangeText(code, local.scope.start, local.scope.end)),
    ...optional("Named from", local && !local.scope ? [muted("the method's declaration")] : undefined),
  ];
}

async function operandSection(context: ClassContext, index: number): Promise<DetailsSection> {
  const dynamic = await dynamicMeaning(context, index);
  if (dynamic) return { heading: dynamic.heading, lines: dynamic.lines };
  const to = await resolveMember(context, index);
  const owner = to && "name" in to ? to.name : context.classFile.name;
  const declared =
    to &&
    optional("Declared in", [{ text: qualifiedName(shownClass(context, (owner ?? "").replaceAll(".", "/"))), to }]);
  const value = abbreviate(qualified(constantText(context, index)), VALUE_LENGTH);
  return { heading: "Operand", lines: [{ value }, ...(declared ?? []), ...constantUsagesLines(context, index)] };
}

function instructionLink(code: MethodCode, pc: number): Rich {
  const instruction = code.instructions[code.positions.get(pc) ?? -1];
  return [offsetLink(code, pc), instruction ? ` ${mnemonicOf(instruction)}` : ""];
}

function flowSections(context: ClassContext, code: MethodCode, instruction: Instruction): DetailsSection[] {
  const { pc } = instruction;
  const { exceptionTable } = code.attribute;
  const states = pc === code.machine?.pc ? code.machine.states : undefined;
  const incoming = code.instructions.flatMap((from) =>
    exitsOf(from)
      .filter(({ target }) => target === pc)
      .map(({ label }) => ({ value: [...instructionLink(code, from.pc), label ? `, ${label}` : ""] })),
  );
  const handlerLine = ({ catchTypeIndex, startPc, endPc, handlerPc }: ExceptionHandler): DetailsLine => ({
    value: [
      ...caughtText(context, catchTypeIndex),
      muted(" in "),
      ...rangeText(code, startPc, endPc),
      muted(" goes to "),
      offsetLink(code, handlerPc),
    ],
  });
  return [
    {
      heading: "Jumps to",
      lines: exitsOf(instruction).map(({ label, target }) => ({
        label,
        value: joinRich(
          [instructionLink(code, target), comment(states?.get(target))].filter(({ length }) => length > 0),
          " ",
        ),
      })),
    },
    { heading: "Reached from", lines: incoming },
    { heading: "Handles", lines: exceptionTable.filter(({ handlerPc }) => handlerPc === pc).map(handlerLine) },
    {
      heading: "If it throws",
      lines: exceptionTable.filter(({ startPc, endPc }) => startPc <= pc && pc < endPc).map(handlerLine),
    },
  ];
}

function encodingLines({ attribute }: MethodCode, { pc, length }: Instruction): DetailsLine[] {
  const bytes = attribute.code.subarray(pc, pc + Math.min(length, MAX_BYTES));
  const digits = hexBytes(bytes, " ");
  return [
    { label: "Bytes", value: length > MAX_BYTES ? [digits, muted(` … ${length} in all`)] : [digits] },
    {
      label: "Offset",
      value: [String(pc), muted(" ("), bytesLink({ start: attribute.codeStart + pc }), muted(" in the file)")],
    },
  ];
}

function machineRemark({ machine }: MethodCode, pc: number): string {
  if (pc === machine?.pc)
    return " Here the key is the continuation's label field: the state that the function goes on in.";
  const note = machine?.notes.get(pc);
  return note === undefined ? "" : ` In the state machine: ${note}.`;
}

/** Undefined when no instruction starts at `pc`. */
export async function describeInstruction(
  context: ClassContext,
  code: MethodCode,
  pc: number,
): Promise<Details | undefined> {
  const position = code.positions.get(pc) ?? -1;
  const instruction = code.instructions[position];
  if (!instruction) return undefined;
  const { opcode } = instruction;
  const wide = "wide" in instruction && instruction.wide ? " The wide prefix makes each operand two bytes long." : "";
  return {
    title: [mnemonicOf(instruction)],
    summary: describeOpcode(opcode) + wide + machineRemark(code, pc),
    sections: filled([
      { heading: "Stack effect", lines: [{ value: [opcode.stack] }] },
      ...("index" in instruction ? [await operandSection(context, instruction.index)] : []),
      { heading: "Local variable", lines: localLines(context, code, instruction, position) },
      ...flowSections(context, code, instruction),
      { heading: "Source", lines: sourceDetails(context, code.lines[position]) },
      { heading: "Encoding", lines: encodingLines(code, instruction) },
      { heading: "Constant", lines: "index" in instruction ? constantTree(context, instruction.index) : [] },
    ]),
  };
}

function sizeLines(length: number): DetailsLine[] {
  const { label, explanation } = methodSize(length);
  return [{ value: [`${counted(length, "byte")}: ${label}`] }, { value: [muted(explanation)] }];
}

export function describeMethod(context: ClassContext, method: Member, code: MethodCode | undefined): Details {
  const flags = accessFlags(method.accessFlags, "method").map(({ name }) => name);
  const declaration = methodDeclaration(context, method, { view: "class", method: methodKey(method) });
  const locals = code?.locals.all.map((local) => ({
    label: `Slot ${local.slot}`,
    value: [
      ...localDeclaration(context, local),
      ...(local.scope ? [muted(" in "), ...rangeText(code, local.scope.start, local.scope.end)] : []),
    ],
  }));
  return {
    title: [memberName(shownMember(context, method))],
    summary: code && "Select an instruction to see what it does.",
    sections: filled([
      {
        heading: "Declaration",
        lines: [{ value: declaration }, ...usagesLines(context.classFile.name, { method: methodKey(method) })],
      },
      {
        lines: [
          ...optional("Descriptor", visible(method.descriptor)),
          ...optional("Signature", visible(signatureOf(context, method.attributes) ?? "")),
          ...optional("Flags", flags.join(", ")),
          ...optional("Instructions", code?.instructions.length.toString()),
          ...optional("Max stack", code?.attribute.maxStack.toString()),
          ...optional("Max locals", code?.attribute.maxLocals.toString()),
        ],
      },
      { heading: "Size", lines: code ? sizeLines(code.attribute.code.length) : [] },
      { heading: "Local variables", lines: locals ?? [] },
    ]),
  };
}
