import { Acc, findAttributes, type Member } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { methodDeclaration } from "../format/members.ts";
import { kotlinOrigin } from "../kotlin/origin.ts";
import type { Details } from "../rich.ts";
import { visible } from "../visible.ts";
import { describeInstruction, describeMethod } from "./details.ts";
import { listing } from "./listing.ts";
import { codeOf, findMethod, type MethodCode } from "./method-code.ts";
import type { BytecodeView, NoCode } from "./rows.ts";

export { methodList } from "./method-list.ts";

function withoutCode({ accessFlags }: Member): NoCode {
  if (accessFlags & Acc.ABSTRACT) return { kind: "abstract" };
  return { kind: accessFlags & Acc.NATIVE ? "native" : "missing" };
}

function faultsOf(method: Member, code: MethodCode | undefined): string[] {
  const broken = findAttributes([...method.attributes, ...(code?.attribute.attributes ?? [])], "Broken");
  return [code?.fault, ...broken.map(({ fault }) => fault)].flatMap((fault) => (fault ? visible(fault.message) : []));
}

/** `key` is a name and descriptor. Undefined when the class has no such method. */
export async function bytecodeView(context: ClassContext, key: string): Promise<BytecodeView | undefined> {
  const method = findMethod(context, key);
  if (!method) return undefined;
  const code = codeOf(context, method);
  return {
    declaration: methodDeclaration(context, method),
    kotlin: await kotlinOrigin(context, method),
    faults: faultsOf(method, code),
    body: code ? await listing(context, code) : withoutCode(method),
  };
}

/** Describes the method itself when `pc` names no instruction. */
export async function instructionDetails(
  context: ClassContext,
  key: string,
  pc: number | undefined,
): Promise<Details | undefined> {
  const method = findMethod(context, key);
  if (!method) return undefined;
  const code = codeOf(context, method);
  const instruction = code && pc !== undefined ? await describeInstruction(context, code, pc) : undefined;
  return instruction ?? describeMethod(context, method, code);
}
