import type { Place } from "./attribute-places.ts";
import { readWholeAttributes } from "./attributes.ts";
import { u2 } from "./bytes.ts";
import type { Fault } from "./fault.ts";
import { Layout, MEMBER_HEADER } from "./layout.ts";
import type { Attribute } from "./model/attributes.ts";
import type { ClassFile, ClassSections, Member } from "./model/class-file.ts";
import type { ConstantPool } from "./model/constants.ts";

class LazyMember implements Member {
  readonly start: number;
  readonly end: number;
  readonly accessFlags: number;
  readonly nameIndex: number;
  readonly descriptorIndex: number;
  readonly #layout: Layout;
  readonly #place: Place;
  #attributes: readonly Attribute[] | undefined;

  constructor(layout: Layout, place: Place, start: number, end: number) {
    this.start = start;
    this.end = end;
    this.accessFlags = u2(layout.bytes, start);
    this.nameIndex = u2(layout.bytes, start + 2);
    this.descriptorIndex = u2(layout.bytes, start + 4);
    this.#layout = layout;
    this.#place = place;
  }

  get name(): string {
    return this.#layout.pool.tryUtf8(this.nameIndex) ?? `#${this.nameIndex}`;
  }

  get descriptor(): string {
    return this.#layout.pool.tryUtf8(this.descriptorIndex) ?? `#${this.descriptorIndex}`;
  }

  get attributes(): readonly Attribute[] {
    return (this.#attributes ??= readWholeAttributes(this.#layout, this.start + MEMBER_HEADER, this.#place));
  }
}

function members(layout: Layout, place: Place, starts: readonly number[], tableEnd = layout.end): Member[] {
  return starts.map((start, i) => new LazyMember(layout, place, start, starts[i + 1] ?? tableEnd));
}

// Not an object literal: in V8 a getter on one keeps the whole model alive until the next full collection.
class LazyClassFile implements ClassFile {
  readonly bytes: Uint8Array;
  readonly major: number;
  readonly minor: number;
  readonly pool: ConstantPool;
  readonly accessFlags: number;
  readonly thisClass: number;
  readonly superClass: number;
  readonly interfaces: readonly number[];
  readonly fields: readonly Member[];
  readonly methods: readonly Member[];
  readonly name: string | undefined;
  readonly sections: ClassSections;
  readonly end: number;
  readonly fault: Fault | undefined;
  readonly #layout: Layout;
  #attributes: readonly Attribute[] | undefined;

  constructor(layout: Layout) {
    this.bytes = layout.bytes;
    this.major = layout.version?.major ?? 0;
    this.minor = layout.version?.minor ?? 0;
    this.pool = layout.pool;
    this.accessFlags = layout.headerField(0);
    this.thisClass = layout.headerField(1);
    this.superClass = layout.headerField(2);
    this.interfaces = layout.interfaces;
    this.fields = members(layout, "field", layout.fields, layout.sections.methods);
    this.methods = members(layout, "method", layout.methods, layout.sections.attributes);
    this.name = layout.pool.tryClassName(this.thisClass);
    this.sections = layout.sections;
    this.end = layout.end;
    this.fault = layout.fault;
    this.#layout = layout;
  }

  get attributes(): readonly Attribute[] {
    const table = this.sections.attributes;
    return (this.#attributes ??= table === undefined ? [] : readWholeAttributes(this.#layout, table, "class"));
  }
}

/** Never throws: a broken class gives all that could be read, and a `fault`. The bytes are kept, not copied. */
export function parseClass(bytes: Uint8Array): ClassFile {
  return new LazyClassFile(new Layout(bytes));
}
