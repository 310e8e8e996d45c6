import { expect, test } from "vitest";
import { javaLabel, versionNote } from "./releases.ts";

test("names the release of a major, past the table too", () => {
  expect([45, 48, 49, 52, 61, 69, 80].map(javaLabel)).toEqual(["1.1", "1.4", "5", "8", "17", "25", "36"]);
});

test.each([
  [44, 0, /invalid/],
  [56, 1, /Minor version 1 is invalid/],
  [69, 65535, /exactly Java 25/],
  [80, 0, /newer .* Java 36/],
])("remarks on version %i.%i", (major, minor, note) => {
  expect(versionNote(major, minor)).toMatch(note);
});

test("any minor is ordinary up to Java 11", () => {
  expect([versionNote(45, 3), versionNote(55, 65535)]).toEqual([undefined, undefined]);
});
