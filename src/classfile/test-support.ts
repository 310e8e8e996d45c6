import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import type { Attribute, ClassFile } from "./index.ts";

export function fixture(path: string): Uint8Array {
  return new Uint8Array(readFileSync(new URL(`../../fixtures/${path}`, import.meta.url)));
}

export function classesIn(jar: string): Map<string, Uint8Array> {
  return new Map(Object.entries(unzipSync(fixture(jar), { filter: ({ name }) => name.endsWith(".class") })));
}

export function classIn(jar: string, entry: string): Uint8Array {
  const bytes = classesIn(jar).get(entry);
  if (!bytes) throw new Error(`${jar} has no ${entry}`);
  return bytes;
}

function withNested(attribute: Attribute): Attribute[] {
  if (attribute.kind === "Code") return [attribute, ...attribute.attributes];
  if (attribute.kind === "Record") return [attribute, ...attribute.components.flatMap(({ attributes }) => attributes)];
  return [attribute];
}

export function allAttributes(file: ClassFile): Attribute[] {
  return [...file.fields, ...file.methods, file].flatMap(({ attributes }) => attributes).flatMap(withNested);
}

export function u2(value: number): number[] {
  return [value >> 8, value & 0xff];
}

/** Class `A` with one attribute. The pool holds #1 "A", #2 its Class, and #3 the attribute's name. */
export function classWithAttribute(name: string, body: readonly number[]): Uint8Array {
  const pool = [...u2(4), 1, ...u2(1), 0x41, 7, ...u2(1), 1, ...u2(name.length), ...new TextEncoder().encode(name)];
  const header = [0x21, 2, 0, 0, 0, 0].flatMap(u2);
  const attributes = [...[1, 3, body.length >> 16, body.length & 0xffff].flatMap(u2), ...body];
  return Uint8Array.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 65, ...pool, ...header, ...attributes]);
}
