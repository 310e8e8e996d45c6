import { constantReferences, type Constant } from "../../classfile/index.ts";
import { resolveMember } from "../bytecode/resolve-member.ts";
import type { ClassContext } from "../class-context.ts";
import { locationLine } from "../class/parts.ts";
import { bootstrapLink } from "../class/row-id.ts";
import { abbreviate, constantText, constantTree } from "../format/constants.ts";
import { shownClass, shownMember } from "../format/names.ts";
import { hex, muted } from "../format/spans.ts";
import { qualified } from "../format/types.ts";
import { plainText, type Details, type DetailsLine, type Rich } from "../rich.ts";
import { constantUsagesLines } from "../usages-link.ts";
import { visible } from "../visible.ts";
import { KIND_PURPOSES } from "./kind-purposes.ts";
import type { PoolRow } from "./pool-row.ts";
import { usedBySections, usesOf } from "./used-by.ts";

/** More than a cell shows. The details have the rest. */
const CELL_LENGTH = 300;

interface PoolTable {
  readonly rows: readonly PoolRow[];
  /** Set if a fault cut the pool short. */
  readonly problem: string | undefined;
}

function rowOf(context: ClassContext, entry: Constant): PoolRow {
  const { index, kind } = entry;
  const whole = constantText(context, index);
  const shown = abbreviate(kind === "Class" ? qualified(whole) : whole, CELL_LENGTH);
  const [first, second] = constantReferences(entry);
  return {
    index,
    kind,
    // A Utf8 stays whole, so that the filter finds any text in the class. Any number of others may repeat it.
    text: plainText(kind === "Utf8" ? whole : qualified(shown)),
    value: shown.length === 1 && typeof shown[0] === "string" ? "" : JSON.stringify(shown),
    first: first?.index ?? -1,
    second: second?.index ?? -1,
    bootstrap: "bootstrapMethodIndex" in entry ? JSON.stringify(bootstrapLink(entry.bootstrapMethodIndex)) : "",
    uses: usesOf(context.classFile, index).length,
  };
}

export function poolView(context: ClassContext): PoolTable {
  const { pool, fault, sections } = context.classFile;
  const cutShort = fault && sections.header === undefined;
  // An excerpt holds an empty Utf8 in place of each constant that it leaves out.
  const isLeftOut = (entry: Constant): boolean =>
    entry.kind === "Utf8" && entry.value === "" && usesOf(context.classFile, entry.index).length === 0;
  const entries = context.excerpt ? pool.entries().filter((entry) => !isLeftOut(entry)) : pool.entries();
  return {
    rows: entries.map((entry) => rowOf(context, entry)),
    problem: cutShort ? "Reading stopped at a fault, so constants may be missing and uses are not known." : undefined,
  };
}

async function declarationLines(context: ClassContext, entry: Constant): Promise<DetailsLine[]> {
  const { pool } = context.classFile;
  const index = entry.kind === "MethodHandle" ? entry.referenceIndex : entry.index;
  const member = pool.tryMemberRef(index);
  if (!member) return [];
  const to = await resolveMember(context, index);
  const home = to && "name" in to ? shownClass(context, to.name.replaceAll(".", "/")) : undefined;
  const owner = home === undefined ? "" : `${home.slice(home.lastIndexOf("/") + 1)}.`;
  const value: Rich = to
    ? [{ text: visible(owner + shownMember(context, member)), to }]
    : [muted("Not in the open files")];
  return [{ label: "Declaration", value }];
}

function bits(value: bigint | number, digits: number): DetailsLine[] {
  return [{ label: "Bits", value: [hex(value, digits)] }];
}

function encodingLines(entry: Constant): DetailsLine[] {
  switch (entry.kind) {
    case "Integer":
      return bits(entry.value >>> 0, 8);
    case "Long":
      return bits(BigInt.asUintN(64, entry.value), 16);
    case "Float":
      return bits(entry.bits, 8);
    case "Double":
      return bits(entry.bits, 16);
    default:
      return [];
  }
}

function absentDetails({ classFile: { pool } }: ClassContext, index: number): Details {
  const before = pool.at(index - 1)?.kind;
  const summary =
    before === "Long" || before === "Double"
      ? `The second index of the ${before} at #${index - 1}. It holds nothing.`
      : "This class has no such constant.";
  return { title: [`#${index}`], summary, sections: [] };
}

export async function poolDetails(context: ClassContext, index: number): Promise<Details> {
  const entry = context.classFile.pool.at(index);
  if (!entry) return absentDetails(context, index);
  const references = constantTree(context, index)
    .slice(1)
    .map((line) => ({ ...line, depth: (line.depth ?? 1) - 1 }));
  const facts = [
    ...(await declarationLines(context, entry)),
    ...encodingLines(entry),
    locationLine(entry),
    ...constantUsagesLines(context, index),
  ];
  return {
    title: [`#${index} ${entry.kind}`],
    summary: KIND_PURPOSES[entry.kind],
    sections: [
      { heading: "Value", lines: [{ value: qualified(constantText(context, index)) }, ...facts] },
      ...(references.length === 0 ? [] : [{ heading: "Refers to", lines: references }]),
      ...usedBySections(context, index),
    ],
  };
}
