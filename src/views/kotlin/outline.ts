import type { ClassFile } from "../../classfile/index.ts";
import {
  type Container,
  type EnumEntry,
  type KotlinClass,
  type KotlinConstructor,
  type KotlinContent,
  type KotlinFunction,
  type KotlinMetadata,
  type KotlinProperty,
  type KotlinTypeAlias,
  readKotlinMetadata,
} from "../../kotlin/index.ts";
import { type JvmMember, jvmMembersOf } from "./jvm-members.ts";

/** A class that the metadata only names. A part has an internal JVM name, the others a Kotlin class name. */
interface Mention {
  readonly kind: "companion" | "nested class" | "subclass" | "part";
  readonly name: string;
}

export type Subject =
  KotlinClass | KotlinConstructor | KotlinFunction | KotlinProperty | KotlinTypeAlias | EnumEntry | Mention;

export interface OutlineItem {
  /** Appears in addresses: the label and a position, as in `function.2`. */
  readonly id: string;
  readonly label: string;
  readonly subject: Subject;
  readonly members: readonly JvmMember[];
}

/** A class's metadata as a flat list, in the order of the panel. */
export interface Outline {
  readonly metadata: KotlinMetadata;
  readonly items: readonly OutlineItem[];
  /** By a method or field as an address spells it. */
  readonly owners: ReadonlyMap<string, OutlineItem>;
}

type Group = readonly [label: string, subjects: readonly Subject[]];

function mentions(kind: Mention["kind"], names: readonly string[]): Group {
  return [kind, names.map((name) => ({ kind, name }))];
}

function containerGroups(container: Container): Group[] {
  return [
    ["property", container.properties],
    ["function", container.functions],
    ["typealias", container.typeAliases],
    ["local property", container.localDelegatedProperties],
  ];
}

function groupsOf(content: KotlinContent): Group[] {
  switch (content.kind) {
    case "class": {
      const { companion, nestedClasses } = content;
      const nested = (name: string): string => `${content.name}.${name}`;
      return [
        ["class", [content]],
        ["constructor", content.constructors],
        ["enum entry", content.enumEntries],
        ...containerGroups(content),
        mentions("companion", companion === undefined ? [] : [nested(companion)]),
        mentions("nested class", nestedClasses.filter((name) => name !== companion).map(nested)),
        mentions("subclass", content.sealedSubclasses),
      ];
    }
    case "file":
      return containerGroups(content);
    case "synthetic":
      return [["lambda", content.lambda ? [content.lambda] : []]];
    case "facade":
      return [mentions("part", content.parts)];
    case "unreadable":
      return [];
  }
}

function buildOutline(classFile: ClassFile): Outline | undefined {
  const metadata = readKotlinMetadata(classFile);
  if (!metadata) return undefined;
  const items = groupsOf(metadata.content).flatMap(([label, subjects]) =>
    subjects.map((subject, at) => ({
      id: `${label.replace(" ", "-")}.${at}`,
      label,
      subject,
      members: jvmMembersOf(classFile, subject),
    })),
  );
  const owners = new Map(items.flatMap((item) => item.members.map(({ key }) => [key, item] as const)));
  return { metadata, items, owners };
}

const outlines = new WeakMap<ClassFile, Outline | undefined>();

/** Undefined for a class without metadata. */
export function outlineOf(classFile: ClassFile): Outline | undefined {
  if (!outlines.has(classFile)) outlines.set(classFile, buildOutline(classFile));
  return outlines.get(classFile);
}
