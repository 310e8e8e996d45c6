import { u1, u2, u4 } from "./bytes.ts";
import { ClassFormatError } from "./fault.ts";
import type { Pool } from "./pool.ts";
import { slots } from "./slots.ts";
import { CLASS, UTF8, type TagSet } from "./tags.ts";

const RESERVED_ITEMS = 64;

export interface ClassSource {
  readonly bytes: Uint8Array;
  readonly pool: Pool;
}

/** A cursor over one attribute's body. It throws `ClassFormatError` rather than leave that body. */
export class Reader implements ClassSource {
  readonly bytes: Uint8Array;
  readonly pool: Pool;
  readonly limit: number;
  at: number;
  private readonly attribute: string;

  constructor(source: ClassSource, attribute: string, start: number, limit: number) {
    this.bytes = source.bytes;
    this.pool = source.pool;
    this.limit = limit;
    this.at = start;
    this.attribute = attribute;
  }

  /** `predicate` continues "the Code attribute ...". */
  fail(predicate: string, offset: number): never {
    throw new ClassFormatError(`the ${this.attribute} attribute ${predicate}`, offset);
  }

  /** Steps over `size` bytes and gives their offset. */
  skip(size: number): number {
    const start = this.at;
    if (size > this.limit - start) this.fail("is too short for its contents", start);
    this.at = start + size;
    return start;
  }

  u1(): number {
    return u1(this.bytes, this.skip(1));
  }

  u2(): number {
    return u2(this.bytes, this.skip(2));
  }

  u4(): number {
    return u4(this.bytes, this.skip(4));
  }

  slice(size: number): Uint8Array {
    return this.bytes.subarray(this.skip(size), this.at);
  }

  /** A pool index, checked so that users of the attribute need not. */
  reference(expected: TagSet): number {
    const index = this.u2();
    if (!this.pool.is(index, expected)) {
      this.fail(`has a bad reference: ${this.pool.mismatch(index, expected)}`, this.at - 2);
    }
    return index;
  }

  utf8Index(): number {
    return this.reference(UTF8);
  }

  classIndex(): number {
    return this.reference(CLASS);
  }

  references(expected: TagSet): number[] {
    return this.list(() => this.reference(expected));
  }

  /** A long list grows as items are read, so a false count cannot make it large. */
  list<Item>(item: (reader: Reader) => Item, count: number = this.u2()): Item[] {
    const items = slots<Item>(Math.min(count, RESERVED_ITEMS));
    for (let i = 0; i < count; i++) items[i] = item(this);
    return items;
  }

  expectEnd(): void {
    const left = this.limit - this.at;
    if (left > 0) this.fail(`has ${left} ${left === 1 ? "byte" : "bytes"} after its contents`, this.at);
  }
}
