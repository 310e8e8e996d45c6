import type { ClassFile } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import type { Details, Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { declarationDetails } from "./declaration-details.ts";
import { declarationText } from "./declaration-text.ts";
import { headerDetails, type HeaderElement, headerElements } from "./header-text.ts";
import { memberLinker } from "./jvm-links.ts";
import { outlineOf } from "./outline.ts";

export interface KotlinRow {
  readonly id: string;
  readonly kind: string;
  /** What the Declaration column sorts by. */
  readonly name: string;
  readonly declaration: Rich;
  /** The first of the declaration's JVM members. */
  readonly jvm: Rich;
  /** All of them, as an address spells them. */
  readonly members: readonly string[];
}

export type KotlinView =
  | { readonly kind: "absent"; readonly reason: string; readonly declaration?: string }
  | {
      readonly kind: "present";
      readonly header: readonly HeaderElement[];
      readonly notes: readonly string[];
      readonly rows: readonly KotlinRow[];
    };

function whyAbsent({ fault, attributes }: ClassFile): string {
  const damage = fault ?? attributes.find((attribute) => attribute.kind === "Broken")?.fault;
  return damage
    ? `The part that can be read has no @kotlin.Metadata, but the class is damaged: ${visible(damage.message)}.`
    : "It was not compiled from Kotlin, or a shrinker removed its @kotlin.Metadata annotation.";
}

export async function kotlinView(context: ClassContext): Promise<KotlinView> {
  const { classFile, classPath } = context;
  const outline = outlineOf(classFile);
  if (context.excerpt) {
    const reason = "An excerpt leaves the metadata out. Drop the file to see all of it.";
    return { kind: "absent", reason, declaration: context.excerpt.kotlin && visible(context.excerpt.kotlin) };
  }
  if (!outline) return { kind: "absent", reason: whyAbsent(classFile) };
  const { metadata, items } = outline;
  const link = await memberLinker(context, metadata);
  return {
    kind: "present",
    header: headerElements(classPath, metadata.header),
    notes: metadata.notes.map(visible),
    rows: items.map(({ id, label, subject, members }) => ({
      id,
      kind: label,
      name: "name" in subject ? subject.name : "",
      declaration: declarationText(classPath, subject),
      jvm: members.slice(0, 1).map(link),
      members: members.map(({ key }) => key),
    })),
  };
}

/** Explains a row; without one, the header. */
export async function kotlinDetails(context: ClassContext, rowId: string | undefined): Promise<Details | undefined> {
  const outline = outlineOf(context.classFile);
  if (!outline) return undefined;
  const item = outline.items.find(({ id }) => id === rowId);
  if (!item) return headerDetails(context.classPath, outline.metadata);
  return declarationDetails(context.classPath, await memberLinker(context, outline.metadata), item);
}
