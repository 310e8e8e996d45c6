/** How one side's declarations and instructions read. */
import type { MemberChange } from "../analysis/compare/members.ts";
import type { Step } from "../analysis/compare/steps.ts";
import { Acc, findAttribute, type Instruction, type Member } from "../classfile/index.ts";
import type { ClassAddress } from "../links/address.ts";
import { caughtText, mnemonicOf } from "../views/bytecode/method-code.ts";
import type { ClassContext } from "../views/class-context.ts";
import { abbreviate, classRefText, constantText } from "../views/format/constants.ts";
import {
  fieldDeclaration,
  fieldKey,
  memberName,
  methodDeclaration,
  methodKey,
  modifiersText,
} from "../views/format/members.ts";
import { keyword, muted, numeral, problem } from "../views/format/spans.ts";
import { descriptorText, qualifiedName } from "../views/format/types.ts";
import { joinRich, plainText, type Rich } from "../views/rich.ts";

const OPERAND_LENGTH = 1000;
const BOOTSTRAP_ARGUMENTS = 16;

export interface Shown extends ClassContext {
  readonly to: ClassAddress;
}

export function classDeclaration(shown: Shown): Rich {
  const { accessFlags, name = "", superClass, interfaces, major } = shown.classFile;
  const isInterface = (accessFlags & Acc.INTERFACE) !== 0;
  const list = (word: string, indices: readonly number[]): Rich =>
    indices.length === 0
      ? []
      : [
          " ",
          keyword(word),
          " ",
          ...joinRich(
            indices.map((index) => classRefText(shown, index)),
            ", ",
          ),
        ];
  return [
    ...modifiersText(accessFlags, "class"),
    keyword(isInterface ? "interface " : "class "),
    { text: qualifiedName(name), tone: "type", to: shown.to },
    ...list("extends", superClass && !isInterface ? [superClass] : []),
    ...list(isInterface ? "extends" : "implements", interfaces),
    muted(` (version ${major})`),
  ];
}

/** The name first and without links, since a click on it selects the row. */
export function memberLabel(shown: Shown | undefined, member: Member | undefined): Rich {
  if (!shown || !member) return [];
  const type = plainText(descriptorText(shown, member.descriptor));
  return [memberName(member.name), muted(member.descriptor.startsWith("(") ? type : `: ${type}`)];
}

export function memberDeclaration(shown: Shown, kind: MemberChange["kind"], member: Member): Rich {
  if (kind === "method") return methodDeclaration(shown, member, { ...shown.to, method: methodKey(member) });
  const constant = findAttribute(member.attributes, "ConstantValue");
  const value = constant ? [" = ", ...abbreviate(constantText(shown, constant.valueIndex), OPERAND_LENGTH)] : [];
  return [...fieldDeclaration(shown, member, { ...shown.to, field: fieldKey(member) }), ...value];
}

/** With the arguments of a bootstrap method, since a change may be in those alone. */
function poolText(shown: Shown, index: number): Rich {
  const { pool, attributes } = shown.classFile;
  const entry = pool.at(index);
  if (!entry || !("bootstrapMethodIndex" in entry)) return constantText(shown, index);
  const values = findAttribute(attributes, "BootstrapMethods")?.methods[entry.bootstrapMethodIndex]?.arguments ?? [];
  return joinRich(
    [index, ...values.slice(0, BOOTSTRAP_ARGUMENTS)].map((each) => constantText(shown, each)),
    ", ",
  );
}

function operandText(shown: Shown, instruction: Instruction): Rich {
  switch (instruction.kind) {
    case "simple":
    case "tableswitch":
    case "lookupswitch":
      return [];
    case "local":
      return instruction.implicit ? [] : [numeral(instruction.slot)];
    case "iinc":
      return [numeral(`${instruction.slot}, ${instruction.delta}`)];
    case "push":
      return [numeral(instruction.value)];
    case "newarray":
      return [keyword(instruction.elementType)];
    case "branch":
      return [`→ ${instruction.target}`];
    case "multianewarray":
      return [...poolText(shown, instruction.index), ", ", numeral(instruction.dimensions)];
    case "pool":
    case "invokeinterface":
    case "invokedynamic":
      return abbreviate(poolText(shown, instruction.index), OPERAND_LENGTH);
  }
}

function bodyText(shown: Shown, step: Step): Rich {
  switch (step.kind) {
    case "instruction":
      return [`${mnemonicOf(step.instruction)} `, ...operandText(shown, step.instruction)];
    case "case":
      return [`  ${step.key} → ${step.targets.join()}`];
    case "handler": {
      const { catchTypeIndex, startPc, endPc } = step.handler;
      return [keyword("catch "), ...caughtText(shown, catchTypeIndex), ` from ${startPc} to before ${endPc}`];
    }
    case "fault":
      return [problem(step.message)];
  }
}

export function stepText(shown: Shown, method: Member, step: Step): Rich {
  const { pc } = step;
  const link = { text: String(pc), to: { ...shown.to, method: methodKey(method), pc } };
  return [" ".repeat(Math.max(0, 3 - link.text.length)), link, " ", ...bodyText(shown, step)];
}
