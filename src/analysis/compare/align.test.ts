import { expect, test } from "vitest";
import { align } from "./align.ts";
import type { Steps } from "./steps.ts";

/** A letter is an instruction, and a digit a jump to that position. */
function code(text: string): Steps {
  const steps = [...text].map((letter, pc) => {
    const jumps = /\d/.test(letter);
    return { kind: "case", key: jumps ? "jump" : letter, pc, targets: jumps ? [Number(letter)] : [] } as const;
  });
  return { steps, positions: new Map(steps.map(({ pc }) => [pc, pc])) };
}

const changes = (old: string, next: string) =>
  align({ old: code(old), new: code(next) }).lines.filter(({ same }) => !same);

test("a jump over inserted code that starts as its target does has not changed", () => {
  expect(changes("2xab", "4xacab").map((line) => line.old)).toEqual([undefined, undefined]);
});

test("a jump to another instruction has changed", () => {
  expect(changes("2xab", "3xab")).toMatchObject([{ old: { pc: 0 }, new: { pc: 0 } }]);
});

test("when time runs out, the common ends are still matched and no line is lost", () => {
  const { lines, rough } = align({ old: code("abcz"), new: code("acbdz") }, -1);
  expect(rough).toBe(true);
  expect(lines.map(({ same }) => same)).toEqual([true, false, false, false, true]);
});
