import type { ClassFile } from "../../classfile/index.ts";
import { type KotlinMetadata, METADATA_KIND } from "../../kotlin/index.ts";
import type { ClassContext } from "../class-context.ts";
import type { Details, DetailsLine, Rich } from "../rich.ts";
import { usagesLines } from "../usages-link.ts";
import { visible } from "../visible.ts";
import { declarationDetails } from "./declaration-details.ts";
import { declarationText } from "./declaration-text.ts";
import { declares } from "./jvm-members.ts";
import { headerDetails, type HeaderElement, headerElements } from "./header-text.ts";
import { type MemberLinker, memberLinker } from "./jvm-links.ts";
import { isMethod, keyOf } from "./made.ts";
import type { Links } from "./names.ts";
import { continuationOf, enclosingDeclaration, type KotlinOrigin, madeFor } from "./origin.ts";
import { type OutlineItem, outlineOf } from "./outline.ts";
import { outerTypeParameters } from "./type-parameters.ts";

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
  /** The method that the other tabs show for it. */
  readonly method: string | undefined;
}

export type KotlinView =
  | { readonly kind: "absent"; readonly reason: string; readonly declaration?: string }
  | {
      readonly kind: "present";
      readonly header: readonly HeaderElement[];
      readonly notes: readonly string[];
      readonly rows: readonly KotlinRow[];
      /** What to say if there are no rows. */
      readonly empty: string;
      /** For a class that the compiler made or that has no name, the declaration in which it is written. */
      readonly enclosing: KotlinOrigin["declaration"];
    };

function whyAbsent({ fault, attributes }: ClassFile): string {
  const damage = fault ?? attributes.find((attribute) => attribute.kind === "Broken")?.fault;
  return damage
    ? `The part that can be read has no @kotlin.Metadata, but the class is damaged: ${visible(damage.message)}.`
    : "It was not compiled from Kotlin, or a shrinker removed its @kotlin.Metadata annotation.";
}

function whyEmpty({ header, content, notes }: KotlinMetadata): string {
  if (header.k === METADATA_KIND.synthetic && header.d1.every((text) => text === ""))
    return "The compiler made this class, so it declares nothing.";
  return notes.length > 0 || content.kind === "unreadable"
    ? "No declaration could be read."
    : "The metadata of this class declares nothing.";
}

async function linksOf(context: ClassContext): Promise<Links> {
  return { addressOf: (name) => context.classPath.addressOf(name), typeParameters: await outerTypeParameters(context) };
}

/** The members that the metadata names, then what else the compiler made for the declaration. */
async function jvmLines(context: ClassContext, link: MemberLinker, item: OutlineItem): Promise<DetailsLine[]> {
  const continuation = await continuationOf(context, item.members[0]?.key ?? "");
  return [
    ...item.members.flatMap((member) => {
      const span = link(member);
      const home = span.to && "name" in span.to ? span.to.name : context.classFile.name;
      const usages = span.to ? usagesLines(home, { [member.kind]: member.key }) : [];
      return [{ label: member.role, value: [span] }, ...usages.map((line) => ({ ...line, label: "" }))];
    }),
    ...(continuation ? [{ label: "Continuation", value: [continuation] }] : []),
    ...madeFor(context.classFile, item).map(({ member, label }) => ({
      label: label.text.charAt(0).toUpperCase() + label.text.slice(1),
      value: [link({ kind: isMethod(member) ? "method" : "field", key: keyOf(member) })],
    })),
  ];
}

export async function kotlinView(context: ClassContext): Promise<KotlinView> {
  const { classFile, classPath } = context;
  const outline = outlineOf(classFile);
  if (context.excerpt) {
    const reason = "An excerpt leaves the metadata out. Open the whole file to see all of it.";
    return { kind: "absent", reason, declaration: context.excerpt.kotlin && visible(context.excerpt.kotlin) };
  }
  if (!outline) return { kind: "absent", reason: whyAbsent(classFile) };
  const { metadata, items } = outline;
  const link = await memberLinker(context, metadata);
  const links = await linksOf(context);
  return {
    kind: "present",
    empty: whyEmpty(metadata),
    enclosing: await enclosingDeclaration(context),
    header: headerElements(classPath, metadata.header),
    notes: metadata.notes.map(visible),
    rows: items.map(({ id, label, subject, members }) => ({
      id,
      kind: label,
      name: "name" in subject ? subject.name : "",
      declaration: declarationText(links, subject),
      jvm: members.slice(0, 1).map(link),
      members: members.map(({ key }) => key),
      method: members.find((member) => member.kind === "method" && declares(classFile, member))?.key,
    })),
  };
}

/** Explains a row; without one, the header. */
export async function kotlinDetails(context: ClassContext, rowId: string | undefined): Promise<Details | undefined> {
  const outline = outlineOf(context.classFile);
  if (!outline) return undefined;
  const item = outline.items.find(({ id }) => id === rowId);
  if (!item) return headerDetails(context.classPath, outline.metadata);
  const jvm = await jvmLines(context, await memberLinker(context, outline.metadata), item);
  return declarationDetails(await linksOf(context), item.subject, jvm);
}
