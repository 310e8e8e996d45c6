import {
  constantReferences,
  doubleToString,
  findAttribute,
  floatToString,
  referenceKindName,
  type BootstrapMethod,
  type Constant,
  type DynamicConstant,
} from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import type { DetailsLine, Rich } from "../rich.ts";
import { quoted, visible } from "../visible.ts";
import { shownMember, shownReference } from "./names.ts";
import { keyword, muted, numeral, poolLink, problem } from "./spans.ts";
import { classText, descriptorText, qualifiedName } from "./types.ts";

/** Dynamic constants can nest as deep as the pool is long. */
const MAX_TREE_DEPTH = 12;
const MAX_TREE_LINES = 500;
const TREE_TEXT_LENGTH = 200;

/** Stands for a reference to something other than the `expected` kind of entry. */
export function badReference({ classFile }: ClassContext, index: number, expected: string): Rich {
  const found = classFile.pool.at(index)?.kind;
  return [problem(found ? `<#${index} is ${found}, not ${expected}>` : `<no constant #${index}>`)];
}

/** The Utf8 entry at `index`, shown by `show`. */
export function utf8Text(context: ClassContext, index: number, show?: (text: string) => Rich): Rich {
  const text = context.classFile.pool.tryUtf8(index);
  if (text === undefined) return badReference(context, index, "Utf8");
  return show ? show(text) : [visible(text)];
}

export function stringText(text: string): Rich {
  return [{ text: quoted(text), tone: "string" }];
}

/** The Class entry at `index`. */
export function classRefText(context: ClassContext, index: number): Rich {
  const entry = context.classFile.pool.tryGet(index, "Class");
  return entry ? valueText(context, entry) : badReference(context, index, "Class");
}

/** At most `length` characters, and an ellipsis if there were more. */
export function abbreviate(rich: Rich, length: number): Rich {
  let room = length;
  for (const [at, part] of rich.entries()) {
    const whole = typeof part === "string" ? part : part.text;
    if (whole.length > room) {
      const text = whole.slice(0, room).replace(/[\ud800-\udbff]$/, "");
      return [...rich.slice(0, at), typeof part === "string" ? text : { ...part, text }, muted("…")];
    }
    room -= whole.length;
  }
  return rich;
}

/** Only a reference says whose member this is, so only it can give the `original` name. */
function nameAndTypeText(context: ClassContext, index: number, original?: string): Rich {
  const entry = context.classFile.pool.tryGet(index, "NameAndType");
  if (!entry) return badReference(context, index, "NameAndType");
  return [
    ...utf8Text(context, entry.nameIndex, (name) => [{ text: visible(original ?? name), tone: "member" }]),
    ...utf8Text(context, entry.descriptorIndex, (descriptor) => [
      ...(descriptor.startsWith("(") ? [] : [": "]),
      ...descriptorText(context, descriptor),
    ]),
  ];
}

function handleTargetText(context: ClassContext, index: number): Rich {
  const entry = context.classFile.pool.at(index);
  return entry && "classIndex" in entry ? valueText(context, entry) : badReference(context, index, "a member");
}

function bootstrapOf(
  { classFile }: ClassContext,
  { bootstrapMethodIndex }: DynamicConstant<"Dynamic" | "InvokeDynamic">,
): BootstrapMethod | undefined {
  return findAttribute(classFile.attributes, "BootstrapMethods")?.methods[bootstrapMethodIndex];
}

/** Names the bootstrap method but not its arguments, which may lead back to this entry. */
function dynamicText(context: ClassContext, entry: DynamicConstant<"Dynamic" | "InvokeDynamic">): Rich {
  const { pool } = context.classFile;
  const handle = pool.tryGet(bootstrapOf(context, entry)?.methodHandleIndex ?? 0, "MethodHandle");
  const method = handle && pool.tryMemberRef(handle.referenceIndex);
  const bootstrap = method
    ? [...classText(context, method.owner), muted(`.${visible(shownMember(context, method))}`)]
    : [problem(`<unreadable bootstrap method ${entry.bootstrapMethodIndex}>`)];
  return [...nameAndTypeText(context, entry.nameAndTypeIndex), muted(" via "), ...bootstrap];
}

/** Each reference is followed only to the kind that belongs there, so no cycle can form. */
function valueText(context: ClassContext, entry: Constant): Rich {
  switch (entry.kind) {
    case "Utf8":
      return entry.value === "" ? [muted("(empty)")] : [visible(entry.value)];
    case "Integer":
      return [numeral(entry.value)];
    case "Long":
      return [numeral(`${entry.value}L`)];
    case "Float":
      return [numeral(floatToString(entry.value) + (Number.isFinite(entry.value) ? "f" : ""))];
    case "Double":
      return [numeral(doubleToString(entry.value))];
    case "String":
      return utf8Text(context, entry.stringIndex, stringText);
    case "Class":
      return utf8Text(context, entry.nameIndex, (name) => classText(context, name));
    case "Module":
      return utf8Text(context, entry.nameIndex);
    case "Package":
      return utf8Text(context, entry.nameIndex, (name) => [qualifiedName(name)]);
    case "Fieldref":
    case "Methodref":
    case "InterfaceMethodref":
      return [
        ...classRefText(context, entry.classIndex),
        ".",
        ...nameAndTypeText(context, entry.nameAndTypeIndex, shownReference(context, entry.index)),
      ];
    case "NameAndType":
      return nameAndTypeText(context, entry.index);
    case "MethodType":
      return utf8Text(context, entry.descriptorIndex, (descriptor) => descriptorText(context, descriptor));
    case "MethodHandle":
      return [keyword(referenceKindName(entry.referenceKind)), " ", ...handleTargetText(context, entry.referenceIndex)];
    case "Dynamic":
    case "InvokeDynamic":
      return dynamicText(context, entry);
  }
}

/** The resolved value of any entry: `List.add(Object): boolean`, `"text"`, `12L`. */
export function constantText(context: ClassContext, index: number): Rich {
  const entry = context.classFile.pool.at(index);
  return entry ? valueText(context, entry) : badReference(context, index, "a constant");
}

/** The entries that one refers to. For a dynamic one, also its bootstrap method and arguments. */
function childrenOf(context: ClassContext, entry: Constant): number[] {
  const bootstrap = "bootstrapMethodIndex" in entry ? bootstrapOf(context, entry) : undefined;
  const direct = constantReferences(entry).map(({ index }) => index);
  return bootstrap ? [...direct, bootstrap.methodHandleIndex, ...bootstrap.arguments] : direct;
}

/** An entry and, indented, all that it refers to. An entry that comes twice is unfolded once. */
export function constantTree(context: ClassContext, index: number): DetailsLine[] {
  const lines: DetailsLine[] = [];
  const unfolded = new Set<number>();
  function visit(at: number, depth: number): void {
    if (lines.length === MAX_TREE_LINES) lines.push({ value: [muted("… and more")] });
    if (lines.length > MAX_TREE_LINES) return;
    const entry = context.classFile.pool.at(at);
    if (!entry) {
      lines.push({ depth, value: constantText(context, at) });
      return;
    }
    const children = childrenOf(context, entry);
    const unfold = children.length > 0 && !unfolded.has(at) && depth < MAX_TREE_DEPTH;
    // The lines below an unfolded entry spell out its value.
    const value = unfold ? [] : [" ", ...abbreviate(valueText(context, entry), TREE_TEXT_LENGTH)];
    lines.push({ depth, value: [poolLink(at), " ", muted(entry.kind), ...value] });
    if (!unfold) return;
    unfolded.add(at);
    for (const child of children) visit(child, depth + 1);
  }
  visit(index, 0);
  return lines;
}
