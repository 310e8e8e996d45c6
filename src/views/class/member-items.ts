import { accessFlags, findAttribute, type Member } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { fieldDeclaration, fieldKey, memberName, methodDeclaration, methodKey } from "../format/members.ts";
import { shownMember } from "../format/names.ts";
import { counted, grouped } from "../format/numbers.ts";
import { keyword, muted } from "../format/spans.ts";
import { madeOf } from "../kotlin/made.ts";
import { labelSpan, originLines } from "../kotlin/origin-text.ts";
import { type KotlinOrigin, kotlinOrigin, memberLabel } from "../kotlin/origin.ts";
import { outlineOf } from "../kotlin/outline.ts";
import { joinRich, type Details, type DetailsLine, type Rich, type Target } from "../rich.ts";
import { usagesLines } from "../usages-link.ts";
import { elementText, literalText } from "./annotations.ts";
import { attributeSections } from "./attribute-lines.ts";
import { groupItem, item, shortened, type ClassRow, type Item } from "./item.ts";
import { attributeNotes } from "./notes.ts";
import { flagsText, flagWord, locationLine, utf8Line } from "./parts.ts";

type MemberKind = "field" | "method";

function keyOf(kind: MemberKind, member: Member): string {
  return kind === "field" ? fieldKey(member) : methodKey(member);
}

function positionOf(kind: MemberKind, member: Member): { field: string } | { method: string } {
  return kind === "field" ? { field: fieldKey(member) } : { method: methodKey(member) };
}

/** The members by row id. A malformed class can declare one twice; the address names the first. */
function membersById({ classFile }: ClassContext, kind: MemberKind): Map<string, Member> {
  const members = new Map<string, Member>();
  for (const [at, member] of (kind === "field" ? classFile.fields : classFile.methods).entries()) {
    const id = `${kind}:${keyOf(kind, member)}`;
    members.set(members.has(id) ? `${kind}.${at}` : id, member);
  }
  return members;
}

function declaration(context: ClassContext, kind: MemberKind, member: Member): Rich {
  if (kind === "field") {
    const constant = findAttribute(member.attributes, "ConstantValue");
    const value = constant ? [" = ", ...literalText(context, constant.valueIndex, member.descriptor)] : [];
    return [...fieldDeclaration(context, member), ...value];
  }
  const fallback = findAttribute(member.attributes, "AnnotationDefault");
  const value = fallback ? [" ", keyword("default"), " ", ...elementText(context, fallback.value)] : [];
  return [...methodDeclaration(context, member), ...value];
}

function bytecodeOf(kind: MemberKind, member: Member): Target | undefined {
  return kind === "method" ? { view: "bytecode", method: methodKey(member) } : undefined;
}

/** The row's way to the Kotlin tab. The details also follow members whose declaration takes a search. */
function kotlinOf({ classFile, classPath }: ClassContext, kind: MemberKind, member: Member): Target | undefined {
  const position = positionOf(kind, member);
  const declared = outlineOf(classFile)?.owners.get(keyOf(kind, member));
  if (declared) return { view: "kotlin", row: declared.id };
  const made = madeOf(classFile, member);
  const [companion] = made?.kind === "companionField" || made?.kind === "jvmStatic" ? made.sources() : [];
  const address = companion && classPath.addressOf(companion.owner);
  return address && { ...address, view: "kotlin", ...position };
}

function memberDetails(context: ClassContext, kind: MemberKind, member: Member, origin: KotlinOrigin = {}): Details {
  const bytecode = bytecodeOf(kind, member);
  const lines: DetailsLine[] = [
    ...originLines(origin),
    utf8Line(context, "Name", member.nameIndex),
    utf8Line(context, "Descriptor", member.descriptorIndex),
    { label: "Flags", value: flagsText(member.accessFlags, kind) },
    locationLine(member),
    ...usagesLines(context.classFile.name, positionOf(kind, member)),
  ];
  if (bytecode) lines.unshift({ label: "Go to", value: [{ text: "Bytecode", to: bytecode }] });
  const scope = { ...context, method: kind === "method" ? methodKey(member) : undefined };
  return {
    title: declaration(context, kind, member),
    summary: origin.label?.explanation,
    sections: [{ lines }, ...attributeSections(scope, member.attributes)],
  };
}

function memberRow(context: ClassContext, kind: MemberKind, id: string, member: Member): ClassRow {
  const name = [memberName(shownMember(context, member), bytecodeOf(kind, member))];
  const row = { id, name, value: declaration(context, kind, member) };
  const repeated = !id.startsWith(`${kind}:`);
  return repeated ? row : { ...row, member: positionOf(kind, member) };
}

function memberItem(context: ClassContext, kind: MemberKind, id: string, member: Member): Item {
  const kotlin = kotlinOf(context, kind, member);
  const label = memberLabel(context.classFile, member);
  const unspoken = accessFlags(member.accessFlags, kind).filter((flag) => !flag.keyword && flag.name !== "ACC_VARARGS");
  const notes: Rich[] = [
    kotlin ? [{ text: "Kotlin", title: "Its Kotlin declaration", to: kotlin }] : [],
    label ? [labelSpan(label)] : [],
    attributeNotes(context, member.attributes),
    ...unspoken.map(({ name }) => flagWord(name)).map((word) => (word === label?.text ? [] : [muted(word)])),
  ].filter((note) => note.length > 0);
  const row = { ...memberRow(context, kind, id, member), notes: joinRich(notes, " ") };
  return item(row, () => memberDetails(context, kind, member));
}

/** The heading over the fields or the methods, if there are any. */
export function memberHeading({ classFile }: ClassContext, kind: MemberKind): Item[] {
  const [name, { length }] = kind === "field" ? ["Fields", classFile.fields] : ["Methods", classFile.methods];
  const summary = "Declared by this class, in the order of the file. Inherited members are not listed.";
  const details = (): Details => ({ title: [counted(length, kind)], summary, sections: [] });
  return length === 0 ? [] : [groupItem(`${kind}s`, `${name} (${grouped(length)})`, details)];
}

export function memberItems(context: ClassContext, kind: MemberKind): Item[] {
  return Array.from(membersById(context, kind), ([id, member]) => memberItem(context, kind, id, member));
}

/** Without notes, for which all of the Kotlin metadata would have to be decoded. */
export function firstMemberRows(context: ClassContext, kind: MemberKind, count: number): ClassRow[] {
  const first = [...membersById(context, kind)].slice(0, count);
  return first.map(([id, member]) => shortened(memberRow(context, kind, id, member)));
}

/** The details of one member, without building the rows of the others. */
export async function findMemberDetails(
  context: ClassContext,
  kind: MemberKind,
  rowId: string,
): Promise<Details | undefined> {
  const member = membersById(context, kind).get(rowId);
  return member && memberDetails(context, kind, member, await kotlinOrigin(context, member));
}
