import { expect, test } from "vitest";
import { toEvict } from "./eviction.ts";

/** The kept files are given oldest first, and named by position. */
function evicted(megabytes: number[], added: number): string[] {
  const kept = megabytes.map((size, at) => ({ hash: `${at}`, name: "a.jar", size: size * 1e6, openedAt: at }));
  return toEvict(
    kept.map((file) => ({ ...file, kind: "file" })),
    added * 1e6,
  ).map(({ hash }) => hash);
}

test("exactly 500 MB fits", () => expect(evicted([200, 200], 100)).toEqual([]));
test("past 500 MB the oldest go", () => expect(evicted([1, 200, 200], 101)).toEqual(["1", "0"]));
test("the thirtieth file fits", () => expect(evicted(Array(29).fill(1), 1)).toEqual([]));
test("the thirty-first file drops the oldest", () => expect(evicted(Array(30).fill(1), 1)).toEqual(["0"]));
