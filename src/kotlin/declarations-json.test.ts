import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parseClass } from "../classfile/index.ts";
import { type ClassJson, declarationsJson, type KotlinType } from "./index.ts";
import { typeName } from "./type-name.ts";

const fixture = (path: string): Buffer => readFileSync(new URL(`../../fixtures/${path}`, import.meta.url));
const SHOP = unzipSync(fixture("samples/shop.jar"));
const shop = (name: string): ClassJson | undefined =>
  declarationsJson(parseClass(SHOP[`shop/${name}.class`] ?? new Uint8Array()));

function type(name: string, rest: Partial<KotlinType> = {}): KotlinType {
  const flags = { nullable: false, suspend: false, definitelyNonNull: false, raw: false };
  return { classifier: { kind: "class", name }, arguments: [], annotations: [], ...flags, ...rest };
}

it("gives an internal function its mangled JVM name", () => {
  expect(shop("Cart")?.declarations).toContainEqual({
    kind: "function",
    name: "clear",
    jvmMethod: "clear$shop()V",
    visibility: "internal",
    modifiers: [],
    parameters: [],
    type: "kotlin.Unit",
  });
});

// The example is never regenerated: keys may be added to the format, but none may change or go.
it("still writes all that the frozen example of format 1 has", () => {
  const frozen: object = JSON.parse(fixture("kotlin-declarations.json").toString());
  expect(["Cart", "Cents", "ShopKt"].map(shop)).toMatchObject(frozen);
});

it("has nothing for a Java class", () => {
  expect(declarationsJson(parseClass(fixture("samples/A.class")))).toBeUndefined();
});

it("gives the version and a note for newer metadata", () => {
  expect(declarationsJson(parseClass(fixture("samples/kotlin-future.class")))).toMatchObject({
    metadataVersion: "9.9.0",
    notes: expect.arrayContaining([expect.stringContaining("newer")]),
  });
});

const MAYBE = type("a/B", { nullable: true });
const RETURNS_MAYBE = type("kotlin/Function0", { arguments: [{ variance: "invariant", type: MAYBE }] });

it.each<[string, KotlinType]>([
  ["kotlin.Function0<a.B?>", RETURNS_MAYBE],
  ["kotlin.Function0<a.B?>?", { ...RETURNS_MAYBE, nullable: true }],
  ["a.B!", type("a/B", { flexible: { upperBound: MAYBE } })],
  ["a.B!?", { ...MAYBE, flexible: { upperBound: MAYBE } }],
  ["`a.Why?`", type("a/Why?")],
  ["a.B<*>.C", type("a/B.C", { outer: type("a/B", { arguments: ["*"] }) })],
])("ends %s in a question mark only if it is nullable", (text, value) => {
  expect(typeName(value)).toBe(text);
});
