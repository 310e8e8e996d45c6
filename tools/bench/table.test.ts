import { expect, test } from "vitest";
import { median, MISSED, verdict } from "./table.ts";

test("the median orders by value, and averages the middle pair", () => {
  expect(median([100, 9, 20])).toBe(20);
  expect(median([4, 1, 30, 2])).toBe(3);
});

test("a run without a result misses the target", () => {
  expect(verdict(median([1, NaN, 1]), 4, 2)).toBe(MISSED);
});

test("a target is met up to and including its limit", () => {
  expect([2, 4, 4.01].map((value) => verdict(value, 4, 2))).toEqual(["aim met", "must met", MISSED]);
});
