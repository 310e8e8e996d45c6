import { expect, test } from "vitest";
import { fold } from "./folds.ts";

const lines = Array.from({ length: 21 }, (_, at) => ({ at, same: at !== 10 }));

test("three lines stay on each side of a change, and an opened fold shows its lines", () => {
  expect(
    fold(lines, new Set())
      .map(({ at, folded }) => (folded ? `${folded} folded` : at))
      .join(),
  ).toBe("7 folded,7,8,9,10,11,12,13,7 folded");
  expect(fold(lines, new Set([0, 14]))).toEqual(lines);
});
