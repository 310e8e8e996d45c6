import type { ClassFile, Member } from "../../classfile/index.ts";
import { fieldKey, methodKey } from "../format/members.ts";
import type { Made } from "./made-candidate.ts";
import { RULES } from "./made-rules.ts";
import { outlineOf } from "./outline.ts";

export function isMethod({ descriptor }: Member): boolean {
  return descriptor.startsWith("(");
}

export function keyOf(member: Member): string {
  return isMethod(member) ? methodKey(member) : fieldKey(member);
}

/** Needs no other class. Undefined for a member that is as the source wrote it, and without Kotlin metadata. */
export function madeOf(file: ClassFile, member: Member): Made | undefined {
  const outline = outlineOf(file);
  if (!outline || file.name === undefined) return undefined;
  const { content } = outline.metadata;
  const declared = content.kind === "class" ? content : undefined;
  const companion = declared?.companion === undefined ? undefined : `${file.name}$${declared.companion}`;
  const key = keyOf(member);
  const candidate = {
    file,
    owner: file.name,
    member,
    key,
    outline,
    declared,
    companion,
    item: outline.owners.get(key),
  };
  for (const rule of RULES[isMethod(member) ? "method" : "field"]) {
    const found = rule(candidate);
    if (found) return found;
  }
  return undefined;
}
