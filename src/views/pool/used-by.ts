import { findAttribute, poolUses, type ClassFile, type PoolUse } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { attributeRowId, bootstrapLink } from "../class/row-id.ts";
import { abbreviate, constantText } from "../format/constants.ts";
import { fieldKey, memberName, methodKey } from "../format/members.ts";
import { counted, grouped } from "../format/numbers.ts";
import { muted, poolLink } from "../format/spans.ts";
import type { DetailsLine, DetailsSection, Rich, Span } from "../rich.ts";
import { visible } from "../visible.ts";
import { shownMember } from "../format/names.ts";

const USER_LENGTH = 120;

/** Every entry of a full pool can refer to the same one, and so long a list would stall the page. */
const MAX_USES = 5000;

export function usesOf(classFile: ClassFile, index: number): readonly PoolUse[] {
  return poolUses(classFile).get(index) ?? [];
}

/** The position in BootstrapMethods of the entry that holds a use. */
function bootstrapHolding(classFile: ClassFile, { site, attributes, offset }: PoolUse): number | undefined {
  if (site.kind !== "class" || attributes[0] !== "BootstrapMethods") return undefined;
  const methods = findAttribute(classFile.attributes, "BootstrapMethods")?.methods ?? [];
  const at = methods.findIndex(({ start, end }) => start <= offset && offset < end);
  return at < 0 ? undefined : at;
}

function classUser(classFile: ClassFile, use: PoolUse, index: number): Span {
  const bootstrap = bootstrapHolding(classFile, use);
  if (bootstrap !== undefined) return bootstrapLink(bootstrap);
  const { attributes, thisClass, superClass, interfaces } = classFile;
  const attribute = attributes.find(({ start, end }) => start <= use.offset && use.offset < end);
  if (attribute) {
    return { text: visible(attribute.name), to: { view: "class", row: attributeRowId(attributes, attribute) } };
  }
  const supertype = index === superClass ? "superclass" : `interface.${interfaces.indexOf(index)}`;
  return { text: "This class", to: { view: "class", row: index === thisClass ? "name" : supertype } };
}

function userText(context: ClassContext, use: PoolUse, index: number): Rich {
  const { classFile } = context;
  const { site, role, attributes } = use;
  const within = site.kind === "class" ? attributes.slice(1) : attributes;
  const as = muted(` ${visible([within.at(-1), role].filter(Boolean).join(" "))}`);
  if (site.kind === "class") return [classUser(classFile, use, index), as];
  if (site.kind === "constant") {
    const value = abbreviate(constantText(context, site.index), USER_LENGTH);
    return [poolLink(site.index), muted(` ${classFile.pool.at(site.index)?.kind} `), ...value];
  }
  const member = (site.kind === "field" ? classFile.fields : classFile.methods)[site.position];
  if (!member) return [as];
  const method = methodKey(member);
  const name = {
    ...memberName(shownMember(context, member)),
    title: visible(site.kind === "field" ? fieldKey(member) : method),
  };
  if (site.kind === "instruction") {
    const to = { view: "bytecode", method, pc: site.pc } as const;
    return [{ ...name, text: `${name.text} @${site.pc}`, to }, muted(` ${role}`)];
  }
  return [
    { ...name, to: { view: "class", ...(site.kind === "field" ? { field: fieldKey(member) } : { method }) } },
    as,
  ];
}

/** The dynamic constants that each bootstrap method links. */
function dynamicsByBootstrap({ pool }: ClassFile): Map<number, number[]> {
  const dynamics = new Map<number, number[]>();
  for (const entry of pool.entries()) {
    if (!("bootstrapMethodIndex" in entry)) continue;
    const linked = dynamics.get(entry.bootstrapMethodIndex) ?? [];
    linked.push(entry.index);
    dynamics.set(entry.bootstrapMethodIndex, linked);
  }
  return dynamics;
}

/** The instructions whose operand leads to the entry through other constants or a bootstrap method. */
function indirectUses(classFile: ClassFile, index: number): { use: PoolUse; through: number }[] {
  const dynamics = dynamicsByBootstrap(classFile);
  const found: { use: PoolUse; through: number }[] = [];
  // A set visits what is added while it is walked, and each entry once, so cycles end.
  const reached = new Set([index]);
  for (const through of reached) {
    for (const use of usesOf(classFile, through)) {
      if (use.site.kind === "constant") reached.add(use.site.index);
      if (use.site.kind === "instruction" && through !== index) found.push({ use, through });
      const bootstrap = bootstrapHolding(classFile, use);
      if (bootstrap === undefined) continue;
      for (const dynamic of dynamics.get(bootstrap) ?? []) reached.add(dynamic);
      dynamics.delete(bootstrap);
    }
  }
  return found.toSorted((a, b) => a.use.offset - b.use.offset);
}

function section<Use>(heading: string, uses: readonly Use[], show: (use: Use) => Rich): DetailsSection[] {
  const lines: DetailsLine[] = uses.slice(0, MAX_USES).map((use) => ({ value: show(use) }));
  if (uses.length > MAX_USES) lines.push({ value: [muted(`… ${counted(uses.length - MAX_USES, "more use")}`)] });
  return lines.length === 0 ? [] : [{ heading: `${heading} (${grouped(uses.length)})`, lines }];
}

export function usedBySections(context: ClassContext, index: number): DetailsSection[] {
  const direct = usesOf(context.classFile, index);
  if (direct.length === 0) {
    return [{ heading: "Used by", lines: [{ value: [muted("Nothing that could be read refers to it.")] }] }];
  }
  return [
    ...section("Used by", direct, (use) => userText(context, use, index)),
    ...section("Reached indirectly by", indirectUses(context.classFile, index), ({ use, through }) => [
      ...userText(context, use, through),
      " ",
      poolLink(through),
    ]),
  ];
}
