import { expect, test } from "vitest";
import { quoted, visible } from "./visible.ts";

test("controls, bidi marks and lone surrogates become Java escapes", () => {
  expect(visible("a\0\n\u202e\u2066\ud800b")).toBe(String.raw`a\u0000\n\u202e\u2066\ud800b`);
});

test("a letter that draws nothing becomes an escape", () => {
  expect(visible("a\u3164")).toBe(String.raw`a\u3164`);
});

test("ordinary text and whole surrogate pairs stay", () => {
  expect(visible("é漢😀")).toBe("é漢😀");
});

test("a literal escapes its quotes and backslashes", () => {
  expect(quoted('"\\n\n')).toBe(String.raw`"\"\\n\n"`);
});
