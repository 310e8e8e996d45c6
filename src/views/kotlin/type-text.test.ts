import { expect, it } from "vitest";
import type { KotlinType } from "../../kotlin/index.ts";
import { plainText } from "../rich.ts";
import { NO_LINKS } from "./names.ts";
import { typeText } from "./type-text.ts";

function type(name: string, ...types: KotlinType[]): KotlinType {
  return {
    classifier: { kind: "class", name: `kotlin/${name}` },
    arguments: types.map((argument) => ({ variance: "invariant", type: argument })),
    nullable: false,
    suspend: false,
    definitelyNonNull: false,
    raw: false,
    annotations: [],
  };
}

function platform(lower: KotlinType, upper = lower): KotlinType {
  return { ...lower, flexible: { upperBound: { ...upper, nullable: true } } };
}

const INT = type("Int");
const CALLBACK = type("Function1", INT, INT);
const EXTENSION = [{ className: "kotlin/ExtensionFunctionType", arguments: [] }];

// The notation for platform types is that of the Kotlin manual's page on calling Java.
it.each<[string, KotlinType]>([
  ["Int!", platform(INT)],
  [
    "(Mutable)List<Int!>!",
    platform(type("collections/MutableList", platform(INT)), type("collections/List", platform(INT))),
  ],
  [
    "Array<(out) Int>!",
    platform(type("Array", INT), { ...type("Array"), arguments: [{ variance: "out", type: INT }] }),
  ],
  ["(Int..Any?)", platform(INT, type("Any"))],
  ["((Int) -> Int)!", platform(CALLBACK)],
  ["((Int) -> Int)?", { ...CALLBACK, nullable: true }],
  ["((Int) -> Int).() -> Int", { ...type("Function1", CALLBACK, INT), annotations: EXTENSION }],
  ["Function1<*, *>", { ...CALLBACK, arguments: ["*", "*"] }],
  ["Outer<Int>.Inner", { ...type("Outer.Inner"), outer: type("Outer", INT) }],
])("writes %s", (text, value) => {
  expect(plainText(typeText(NO_LINKS, value))).toBe(text);
});
