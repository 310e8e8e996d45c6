import { basicBlocks, controlFlow } from "../../analysis/blocks.ts";
import { bytecodeView } from "../bytecode/bytecode-view.ts";
import { caughtText, codeOf, findMethod, type MethodCode } from "../bytecode/method-code.ts";
import type { CodeRow, Listing } from "../bytecode/rows.ts";
import type { ClassContext } from "../class-context.ts";
import { abbreviate } from "../format/constants.ts";
import { grouped } from "../format/numbers.ts";
import { plainText } from "../rich.ts";
import { exceptionEdges, flowEdge } from "./edges.ts";
import type { GraphRow, GraphView } from "./model.ts";

const OPERAND_LENGTH = 52;
const LIMITS = { "basic blocks": 600, edges: 1200, "exception table entries": 2000 };

function tooMany(what: keyof typeof LIMITS, count: number): GraphView["body"] | undefined {
  if (count <= LIMITS[what]) return undefined;
  return { kind: "large", reason: `It has ${grouped(count)} ${what}, and the limit is ${grouped(LIMITS[what])}.` };
}

function graphRow({ pc, mnemonic, category, operand }: CodeRow): GraphRow {
  const short = abbreviate(operand, OPERAND_LENGTH);
  return { pc, mnemonic, category, operand: short, title: short === operand ? undefined : plainText(operand) };
}

function graphOf(context: ClassContext, code: MethodCode, listing: Listing): GraphView["body"] {
  const guards = code.attribute.exceptionTable;
  const blocks = basicBlocks(code.instructions, guards);
  if (blocks.length === 0) return { kind: "none" };
  const refusal = tooMany("basic blocks", blocks.length) ?? tooMany("exception table entries", guards.length);
  if (refusal) return refusal;

  const { flows, reachable } = controlFlow(blocks, guards);
  const catches = guards.map((guard) => ({ ...guard, caught: plainText(caughtText(context, guard.catchTypeIndex)) }));
  const endings = new Map(blocks.map(({ pc, last }) => [pc, last.opcode.mnemonic]));
  const edges = [
    ...flows.map((flow) => flowEdge(flow, endings.get(flow.from) ?? "")),
    ...exceptionEdges(blocks, catches),
  ];
  const rowAt = new Map(listing.rows.filter(({ category }) => category !== "case").map((row) => [row.pc, row]));
  return (
    tooMany("edges", edges.length) ?? {
      kind: "graph",
      edges,
      blocks: blocks.map(({ pc, last, instructions }) => {
        const { line, origin } = rowAt.get(pc) ?? {};
        const heading = [pc === last.pc ? `${pc}` : `${pc}–${last.pc}`];
        if (line !== undefined)
          heading.push(origin?.file ? `${origin.file}:${origin.line}` : `line ${origin?.line ?? line}`);
        if (pc === 0) heading.push("entry");
        if (!reachable.has(pc)) heading.push("unreachable");
        const rows = instructions.flatMap((instruction) => rowAt.get(instruction.pc) ?? []).map(graphRow);
        return { pc, heading: heading.join(" · "), reachable: reachable.has(pc), rows };
      }),
    }
  );
}

/** `key` is a name and descriptor. Undefined when the class has no such method. */
export async function graphView(context: ClassContext, key: string): Promise<GraphView | undefined> {
  const method = findMethod(context, key);
  const view = await bytecodeView(context, key);
  if (!method || !view) return undefined;
  const code = codeOf(context, method);
  return {
    declaration: view.declaration,
    fileName: `${context.classFile.name?.split("/").at(-1) ?? "class"}.${key.split("(")[0]}.svg`,
    faults: view.faults,
    body: code && view.body.kind === "code" ? graphOf(context, code, view.body) : { kind: "none" },
  };
}
