import { u2 } from "../classfile/bytes.ts";
import { faultOf } from "../classfile/fault.ts";
import { ATTRIBUTE_HEADER, attributeEnd, type Layout } from "../classfile/layout.ts";
import { Reader } from "../classfile/reader.ts";
import { writeAnnotations, writeParameterAnnotations, writeTypeAnnotations, writeValue } from "./annotation-sites.ts";
import { writeCodeSites } from "./code-sites.ts";
import { NO_PC, Role } from "./rows.ts";
import type { SiteWriter } from "./site-writer.ts";
import type { Symbols } from "./symbols.ts";

type Write = (out: SiteWriter, r: Reader) => void;

function writeCode(out: SiteWriter, r: Reader): void {
  r.skip(4); // max_stack, max_locals
  const length = r.u4();
  writeCodeSites(out, r.skip(length), length);
  out.codeLength = length;
  for (let left = r.u2(); left > 0; left--) {
    r.skip(4); // start_pc, end_pc
    const handler = r.u2();
    out.add(Role.catch, out.className(r.u2()), handler);
  }
}

function writeExceptions(out: SiteWriter, r: Reader): void {
  for (let left = r.u2(); left > 0; left--) out.add(Role.throws, out.className(r.u2()), NO_PC);
}

/** The class's attributes are walked before its methods, whose code needs these. */
function noteBootstraps(out: SiteWriter, r: Reader): void {
  for (let left = r.u2(); left > 0; left--) {
    const start = r.skip(2);
    r.skip(2 * r.u2());
    out.bootstraps.push(start);
  }
}

const WRITERS: readonly (readonly [name: string, write: Write])[] = [
  ["Code", writeCode],
  ["Signature", (out, r) => out.add(Role.signature, out.utf8(r.u2()), NO_PC)],
  ["RuntimeInvisibleAnnotations", writeAnnotations],
  ["RuntimeVisibleAnnotations", writeAnnotations],
  ["RuntimeInvisibleParameterAnnotations", writeParameterAnnotations],
  ["RuntimeVisibleParameterAnnotations", writeParameterAnnotations],
  ["RuntimeInvisibleTypeAnnotations", writeTypeAnnotations],
  ["RuntimeVisibleTypeAnnotations", writeTypeAnnotations],
  ["AnnotationDefault", (out, r) => writeValue(out, r, 0)],
  ["ConstantValue", (out, r) => out.constant(r.u2(), NO_PC)],
  ["Exceptions", writeExceptions],
  ["BootstrapMethods", noteBootstraps],
];

/** Call it on empty symbols. The id of an attribute's name is then its position in `WRITERS`, or lies past the end. */
export function internAttributeNames(symbols: Symbols): void {
  for (const [name] of WRITERS) symbols.addText(name);
}

/** Writes the sites of the attribute table whose count is at `table`. */
export function writeAttributeSites(out: SiteWriter, layout: Layout, table: number): void {
  const { bytes } = layout;
  for (let left = u2(bytes, table), start = table + 2; left > 0; left--) {
    const end = attributeEnd(bytes, start);
    if (end > bytes.length) return;
    const id = out.utf8(u2(bytes, start));
    try {
      if (id >= 0 && id < WRITERS.length) WRITERS[id]?.[1](out, new Reader(layout, "", start + ATTRIBUTE_HEADER, end));
    } catch (error) {
      // A bad attribute keeps the sites before its fault, which the class's own page reports.
      faultOf(error);
    }
    start = end;
  }
}
