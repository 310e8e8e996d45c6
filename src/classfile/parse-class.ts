import type { Place } from "./attribute-places.ts";
import { readWholeAttributes } from "./attributes.ts";
import { u2 } from "./bytes.ts";
import { Layout, MEMBER_HEADER } from "./layout.ts";
import type { Attribute } from "./model/attributes.ts";
import type { ClassFile, Member } from "./model/class-file.ts";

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

/** Never throws: a broken class gives all that could be read, and a `fault`. The bytes are kept, not copied. */
export function parseClass(bytes: Uint8Array): ClassFile {
  const layout = new Layout(bytes);
  const { pool, sections } = layout;
  const thisClass = layout.headerField(1);
  let attributes: readonly Attribute[] | undefined;
  return {
    bytes,
    major: layout.version?.major ?? 0,
    minor: layout.version?.minor ?? 0,
    pool,
    accessFlags: layout.headerField(0),
    thisClass,
    superClass: layout.headerField(2),
    interfaces: layout.interfaces,
    fields: members(layout, "field", layout.fields, sections.methods),
    methods: members(layout, "method", layout.methods, sections.attributes),
    name: pool.tryClassName(thisClass),
    sections,
    end: layout.end,
    fault: layout.fault,
    get attributes(): readonly Attribute[] {
      if (sections.attributes === undefined) return [];
      return (attributes ??= readWholeAttributes(layout, sections.attributes, "class"));
    },
  };
}
