/** Assembles classes that refer to things, for this folder's tests. The code is not meant to verify. */
import type { Bytes } from "../../archive/bytes.ts";
import { u2 } from "../../classfile/test-support.ts";
import type { Finding } from "../../compat/finding.ts";
import type { OpenInput } from "../../workspace/protocol.ts";
import { file, scanned, zip } from "../../workspace/test-support.ts";
import { checkLinkage } from "./index.ts";

export interface ClassSpec {
  readonly name: string;
  readonly java?: number;
  readonly extends?: string;
  /** `size:()I` or `static size:()I`. */
  readonly methods?: readonly string[];
  /** The body of `run()V`, three bytes each: `invokevirtual a/B.c:()V`, `new a/B`, `string text`, `handle a/B.c:()V`. */
  readonly code?: readonly string[];
  /** What a handler after that code catches. */
  readonly catches?: string;
  /** The class's generic signature. */
  readonly signature?: string;
}

const OPCODES = new Map(
  Object.entries({
    invokevirtual: 0xb6,
    invokespecial: 0xb7,
    invokestatic: 0xb8,
    new: 0xbb,
    string: 0x13,
    handle: 0x13,
  }),
);

export function assemble(spec: ClassSpec): Bytes {
  const pool: number[][] = [];
  const add = (...entry: number[]): number[] => u2(pool.push(entry));
  const utf8 = (text: string): number[] => add(1, ...u2(text.length), ...new TextEncoder().encode(text));
  const type = (name: string): number[] => add(7, ...utf8(name));
  const attribute = (name: string, body: number[]): number[] => [...utf8(name), 0, 0, ...u2(body.length), ...body];
  const operand = (kind: string, text: string): number[] => {
    if (kind === "new") return type(text);
    if (kind === "string") return add(8, ...utf8(text));
    const [owner = "", name = "", descriptor = ""] = text.split(/[.:]/);
    const ref = add(10, ...type(owner), ...add(12, ...utf8(name), ...utf8(descriptor)));
    return kind === "handle" ? add(15, 5, ...ref) : ref;
  };
  const code = (spec.code ?? []).flatMap((line) => {
    const [kind = "", text = ""] = line.split(" ");
    return [OPCODES.get(kind) ?? 0, ...operand(kind, text)];
  });
  const end = u2(code.length);
  const handlers = spec.catches ? [0, 1, 0, 0, ...end, ...end, ...type(spec.catches)] : [0, 0];
  const body = [0, 9, 0, 9, 0, 0, ...u2(code.length + 1), ...code, 0xb1, ...handlers, 0, 0];
  const methods = (spec.methods ?? []).map((line) => {
    const [name = "", descriptor = ""] = line.replace("static ", "").split(":");
    return [1, line.startsWith("static ") ? 9 : 1, ...utf8(name), ...utf8(descriptor), 0, 0];
  });
  methods.push([0, 1, ...utf8("run"), ...utf8("()V"), 0, 1, ...attribute("Code", body)]);
  const attributes = spec.signature ? [0, 1, ...attribute("Signature", utf8(spec.signature))] : [0, 0];
  const names = [...type(spec.name), ...type(spec.extends ?? "java/lang/Object")];
  const header = [0xca, 0xfe, 0xba, 0xbe, 0, 0, ...u2((spec.java ?? 8) + 44), ...u2(pool.length + 1)];
  return Uint8Array.from([
    ...header,
    ...pool.flat(),
    0,
    0x21,
    ...names,
    0,
    0,
    0,
    0,
    ...u2(methods.length),
    ...methods.flat(),
    ...attributes,
  ]);
}

export function entriesOf(specs: readonly ClassSpec[], root: string = ""): Record<string, Bytes> {
  return Object.fromEntries(specs.map((spec) => [`${root}${spec.name}.class`, assemble(spec)]));
}

export function jarOf(...specs: readonly ClassSpec[]): OpenInput {
  return file("a.jar", zip(entriesOf(specs)));
}

export async function findingsIn(input: OpenInput, java?: number): Promise<readonly Finding[]> {
  return checkLinkage((await scanned(input)).indexed, java === undefined ? {} : { java });
}

/** `severity kind subject` for each finding. */
export async function linesIn(input: OpenInput, java?: number): Promise<string[]> {
  return (await findingsIn(input, java)).map(({ severity, kind, subject }) => `${severity} ${kind} ${subject}`);
}
