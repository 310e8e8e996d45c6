import { u1, u2 } from "./bytes.ts";
import { faultAt, type Fault } from "./fault.ts";
import { slots } from "./slots.ts";
import { CLASS, NAME_AND_TYPE, REFERENCE_KINDS, Tag, UTF8, describeTags, type TagSet } from "./tags.ts";

export const POOL_START = 8;

/** The size of the entry at `at`, tag included, or 0 for an unknown tag. */
export function constantSize(bytes: Uint8Array, at: number): number {
  const tag = u1(bytes, at);
  return tag === Tag.Utf8 ? 3 + u2(bytes, at + 1) : u1(FIXED_SIZES, tag);
}

const FIXED_SIZES = new Uint8Array(256);
for (const tag of [Tag.Class, Tag.String, Tag.MethodType, Tag.Module, Tag.Package]) FIXED_SIZES[tag] = 3;
for (const tag of [Tag.Integer, Tag.Float, Tag.NameAndType, Tag.Dynamic, Tag.InvokeDynamic]) FIXED_SIZES[tag] = 5;
for (const tag of [Tag.Fieldref, Tag.Methodref, Tag.InterfaceMethodref]) FIXED_SIZES[tag] = 5;
for (const tag of [Tag.Long, Tag.Double]) FIXED_SIZES[tag] = 9;
FIXED_SIZES[Tag.MethodHandle] = 4;

/** Where each pool entry starts. Building it makes no string and no object for any entry. */
export class PoolIndex {
  readonly start = POOL_START;
  readonly end: number;
  readonly count: number;
  /** Why the pool could not be read to its end. */
  readonly fault: Fault | undefined;
  protected readonly bytes: Uint8Array;
  protected readonly offsets: number[];

  constructor(bytes: Uint8Array) {
    const hasCount = bytes.length >= POOL_START + 2;
    const count = hasCount ? u2(bytes, POOL_START) : 0;
    // An entry takes three bytes or more, which bounds what a false count can reserve.
    const offsets = slots<number>(1 + Math.max(0, Math.min(count - 1, Math.floor(bytes.length / 3))));
    offsets[0] = 0;
    let index = 1;
    let at = hasCount ? POOL_START + 2 : POOL_START;
    let fault = hasCount ? undefined : faultAt("the file ends before the constant pool", bytes.length);
    if (hasCount && count === 0) fault = faultAt("the constant pool count is 0, and must be at least 1", POOL_START);
    while (index < count) {
      const size = constantSize(bytes, at);
      if (size === 0 || at + size > bytes.length) {
        const cause =
          size === 0 && at < bytes.length
            ? `constant #${index} has unknown tag ${u1(bytes, at)}`
            : `the file ends inside constant #${index}`;
        fault = faultAt(cause, at);
        break;
      }
      offsets[index++] = at;
      if (size === 9 && bytes[at] !== Tag.Utf8) offsets[index++] = 0;
      at += size;
    }
    if (index < offsets.length) offsets.length = index;
    this.bytes = bytes;
    this.count = count;
    this.offsets = offsets;
    this.end = at;
    this.fault = fault;
  }

  offset(index: number): number {
    return this.offsets[index] ?? 0;
  }

  tag(index: number): number {
    const at = this.offset(index);
    return at === 0 ? 0 : u1(this.bytes, at);
  }

  is(index: number, expected: TagSet): boolean {
    const tag = this.tag(index);
    return (tag !== 0 || index === 0) && (expected & (1 << tag)) !== 0;
  }

  /** Says why `is` gave false: "constant #5 is a Utf8, not a Class". */
  mismatch(index: number, expected: TagSet): string {
    const tag = this.tag(index);
    return tag === 0
      ? `constant #${index} does not exist, but should be ${describeTags(expected)}`
      : `constant #${index} is ${describeTags(1 << tag)}, not ${describeTags(expected)}`;
  }

  /** Whether the two bytes at `at` point at an entry of an expected type. */
  refersTo(at: number, expected: TagSet): boolean {
    return this.is(u2(this.bytes, at), expected);
  }

  /** The fault for a reference that `refersTo` refused. */
  referenceFault(holder: string, at: number, expected: TagSet): Fault {
    return faultAt(`${holder} has a bad reference: ${this.mismatch(u2(this.bytes, at), expected)}`, at);
  }

  /** Compares a Utf8 entry with ASCII text without decoding it. */
  utf8Equals(index: number, ascii: string): boolean {
    const at = this.offset(index);
    if (this.tag(index) !== Tag.Utf8 || u2(this.bytes, at + 1) !== ascii.length) return false;
    for (let i = 0; i < ascii.length; i++) if (this.bytes[at + 3 + i] !== ascii.charCodeAt(i)) return false;
    return true;
  }

  /** The first entry that points at an entry of the wrong type. */
  crossReferenceFault(): Fault | undefined {
    for (let index = 1; index < this.offsets.length; index++) {
      const fault = this.entryFault(index);
      if (fault) return fault;
    }
    return undefined;
  }

  private entryFault(index: number): Fault | undefined {
    const at = this.offset(index);
    switch (this.tag(index)) {
      case Tag.Class:
      case Tag.String:
      case Tag.MethodType:
      case Tag.Module:
      case Tag.Package:
        return this.check(index, at + 1, UTF8);
      case Tag.Fieldref:
      case Tag.Methodref:
      case Tag.InterfaceMethodref:
        return this.check(index, at + 1, CLASS) ?? this.check(index, at + 3, NAME_AND_TYPE);
      case Tag.NameAndType:
        return this.check(index, at + 1, UTF8) ?? this.check(index, at + 3, UTF8);
      case Tag.Dynamic:
      case Tag.InvokeDynamic:
        return this.check(index, at + 3, NAME_AND_TYPE);
      case Tag.MethodHandle: {
        const kind = u1(this.bytes, at + 1);
        const target = REFERENCE_KINDS[kind - 1]?.target;
        if (target === undefined) return faultAt(`constant #${index} has unknown reference kind ${kind}`, at + 1);
        return this.check(index, at + 2, target);
      }
      default:
        return undefined;
    }
  }

  private check(index: number, at: number, expected: TagSet): Fault | undefined {
    return this.refersTo(at, expected) ? undefined : this.referenceFault(`constant #${index}`, at, expected);
  }
}
