import { Acc, accessFlags } from "../classfile/index.ts";
import type { Context } from "./context.ts";
import { hex } from "./escapes.ts";

type Place = "class" | "field" | "method" | "innerClass";

const LOCATIONS: Readonly<Record<Place, string>> = {
  class: "CLASS",
  field: "FIELD",
  method: "METHOD",
  innerClass: "INNER_CLASS",
};

const LATEST_MAJOR = 69;

/** The bits that javap accepts in a class of this version. */
function assignedBits(place: Place, major: number): number {
  const hasJava5Flags = major >= 49;
  switch (place) {
    case "class":
      return major >= 53 ? 0xf631 : hasJava5Flags ? 0x7631 : 0x0631;
    case "field":
      return hasJava5Flags ? 0x50df : 0x00df;
    case "method":
      return (hasJava5Flags ? 0x15ff : 0x053f) | (major >= 46 && major <= 60 ? Acc.STRICT : 0);
    case "innerClass":
      return hasJava5Flags ? 0x761f : 0x061f;
  }
}

/** Leaves out the bits that mean nothing here, and complains of them in javap's words each time. */
function accepted({ classFile, out }: Context, flags: number, place: Place): number {
  const major = classFile.major < 45 ? LATEST_MAJOR : Math.min(classFile.major, LATEST_MAJOR);
  const stray = flags & ~assignedBits(place, major);
  if (stray !== 0) {
    const where = `location ${LOCATIONS[place]} for class file format RELEASE_${major === 45 ? 1 : major - 44}`;
    out.error(`Access Flags: Unmatched bit position 0x${hex(stray)} for ${where}`);
  }
  return flags & ~stray;
}

/** Each keyword is followed by a space. */
export function modifiers(context: Context, flags: number, place: Place): string {
  const isInterface = (place === "class" || place === "innerClass") && (flags & Acc.INTERFACE) !== 0;
  const shown = accepted(context, isInterface ? flags & ~Acc.ABSTRACT : flags, place);
  let text = "";
  for (const { keyword } of accessFlags(shown, place)) if (keyword) text += `${keyword} `;
  return text;
}

export function writeFlags(context: Context, depth: number, flags: number, place: Place): void {
  const known = accepted(context, flags, place);
  const names = accessFlags(known, place).map(({ name }) => name);
  if (place === "class") {
    for (let bit = 0x8000; bit > 0; bit >>= 1) if (flags & ~known & bit) names.push(`0x${hex(bit)}`);
  }
  context.out.line(depth, `flags: (0x${hex(flags, 4)}) ${names.join(", ")}`);
}

export type FlagWords = readonly (readonly [mask: number, word: string])[];

/** For flags that javap words or orders in its own way. Each word brings its own separator. */
export function flagWords(flags: number, words: FlagWords): string {
  return words.map(([mask, word]) => (flags & mask ? word : "")).join("");
}
