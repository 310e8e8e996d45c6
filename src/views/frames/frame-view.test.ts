import { expect, test } from "vitest";
import { classWithCode } from "../../analysis/frames/test-code.ts";
import type { ClassContext } from "../class-context.ts";
import { plainText } from "../rich.ts";
import { contextOf, demo } from "../test-support.ts";
import { frameSections } from "./frame-view.ts";

function linesAt(context: ClassContext, name: string, pc: number): string[] {
  const method = context.classFile.methods.find((candidate) => candidate.name === name);
  const sections = method ? frameSections(context, method, pc) : [];
  return sections.flatMap(({ heading, lines }) =>
    lines.map(({ label = "", value }) => `${heading}|${label}|${plainText(value)}`),
  );
}

test("a store shows what is popped, and the variable that gets its first value", () => {
  expect(linesAt(demo("Flow"), "loop", 3)).toEqual([
    "Stack before|top|int (popped)",
    "Stack after||empty",
    "Locals|0|values: int[]",
    expect.stringMatching(/^Locals\|1\|\w+: int$/),
    "Locals|2|i: unset → int (written)",
  ]);
});

test("the super constructor initialises this", () => {
  expect(linesAt(demo("Flow"), "<init>", 1)).toContain("Locals|0|this: uninitialized this → Flow");
});

test("a problem comes first, and dead code says that it is dead", () => {
  const context = contextOf(classWithCode({ code: "pop return nop" }));
  expect(linesAt(context, "m", 0)[0]).toMatch(/^Problem\|\|Stack underflow/);
  expect(linesAt(context, "m", 2)).toEqual([expect.stringContaining("Unreachable")]);
});
