// Offsets are those that `javap -c` prints for the fixtures.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { file, scanned } from "../../workspace/test-support.ts";
import { entryId } from "../../workspace/source.ts";
import type { ClassContext } from "../class-context.ts";
import { contextOf, demo } from "../test-support.ts";
import { graphView } from "./graph-view.ts";
import type { Graph } from "./model.ts";
import { branches, classWithCode } from "./test-support.ts";

async function graphOf(context: ClassContext, key: string): Promise<Graph> {
  const body = (await graphView(context, key))?.body;
  if (body?.kind !== "graph") throw new Error(`${key} has no graph`);
  return body;
}

const flow = (key: string): Promise<Graph> => graphOf(demo("Flow"), key);
const built = (code: number[], guards?: number[][]): Promise<Graph> =>
  graphOf(contextOf(classWithCode(code, guards)), "m()V");
const edgesOf = ({ edges }: Graph): string[] => edges.map(({ from, to, label }) => `${from}>${to} ${label}`.trim());
const unreachable = ({ blocks }: Graph): number[] => blocks.filter(({ reachable }) => !reachable).map(({ pc }) => pc);

test("a loop splits at each jump and each target", async () => {
  const graph = await flow("loop([I)I");
  expect(graph.blocks.map(({ rows }) => rows.map(({ pc }) => pc))).toEqual([
    [0, 1, 2, 3],
    [4, 5, 6, 7],
    [10, 11, 12, 13],
    [16],
    [19, 20, 21, 22, 23, 24],
    [25, 28],
    [31, 32],
  ]);
  expect(edgesOf(graph)).toEqual(["0>4", "4>10 <", "4>31 >=", "10>16 < 0", "10>19 >= 0", "16>25", "19>25", "25>4"]);
});

// JVMS 6.5
test.each([
  ["ifeq", 0x99, "== 0", "!= 0"],
  ["ifne", 0x9a, "!= 0", "== 0"],
  ["iflt", 0x9b, "< 0", ">= 0"],
  ["ifgt", 0x9d, "> 0", "<= 0"],
  ["if_icmple", 0xa4, "<=", ">"],
  ["if_acmpeq", 0xa5, "==", "!="],
  ["ifnull", 0xc6, "null", "not null"],
  ["ifnonnull", 0xc7, "not null", "null"],
])("the edges of %s say what holds on each", async (_, opcode, jumps, falls) => {
  expect(edgesOf(await built([opcode, 0, 4, 0xb1, 0xb1]))).toEqual([`0>3 ${falls}`, `0>4 ${jumps}`]);
});

test("a block of inlined code is headed by where that was written", async () => {
  const { indexed } = await scanned(file("shop.jar", readFileSync("fixtures/samples/shop.jar")));
  const cart = await indexed.loadClass(entryId(indexed.catalog.classesNamed("shop.Cart")[0]!));
  const { blocks } = await graphOf(cart, "lengths()Ljava/util/List;");
  const places = blocks.map(({ heading }) => heading.split(" · ")[1]);
  expect(places).toContain("_Collections.kt:1820");
  expect(places.filter((place) => place?.startsWith("line"))).toEqual(["line 10"]);
});

test("cases with one target share an edge", async () => {
  expect(edgesOf(await flow("table(I)Ljava/lang/String;"))).toEqual([
    "0>36 -1",
    "0>39 0",
    "0>42 1",
    "0>45 3",
    "0>48 2, default",
  ]);
});

test("exception edges name what is caught, and make their handlers reachable", async () => {
  const graph = await flow("guarded(Ljava/lang/String;)I");
  expect(graph.blocks.map(({ pc }) => pc)).toEqual([0, 5, 17, 20, 32, 34]);
  expect(edgesOf(graph).slice(3)).toEqual([
    "0>17 NumberFormatException | NullPointerException",
    "0>32 any",
    "17>32 any",
    "32>32 any",
  ]);
  expect(unreachable(graph)).toEqual([]);
});

test("a handler of many blocks gets one edge that names the range", async () => {
  const graph = await built([...branches(5), 0xbf], [[0, 20, 21]]);
  expect(edgesOf(graph).filter((edge) => edge.includes("any"))).toEqual(["0>21 any in 0–17"]);
});

test("each ret returns to the callers of its own subroutine", async () => {
  // 0 jsr 7; 3 jsr 7; 6 return; 7 astore_1; 8 jsr 13; 11 ret 1; 13 astore_2; 14 ret 2
  const graph = await built([0xa8, 0, 7, 0xa8, 0, 4, 0xb1, 0x4c, 0xa8, 0, 5, 0xa9, 1, 0x4d, 0xa9, 2]);
  expect(edgesOf(graph)).toEqual(["0>7 jsr", "3>7 jsr", "7>13 jsr", "11>3 ret", "11>6 ret", "13>11 ret"]);
  expect(unreachable(graph)).toEqual([]);
});

test("a dead loop and its handler are unreachable", async () => {
  // 0 return; 1 goto 1; 4 athrow
  expect(unreachable(await built([0xb1, 0xa7, 0, 0, 0xbf], [[1, 4, 4]]))).toEqual([1, 4]);
});

test("a jump into an instruction, or a fall off the end, gives no edge", async () => {
  expect(edgesOf(await built([0x03, 0x99, 0, 1]))).toEqual([]);
});

test("a method of too many blocks says how many", async () => {
  const view = await graphView(contextOf(classWithCode(branches(16_000))), "m()V");
  expect(view?.body).toEqual({ kind: "large", reason: "It has 16,001 basic blocks, and the limit is 600." });
});
