import fc from "fast-check";
import { expect, test } from "vitest";
import { parseProperties, propertyLine } from "./properties.ts";

const entries = (bytes: Uint8Array): [string, string][] => [...parseProperties(bytes)];
const wide = (content: string): Buffer => Buffer.from(content, "utf16le");
const readsBack = (value: string): boolean => entries(Buffer.from(propertyLine("key", value)))[0]?.[1] === value;

// The values are what java.util.Properties gives.
test.each([
  ["a = b ", "a", "b "],
  ["a:b", "a", "b"],
  ["  a \t b", "a", "b"],
  ["a = = b", "a", "= b"],
  ["a\\ b\\:c=d", "a b:c", "d"],
  ["a=b\\\r\n   #c\\\r d", "a", "b#cd"],
  ["a=b\\\\\n", "a", "b\\"],
  ["# c\\\na=1\n! a=3", "a", "1"],
  ["a=1\na=\\u00e9\\t\\q\\", "a", "é\tq"],
  ["__proto__", "__proto__", ""],
])("%j holds one property", (text, key, value) => {
  expect(entries(Buffer.from(text))).toEqual([[key, value]]);
});

test("every encoding that an editor saves gives the same value", () => {
  const text = "home=C:/José\r\n";
  const [marked, latin] = [`\ufeff${text}`, Buffer.from(text, "latin1")];
  const mixed = Buffer.concat([Buffer.from("\ufeff"), latin]);
  const forms = [Buffer.from(text), Buffer.from(marked), latin, mixed, wide(text), wide(marked), wide(marked).swap16()];
  for (const bytes of forms) expect(entries(bytes)).toEqual([["home", "C:/José"]]);
});

test("one Latin-1 byte does not spoil the UTF-8 around it", () => {
  const bytes = Buffer.concat([Buffer.from("home=/opt/José/日本\nname="), Buffer.from("Zoë", "latin1")]);
  expect(Object.fromEntries(entries(bytes))).toEqual({ home: "/opt/José/日本", name: "Zoë" });
});

test("a written line reads back", () => {
  const values = fc.string({ unit: fc.constantFrom(..."\\ \t\r\n=:#ué") });
  expect(fc.check(fc.property(values, readsBack), { seed: 1 }).counterexample).toBeNull();
});
