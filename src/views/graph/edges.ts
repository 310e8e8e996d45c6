import { covers, type Block, type Flow, type Guard } from "../../analysis/blocks.ts";
import { abbreviate } from "../format/constants.ts";
import { plainText } from "../rich.ts";
import type { GraphEdge } from "./model.ts";

const LABEL_LENGTH = 60;
/** A handler that covers more blocks gets one edge for each stretch of them. */
const EDGES_TO_A_HANDLER = 3;

const cut = (text: string): string => plainText(abbreviate([text], LABEL_LENGTH));

/** Runs of consecutive numbers, as first and last. */
function runsOf(numbers: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const open = runs.at(-1);
    if (open?.[1] === number - 1) open[1] = number;
    else runs.push([number, number]);
  }
  return runs;
}

/** By the end of a mnemonic: what holds when it jumps, and when it falls through. */
const CONDITIONS = new Map([
  ["eq", { true: "==", false: "!=" }],
  ["ne", { true: "!=", false: "==" }],
  ["lt", { true: "<", false: ">=" }],
  ["ge", { true: ">=", false: "<" }],
  ["gt", { true: ">", false: "<=" }],
  ["le", { true: "<=", false: ">" }],
  ["null", { true: "null", false: "not null" }],
  ["nonnull", { true: "not null", false: "null" }],
]);

function conditionOf(mnemonic: string, outcome: "true" | "false"): string {
  const condition = CONDITIONS.get(mnemonic.replace(/^if(_[ai]cmp)?/, ""))?.[outcome] ?? "";
  return /cmp|null/.test(mnemonic) ? condition : `${condition} 0`;
}

function labelOf(flow: Flow, mnemonic: string): string {
  if (flow.kind === "true" || flow.kind === "false") return conditionOf(mnemonic, flow.kind);
  if (flow.kind !== "switch") return flow.kind === "next" || flow.kind === "goto" ? "" : flow.kind;
  const keys = runsOf(flow.keys).map(([low, high]) =>
    low === high ? low : `${low}${high - low > 1 ? ".." : ", "}${high}`,
  );
  return [...(keys.length > 0 ? [cut(keys.join(", "))] : []), ...(flow.isDefault ? ["default"] : [])].join(", ");
}

/** `mnemonic` is that of the instruction that the flow leaves. */
export function flowEdge(flow: Flow, mnemonic: string): GraphEdge {
  return { from: flow.from, to: flow.to, kind: flow.kind, label: labelOf(flow, mnemonic) };
}

interface Catch extends Guard {
  readonly caught: string;
}

export function exceptionEdges(blocks: readonly Block[], catches: readonly Catch[]): GraphEdge[] {
  const byHandler = new Map(blocks.map(({ pc }): [number, Catch[]] => [pc, []]));
  for (const entry of catches) byHandler.get(entry.handlerPc)?.push(entry);
  return [...byHandler].flatMap(([to, entries]) => {
    const covered = blocks.flatMap(({ pc }, at) => (entries.some((entry) => covers(entry, pc)) ? at : []));
    const stretches =
      covered.length > EDGES_TO_A_HANDLER ? runsOf(covered) : covered.map((at): [number, number] => [at, at]);
    return stretches.map(([first, last]): GraphEdge => {
      const [from, end] = [blocks[first]?.pc ?? 0, blocks[last]?.last.pc ?? 0];
      const types = new Set(
        entries.filter(({ startPc, endPc }) => startPc <= end && from < endPc).map(({ caught }) => caught),
      );
      return {
        from,
        to,
        kind: "exception",
        label: cut([...types].join(" | ")) + (first === last ? "" : ` in ${from}–${end}`),
      };
    });
  });
}
