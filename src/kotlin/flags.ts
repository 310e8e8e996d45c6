import type { ClassKind, MemberOrigin, Modality, ReturnValueStatus, Visibility } from "./model.ts";
import type { Notes } from "./scope.ts";
import { constantOf } from "./wire.ts";

export const VISIBILITIES: readonly Visibility[] = [
  "internal",
  "private",
  "protected",
  "public",
  "private-to-this",
  "local",
];
const MODALITIES: readonly Modality[] = ["final", "open", "abstract", "sealed"];
const ORIGINS: readonly MemberOrigin[] = ["declaration", "fake-override", "delegation", "synthesized"];
const RETURN_VALUES: readonly ReturnValueStatus[] = ["unspecified", "must-use", "ignorable"];
const CLASS_KINDS: readonly ClassKind[] = [
  "class",
  "interface",
  "enum class",
  "enum entry",
  "annotation class",
  "object",
  "companion object",
];

/** The flags of a declaration that writes none. */
export const PUBLIC_FINAL = 6;

/** Keywords and their bits, in the order of Kotlin's style guide. */
export type Keywords = Readonly<Record<string, number>>;

export const KEYWORDS = {
  class: { expect: 12, external: 11, inner: 9, fun: 14, value: 13, data: 10 },
  function: { expect: 14, external: 12, tailrec: 11, suspend: 13, inline: 10, infix: 9, operator: 8 },
  property: { expect: 16, const: 11, external: 14, lateinit: 12 },
  accessor: { external: 7, inline: 8 },
  parameter: { crossinline: 2, noinline: 3 },
} as const satisfies Record<string, Keywords>;

export function hasBit(flags: number, bit: number): boolean {
  return ((flags >>> bit) & 1) !== 0;
}

export function keywordsOf(flags: number, keywords: Keywords): string[] {
  return Object.entries(keywords).flatMap(([keyword, bit]) => (hasBit(flags, bit) ? [keyword] : []));
}

export function visibilityOf(flags: number): Visibility {
  return constantOf(VISIBILITIES, (flags >>> 1) & 7, "visibility");
}

export function modalityOf(flags: number): Modality {
  return constantOf(MODALITIES, (flags >>> 4) & 3, "modality");
}

export function originOf(flags: number): MemberOrigin {
  return constantOf(ORIGINS, (flags >>> 6) & 3, "kind of member");
}

export function classKindOf(flags: number): ClassKind {
  return constantOf(CLASS_KINDS, (flags >>> 6) & 7, "kind of class");
}

/** An unknown visibility or kind reads as a public class, with a note, so that the members are not lost. */
export function knownClassFlags(flags: number, notes: Notes): number {
  let known = flags;
  if (!notes.attempt("The class's visibility", () => visibilityOf(flags))) known = (known & ~(7 << 1)) | PUBLIC_FINAL;
  if (!notes.attempt("The class's kind", () => classKindOf(flags))) known &= ~(7 << 6);
  return known;
}

export function returnValueOf(flags: number, firstBit: number): ReturnValueStatus {
  return RETURN_VALUES[(flags >>> firstBit) & 3] ?? "unspecified";
}
