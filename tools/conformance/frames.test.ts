import { expect, test } from "vitest";
import { classWithCode, type MethodSpec } from "../../src/analysis/frames/test-code.ts";
import { checkFrames } from "./frames.ts";

async function faultsOf(spec: MethodSpec): Promise<string[]> {
  const samples = [{ entry: "A.class", bytes: classWithCode(spec) }];
  const { different } = await checkFrames({ name: "a", path: "a", fingerprint: "", samples });
  return different.map(({ detail }) => detail);
}

// JVMS 4.7.4: frame type 68 is one stack item at pc 4, and 255 is a full frame. Tag 1 is int and 2 is float.
test.each([
  [[68, 1], []],
  [[68, 2], [expect.stringContaining("at 4: stack[0]")]],
  [[4], [expect.stringContaining("at 4: stack height 1, stored 0")]],
  [[255, 0, 4, 0, 1, 1, 0, 1, 1], [expect.stringContaining("at 4: locals[0]")]],
])("compares the computed frame with the stored %j", async (frame, faults) => {
  expect(await faultsOf({ code: "iconst_0 goto 0 3 return", frames: [0, 1, ...frame] })).toEqual(faults);
});

test("a reported problem fails the check", async () => {
  expect(await faultsOf({ code: "pop return" })).toEqual([expect.stringContaining("underflow")]);
});
