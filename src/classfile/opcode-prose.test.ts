import { expect, it } from "vitest";
import { describeOpcode } from "./opcode-prose.ts";
import { OPCODES } from "./opcodes.ts";

const prose = new Map(OPCODES.map((opcode) => [opcode.mnemonic, describeOpcode(opcode)]));

it("has a finished sentence for each of the 202 opcodes", () => {
  expect([...prose.values()].filter((text) => /^[A-Z][^$]+\.$/.test(text))).toHaveLength(202);
});

it.each([
  ["iconst_m1", "int -1"],
  ["aaload", "reference at an index"],
  ["dstore_3", "double on top of the stack into local variable 3"],
  ["i2d", "Widens the top int to double"],
  ["i2f", "lose precision"],
  ["if_icmple", "less than or equal to"],
  ["lxor", "exclusive OR of two longs"],
])("says of %s: %s", (mnemonic, words) => {
  expect(prose.get(mnemonic)).toContain(words);
});
