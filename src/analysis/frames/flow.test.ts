import fc from "fast-check";
import { expect, test } from "vitest";
import { parseClass } from "../../classfile/index.ts";
import { classIn } from "../../classfile/test-support.ts";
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

test("in a damaged class, no instruction is both unreachable and given a frame, and nothing throws", () => {
  const sound = classIn("classes/java.jar", "demo/Flow.class");
  const damage = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 8 });
  const property = fc.property(damage, (changes) => {
    const bytes = sound.slice();
    for (const [at, byte] of changes) bytes[at] = byte;
    for (const flow of resultsOf(bytes)) {
      if (flow.kind !== "flow") continue;
      for (let pc = 0; pc < 64; pc++) if (flow.stepAt(pc)) expect(flow.unreachable.has(pc)).toBe(false);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});
