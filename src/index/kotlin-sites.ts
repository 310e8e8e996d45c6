import { s4, u1, u2 } from "../classfile/bytes.ts";
import type { Reader } from "../classfile/reader.ts";
import { Tag } from "../classfile/tags.ts";
import { unpackD1 } from "../kotlin/d1.ts";
import { forEachDeclaredName } from "../kotlin/declared-names.ts";
import { Role } from "./rows.ts";
import type { SiteWriter } from "./site-writer.ts";

const ROLES = {
  function: Role.kotlinFunction,
  property: Role.kotlinProperty,
  typeAlias: Role.kotlinTypeAlias,
  enumEntry: Role.kotlinEnumEntry,
} as const;

/** An element of an array of strings: a tag and a pool index. */
const ELEMENT_BYTES = 3;

/** Serves nearly every class: a new buffer for each costs more than filling it. */
const scratch = new Uint8Array(2 ** 16);

/** The pool indices in the array that lies between `start` and `end`; none if it holds anything but constants. */
function arrayAt(bytes: Uint8Array, start: number, end: number): number[] {
  const count = u2(bytes, start + 1);
  if (end - start !== ELEMENT_BYTES * (count + 1)) return [];
  const indices: number[] = [];
  for (let at = start + ELEMENT_BYTES; at < end; at += ELEMENT_BYTES) indices.push(u2(bytes, at + 1));
  return indices;
}

/** The usual encoding has a byte to a character, so it is read straight from the pool without making the strings. */
function d1Bytes(out: SiteWriter, { bytes, pool }: Reader, d1: readonly number[]): Uint8Array {
  const starts = d1.map((index) => out.contentOf(index, Tag.Utf8));
  const total = starts.reduce((sum, start) => sum + u2(bytes, start), 0);
  if (starts.includes(0) || total > 2 * bytes.length) return new Uint8Array();
  if (u2(bytes, (starts[0] ?? 0) + 2) !== 0xc080) return unpackD1(d1.map((index) => pool.utf8(index)));
  const result = total <= scratch.length ? scratch : new Uint8Array(total);
  let length = 0;
  for (const start of starts) {
    for (let at = start + 2, end = at + u2(bytes, start); at < end; at++) {
      const lead = u1(bytes, at);
      result[length++] = lead < 0x80 ? lead : (lead << 6) | (u1(bytes, ++at) & 0x3f);
    }
  }
  return result.subarray(1, length);
}

/** `r` stands at the first of the `elements` of `@kotlin.Metadata`, and is left after the last. */
export function writeKotlinNames(out: SiteWriter, r: Reader, elements: number, skipValue: () => void): void {
  let kind = 1;
  let d1: number[] = [];
  let d2: number[] = [];
  for (let left = elements; left > 0; left--) {
    const name = r.u2();
    const start = r.at;
    skipValue();
    if (r.pool.utf8Equals(name, "k")) kind = s4(r.bytes, out.contentOf(u2(r.bytes, start + 1), Tag.Integer));
    else if (r.pool.utf8Equals(name, "d1")) d1 = arrayAt(r.bytes, start, r.at);
    else if (r.pool.utf8Equals(name, "d2")) d2 = arrayAt(r.bytes, start, r.at);
  }
  if (d2.length === 0) return;
  forEachDeclaredName(kind, d1Bytes(out, r, d1), (what, position, string) => {
    out.add(ROLES[what], out.utf8(d2[string] ?? 0), position);
  });
}
