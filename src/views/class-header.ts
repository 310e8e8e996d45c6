import { Acc, findAttribute, type ClassFile, type Fault, type Located } from "../classfile/index.ts";
import { trailingBytes } from "../classfile/structure/class-structure.ts";
import { isPreview, versionNote } from "../compat/releases.ts";
import type { Excerpt } from "../sharing/code.ts";
import type { ClassContext } from "./class-context.ts";
import { evidentFault } from "./faults.ts";
import { visible } from "./visible.ts";

/** What stands above the panels of a class. */
export interface ClassHeader {
  readonly kind: "class" | "interface" | "annotation" | "enum" | "record" | "module";
  /** With dots. Set if a mapping gives the class another name. */
  readonly originalName?: string;
  /** Absent if the file has no class header. */
  readonly version?: { readonly major: number; readonly minor: number; readonly preview: boolean };
  readonly versionNote?: string;
  /** The Kotlin language level, such as "2.4"; empty if the metadata gives none. */
  readonly kotlin?: string;
  readonly fault?: Fault;
  /** The bytes that follow the end of the class. */
  readonly trailing?: Located;
  readonly excerpt?: Excerpt;
}

function kindOf({ accessFlags, attributes }: ClassFile): ClassHeader["kind"] {
  if (accessFlags & Acc.MODULE) return "module";
  if (accessFlags & Acc.ANNOTATION) return "annotation";
  if (accessFlags & Acc.INTERFACE) return "interface";
  if (accessFlags & Acc.ENUM) return "enum";
  return findAttribute(attributes, "Record") ? "record" : "class";
}

/** Reads `mv` alone: the strings of the metadata can be most of a class, and its first screen waits for this. */
function kotlinLevel({ attributes, pool }: ClassFile): string | undefined {
  const metadata = findAttribute(attributes, "RuntimeVisibleAnnotations")?.annotations.find(
    ({ typeIndex }) => pool.tryUtf8(typeIndex) === "Lkotlin/Metadata;",
  );
  const version = metadata?.elements.find(({ nameIndex }) => pool.tryUtf8(nameIndex) === "mv")?.value;
  const parts = version?.kind === "array" ? version.values.slice(0, 2) : [];
  return (
    metadata &&
    parts
      .flatMap((part) => (part.kind === "const" ? (pool.tryGet(part.valueIndex, "Integer")?.value ?? []) : []))
      .join(".")
  );
}

export function classHeader({ classFile, excerpt, names }: ClassContext): ClassHeader {
  const { major, minor, end, bytes } = classFile;
  const original = names?.mapping.className(classFile.name ?? "");
  const fault = evidentFault(classFile);
  return {
    kind: kindOf(classFile),
    excerpt,
    originalName: original && original !== classFile.name ? original.replaceAll("/", ".") : undefined,
    ...(major > 0 && {
      version: { major, minor, preview: isPreview(major, minor) },
      versionNote: versionNote(major, minor),
    }),
    kotlin: kotlinLevel(classFile),
    fault: fault && { offset: fault.offset, message: visible(fault.message) },
    trailing: trailingBytes(classFile) > 0 ? { start: end, end: bytes.length } : undefined,
  };
}
