import { u2 } from "../../classfile/test-support.ts";

const utf8 = (text: string): number[] => [1, ...u2(text.length), ...new TextEncoder().encode(text)];
const u4 = (value: number): number[] => [...u2(value >> 16), ...u2(value & 0xffff)];

/** Class `A` with the static method `name()V`. Each guard is a start, an end and a handler that catches anything. */
export function classWithCode(
  code: readonly number[],
  guards: readonly (readonly number[])[] = [],
  name: string = "m",
): Uint8Array {
  const pool = [...u2(6), ...utf8("A"), 7, ...u2(1), ...utf8(name), ...utf8("()V"), ...utf8("Code")];
  const table = [guards.length, ...guards.flatMap((guard) => [...guard, 0])].flatMap(u2);
  const body = [...u2(2), ...u2(3), ...u4(code.length), ...code, ...table, ...u2(0)];
  const members = [...[0x21, 2, 0, 0, 0, 1, 9, 3, 4, 1, 5].flatMap(u2), ...u4(body.length), ...body];
  return Uint8Array.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 49, ...pool, ...members, ...u2(0)]);
}

/** `count` times `iconst_0; ifeq +3`, each a block, and a return. */
export function branches(count: number): number[] {
  return [...Array.from({ length: count }, () => [0x03, 0x99, 0, 3]).flat(), 0xb1];
}

/** One block of `count` times `nop`, and a return. */
export function nops(count: number): number[] {
  return [...new Uint8Array(count), 0xb1];
}
