import { u2 } from "../classfile/bytes.ts";
import { faultOf } from "../classfile/fault.ts";
import { ATTRIBUTE_HEADER, attributeEnd, type Layout } from "../classfile/layout.ts";
import { Reader } from "../classfile/reader.ts";
import { writeAnnotations, writeParameterAnnotations, writeTypeAnnotations, writeValue } from "./annotation-sites.ts";
import { writeCodeSites } from "./code-sites.ts";
import { NO_PC, Role } from "./rows.ts";
import type { SiteWriter } from "./site-writer.ts";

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

/** Gives a function that writes the sites of the attribute table whose count is at an offset of this class. */
export function attributeWalker(out: SiteWriter, layout: Layout): (table: number) => void {
  const { bytes, pool } = layout;
  const writers = new Map<number, Write | null>();

  function writerFor(nameIndex: number): Write | null {
    let write = writers.get(nameIndex);
    if (write === undefined) {
      write = WRITERS.find(([name]) => pool.utf8Equals(nameIndex, name))?.[1] ?? null;
      writers.set(nameIndex, write);
    }
    return write;
  }

  return (table) => {
    for (let left = u2(bytes, table), start = table + 2; left > 0; left--) {
      const end = attributeEnd(bytes, start);
      if (end > bytes.length) return;
      try {
        writerFor(u2(bytes, start))?.(out, new Reader(layout, "", start + ATTRIBUTE_HEADER, end));
      } catch (error) {
        // A bad attribute keeps the sites before its fault, which the class's own page reports.
        faultOf(error);
      }
      start = end;
    }
  };
}
