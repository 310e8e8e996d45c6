import { s4, u2 } from "./bytes.ts";
import { MAX_NESTING, faultOf, type Fault } from "./fault.ts";
import { ATTRIBUTE_HEADER, Layout, MEMBER_HEADER, attributeEnd } from "./layout.ts";
import type { ClassSummary } from "./model/class-file.ts";
import { decodeModifiedUtf8 } from "./modified-utf8.ts";
import { Reader } from "./reader.ts";
import { Tag, tagSet } from "./tags.ts";

const INTEGER = tagSet("Integer");
const ANNOTATIONS = "RuntimeVisibleAnnotations";
const ARRAY_TAG = "[".charCodeAt(0);
const ANNOTATION_TAG = "@".charCodeAt(0);
const ENUM_TAG = "e".charCodeAt(0);

/** Checks a class's framing and references by offsets. The name is the only string made. Never throws. */
export function summariseClass(bytes: Uint8Array): ClassSummary {
  return summariseLayout(new Layout(bytes));
}

export function summariseLayout(layout: Layout): ClassSummary {
  let fault: Fault | undefined = layout.fault;
  let kotlinMetadataVersion: number[] | undefined;
  try {
    if (!fault) checkCodeFraming(layout);
  } catch (error) {
    fault = faultOf(error);
  }
  try {
    kotlinMetadataVersion = readKotlinVersion(layout);
  } catch (error) {
    fault ??= faultOf(error);
  }
  const { major = 0, minor = 0 } = layout.version ?? {};
  return { major, minor, name: readName(layout), fault, kotlinMetadataVersion };
}

/** Goes round the pool's string cache, which would cost an array as long as the pool. */
function readName(layout: Layout): string | undefined {
  const { bytes, pool } = layout;
  const thisClass = layout.headerField(1);
  const nameIndex = u2(bytes, pool.offset(thisClass) + 1);
  if (pool.tag(thisClass) !== Tag.Class || pool.tag(nameIndex) !== Tag.Utf8) return undefined;
  const start = pool.offset(nameIndex) + 3;
  return decodeModifiedUtf8(bytes, start, start + u2(bytes, start - 2));
}

/** A reader over the first whole attribute of this name in the table whose count is at `table`. */
function openAttribute(layout: Layout, table: number, name: string): Reader | undefined {
  const { bytes, pool } = layout;
  let start = table + 2;
  for (let left = u2(bytes, table); left > 0; left--) {
    const end = attributeEnd(bytes, start);
    if (end > bytes.length) break;
    if (pool.utf8Equals(u2(bytes, start), name)) return new Reader(layout, name, start + ATTRIBUTE_HEADER, end);
    start = end;
  }
  return undefined;
}

function checkCodeFraming(layout: Layout): void {
  for (const method of layout.methods) {
    const r = openAttribute(layout, method + MEMBER_HEADER, "Code");
    if (!r) continue;
    r.skip(4); // max_stack, max_locals
    r.skip(r.u4()); // code
    r.skip(r.u2() * 8); // exception_table
    for (let left = r.u2(); left > 0; left--) {
      r.skip(2);
      r.skip(r.u4());
    }
    r.expectEnd();
  }
}

function readKotlinVersion(layout: Layout): number[] | undefined {
  const table = layout.sections.attributes;
  const r = table === undefined ? undefined : openAttribute(layout, table, ANNOTATIONS);
  if (!r) return undefined;
  for (let annotations = r.u2(); annotations > 0; annotations--) {
    const isMetadata = r.pool.utf8Equals(r.u2(), "Lkotlin/Metadata;");
    for (let elements = r.u2(); elements > 0; elements--) {
      const nameIndex = r.u2();
      if (isMetadata && r.pool.utf8Equals(nameIndex, "mv")) return readIntegers(r);
      skipValue(r, 0);
    }
    if (isMetadata) return [];
  }
  return undefined;
}

/** Anything but an array of ints counts as no version: the JVM loads such a class all the same. */
function readIntegers(r: Reader): number[] {
  if (r.u1() !== ARRAY_TAG) return [];
  const values: number[] = [];
  for (let left = r.u2(); left > 0; left--) {
    r.skip(1);
    const index = r.u2();
    if (!r.pool.is(index, INTEGER)) return [];
    values.push(s4(r.bytes, r.pool.offset(index) + 1));
  }
  return values;
}

function skipValue(r: Reader, depth: number): void {
  if (depth > MAX_NESTING) r.fail(`nests values more than ${MAX_NESTING} deep`, r.at);
  const tag = r.u1();
  if (tag === ARRAY_TAG) {
    for (let left = r.u2(); left > 0; left--) skipValue(r, depth + 1);
  } else if (tag === ANNOTATION_TAG) {
    r.skip(2);
    for (let left = r.u2(); left > 0; left--) {
      r.skip(2);
      skipValue(r, depth + 1);
    }
  } else {
    r.skip(tag === ENUM_TAG ? 4 : 2);
  }
}
