import { MAX_NESTING } from "../classfile/fault.ts";
import { readTypeAnnotation } from "../classfile/annotations.ts";
import type { Reader } from "../classfile/reader.ts";
import { writeKotlinNames } from "./kotlin-sites.ts";
import { NO_PC, Role } from "./rows.ts";
import type { SiteWriter } from "./site-writer.ts";

/** Their values are data for a compiler, which would drown what people wrote. */
const OPAQUE = [
  "Lkotlin/jvm/internal/SourceDebugExtension;",
  "Lkotlin/coroutines/jvm/internal/DebugMetadata;",
  "Lscala/reflect/ScalaSignature;",
  "Lscala/reflect/ScalaLongSignature;",
];

const [ARRAY, NESTED, ENUM, CLASS, STRING, BOOLEAN] = Array.from("[@ecsZ", (tag) => tag.charCodeAt(0));

/** Without a writer, it only steps over the value. */
export function writeValue(out: SiteWriter | undefined, r: Reader, depth: number): void {
  if (depth > MAX_NESTING) r.fail(`nests values more than ${MAX_NESTING} deep`, r.at);
  const tag = r.u1();
  if (tag === NESTED) return writeAnnotation(out, r, depth + 1);
  const first = r.u2();
  if (tag === ENUM) r.skip(2);
  if (tag === ARRAY) for (let left = first; left > 0; left--) writeValue(out, r, depth + 1);
  else if (tag === ENUM || tag === CLASS) out?.add(Role.annotationValue, out.utf8(first), NO_PC);
  else if (tag === STRING) out?.add(Role.string, out.utf8(first), NO_PC);
  else if (tag !== BOOLEAN) out?.constant(first, NO_PC);
}

function writeAnnotation(out: SiteWriter | undefined, r: Reader, depth: number): void {
  const type = r.u2();
  out?.add(Role.annotation, out.utf8(type), NO_PC);
  const elements = r.u2();
  if (elements === 0) return;
  if (out && depth === 0 && r.pool.utf8Equals(type, "Lkotlin/Metadata;")) {
    return writeKotlinNames(out, r, elements, () => writeValue(undefined, r, 0));
  }
  const wanted = OPAQUE.some((name) => r.pool.utf8Equals(type, name)) ? undefined : out;
  for (let left = elements; left > 0; left--) {
    r.skip(2);
    writeValue(wanted, r, depth);
  }
}

export function writeAnnotations(out: SiteWriter, r: Reader): void {
  for (let left = r.u2(); left > 0; left--) writeAnnotation(out, r, 0);
}

export function writeParameterAnnotations(out: SiteWriter, r: Reader): void {
  for (let left = r.u1(); left > 0; left--) writeAnnotations(out, r);
}

/** These are rare, so the full decoder steps over the target. The annotation itself is the last part of each. */
export function writeTypeAnnotations(out: SiteWriter, r: Reader): void {
  for (let left = r.u2(); left > 0; left--) {
    r.at = readTypeAnnotation(r).annotation.start;
    writeAnnotation(out, r, 0);
  }
}
