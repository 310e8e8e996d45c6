import { Acc, findAttribute, summariseClass, type ClassFile } from "../classfile/index.ts";
import { isPreview, versionNote } from "../compat/releases.ts";
import type { Excerpt } from "../sharing/code.ts";
import type { ClassContext } from "./class-context.ts";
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
  readonly fault?: string;
  readonly excerpt?: Excerpt;
}

function kindOf({ accessFlags, attributes }: ClassFile): ClassHeader["kind"] {
  if (accessFlags & Acc.MODULE) return "module";
  if (accessFlags & Acc.ANNOTATION) return "annotation";
  if (accessFlags & Acc.INTERFACE) return "interface";
  if (accessFlags & Acc.ENUM) return "enum";
  return findAttribute(attributes, "Record") ? "record" : "class";
}

export function classHeader({ classFile, excerpt, names }: ClassContext): ClassHeader {
  const { major, minor, fault, kotlinMetadataVersion } = summariseClass(classFile.bytes);
  const original = names?.mapping.className(classFile.name ?? "");
  const firstFault = classFile.fault ?? fault;
  return {
    kind: kindOf(classFile),
    excerpt,
    originalName: original && original !== classFile.name ? original.replaceAll("/", ".") : undefined,
    ...(major > 0 && {
      version: { major, minor, preview: isPreview(major, minor) },
      versionNote: versionNote(major, minor),
    }),
    kotlin: kotlinMetadataVersion?.slice(0, 2).join("."),
    fault: firstFault && visible(firstFault.message),
  };
}
