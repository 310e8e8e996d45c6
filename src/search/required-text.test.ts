import fc from "fast-check";
import { expect, test } from "vitest";
import { requiredText } from "./required-text.ts";

test.each([
  [String.raw`visit\w+Alias$`, "visit"],
  ["colou?rs", "colo"],
  ["(optional)?[abcd]x{0,2}yz", "yz"],
  ["one|two", ""],
])("%s needs %j", (pattern, text) => {
  expect(requiredText(pattern)).toBe(text);
});

test("whatever the engine matches holds the required text", () => {
  const piece = fc.constantFrom(
    "a",
    "b",
    "ab",
    ".",
    "*",
    "?",
    "+",
    "{0}",
    "{2}",
    "(a)",
    "(?!b)",
    "[ab]",
    "|",
    "\\w",
    "\\x61",
  );
  const text = fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), text, (pieces, subject) => {
      const pattern = pieces.join("");
      let matches;
      try {
        matches = new RegExp(pattern).test(subject);
      } catch {
        return true;
      }
      return !matches || subject.includes(requiredText(pattern));
    }),
    { seed: 7, numRuns: 5000 },
  );
});
