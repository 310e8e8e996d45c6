import { Acc, findAttributes, type Member } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { methodDeclaration } from "../format/members.ts";
import { flowMarks, frameSections, type FlowMarks } from "../frames/frame-view.ts";
import { kotlinOrigin } from "../kotlin/origin.ts";
import type { Details } from "../rich.ts";
import { visible } from "../visible.ts";
import { describeInstruction, describeMethod } from "./details.ts";
import { listing } from "./listing.ts";
import { codeOf, findMethod, type MethodCode } from "./method-code.ts";
import type { BytecodeView, Listing, NoCode } from "./rows.ts";

function withoutCode({ accessFlags }: Member): NoCode {
  if (accessFlags & Acc.ABSTRACT) return { kind: "abstract" };
  return { kind: accessFlags & Acc.NATIVE ? "native" : "missing" };
}

function faultsOf(method: Member, code: MethodCode | undefined): string[] {
  const broken = findAttributes([...method.attributes, ...(code?.attribute.attributes ?? [])], "Broken");
  return [code?.fault, ...broken.map(({ fault }) => fault)].flatMap((fault) => (fault ? visible(fault.message) : []));
}

function marked(body: Listing, { unreachable, problems }: FlowMarks): Listing {
  if (unreachable.size === 0 && problems.size === 0) return body;
  const rows = body.rows.map((row, at) => ({
    ...row,
    unreachable: unreachable.has(row.pc),
    startsUnreachable: unreachable.has(row.pc) && !unreachable.has(body.rows[at - 1]?.pc ?? -1),
    problem: row.category === "case" ? undefined : problems.get(row.pc),
  }));
  return { ...body, rows };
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
    body: code ? marked(await listing(context, code), flowMarks(context, method)) : withoutCode(method),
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
  if (!instruction || pc === undefined) return describeMethod(context, method, code);
  return { ...instruction, sections: [...frameSections(context, method, pc), ...instruction.sections] };
}
