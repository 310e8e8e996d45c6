/** Two bytes can name a 64 KB text, so a small class can stand for gigabytes once each reference is written out. */
import { u1, u2 } from "./bytes.ts";
import { faultAt, type Fault } from "./fault.ts";
import type { ClassFile } from "./model/class-file.ts";
import { poolUses } from "./pool-uses.ts";
import { Tag } from "./tags.ts";

const MOST_MEBIBYTES = 32;
/** A text is written out for its own entry, the entry that wraps it and its use, however large the class is. */
const USUAL_COPIES = 3;
const LDC = 0x12;
/** A method handle, its member, that member's class, and the name. */
const LONGEST_CHAIN = 4;

/** The bytes of all the texts that an entry leads to. */
function textLength(file: ClassFile, index: number, depth: number): number {
  const { bytes, pool } = file;
  const at = pool.offset(index);
  if (at === 0 || depth > LONGEST_CHAIN) return 0;
  switch (bytes[at]) {
    case Tag.Utf8:
      return u2(bytes, at + 1);
    case Tag.Integer:
    case Tag.Float:
    case Tag.Long:
    case Tag.Double:
      return 0;
    case Tag.MethodHandle:
      return textLength(file, u2(bytes, at + 2), depth + 1);
    case Tag.Dynamic:
    case Tag.InvokeDynamic:
      return textLength(file, u2(bytes, at + 3), depth + 1);
    case Tag.Fieldref:
    case Tag.Methodref:
    case Tag.InterfaceMethodref:
    case Tag.NameAndType:
      return textLength(file, u2(bytes, at + 1), depth + 1) + textLength(file, u2(bytes, at + 3), depth + 1);
    default:
      return textLength(file, u2(bytes, at + 1), depth + 1);
  }
}

/** Takes any two bytes after the pool for a reference: too high, but it decodes nothing. */
function upperBound({ bytes, pool }: ClassFile, lengths: readonly number[]): number {
  let sum = lengths.reduce((total, length) => total + length, 0);
  for (let at = pool.end; at < bytes.length; at++) {
    const index = u2(bytes, at);
    if (index < lengths.length) sum += lengths[index] ?? 0;
    if (index >> 8 === LDC) sum += lengths[u1(bytes, at + 1)] ?? 0;
  }
  return sum;
}

/** Set if the class is too large to be written out with the text of each constant wherever it is used. */
export function expansionFault(file: ClassFile): Fault | undefined {
  const limit = MOST_MEBIBYTES * 2 ** 20 + USUAL_COPIES * file.bytes.length;
  const lengths: number[] = [];
  for (let index = 0; index < file.pool.count; index++) lengths.push(textLength(file, index, 1));
  if (upperBound(file, lengths) <= limit) return undefined;
  let [sum, most, worst] = [0, 0, 0];
  for (const [index, uses] of poolUses(file)) {
    const share = (lengths[index] ?? 0) * uses.length;
    sum += share;
    if (share > most) [most, worst] = [share, index];
  }
  if (sum <= limit) return undefined;
  const cause = `constant #${worst} and others repeat so often that their text comes to over ${MOST_MEBIBYTES} MiB, the limit`;
  return faultAt(cause, file.pool.offset(worst));
}
