import { expect, test } from "vitest";
import { parseClass } from "../../classfile/index.ts";
import { analyseFlow, type Flow, type FlowResult } from "./flow.ts";
import { BAD, GOOD, classWithCode, type MethodSpec } from "./test-code.ts";

function resultsOf(bytes: Uint8Array): FlowResult[] {
  const file = parseClass(bytes);
  return file.methods.map((method) => analyseFlow(file, method));
}

function flowOf(spec: MethodSpec): Flow {
  const [flow] = resultsOf(classWithCode(spec));
  if (flow?.kind !== "flow") throw new Error(`No flow: ${flow?.kind}`);
  return flow;
}

test.each(BAD)("reports the one problem of %j", (spec, pc, problem) => {
  expect([...flowOf(spec).problems]).toEqual([[pc, expect.stringContaining(problem)]]);
});

test.each(GOOD)("follows the types of %j", (spec, stack) => {
  const flow = flowOf(spec);
  const last = spec.code.split(" ").reduce((pc, word) => pc + (word.startsWith("@") ? 2 : 1), -1);
  const found = flow.stepAt(last)?.before.stack.map((value) => ("names" in value ? value.names.join("|") : value.kind));
  expect(found?.join(" ")).toBe(stack);
  expect(flow.problems.size).toBe(0);
});

test("code that no path leads to is unreachable, as is the handler that covers only it", () => {
  expect([...flowOf({ code: "goto 0 5 iadd athrow return", handlers: [[3, 4, 4]] }).unreachable]).toEqual([3, 4]);
});

test("nothing is called unreachable when a path leads into code that cannot be decoded", () => {
  expect(flowOf({ code: "goto 0 4 return 254" }).unreachable.size).toBe(0);
});

test("a method of the greatest length with the last local set is analysed", () => {
  const code = `iconst_0 wide istore 255 254 ${"nop ".repeat(65_529)}return`;
  expect(flowOf({ code, maxLocals: 65_535 }).stepAt(65_534)?.before.locals[65_534]).toEqual({ kind: "int" });
});

test("65,535 locals at each of 21,000 jumps are too large", () => {
  const code = `iconst_0 wide istore 255 254 ${"goto 0 3 ".repeat(21_000)}return`;
  expect(resultsOf(classWithCode({ code, maxLocals: 65_535 }))).toEqual([{ kind: "tooLarge" }]);
});

test("a subroutine that calls itself without end is too large", () => {
  expect(resultsOf(classWithCode({ code: "jsr 0 0" }))).toEqual([{ kind: "tooLarge" }]);
});
