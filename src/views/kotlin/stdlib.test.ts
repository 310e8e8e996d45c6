import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { kotlinHome } from "../../../tools/inputs.ts";
import type { ClassContext } from "../class-context.ts";
import { plainText } from "../rich.ts";
import { contextOf } from "../test-support.ts";
import { kotlinView } from "./kotlin-view.ts";
import { keyOf } from "./made.ts";
import { kotlinOrigin, memberLabel } from "./origin.ts";

const FETCH_MS = 600_000;
let classes = new Map<string, Uint8Array>();

beforeAll(() => {
  classes = new Map(Object.entries(unzipSync(readFileSync(`${kotlinHome("2.4.20")}/lib/kotlin-stdlib.jar`))));
}, FETCH_MS);

function open(name: string): ClassContext {
  return contextOf(classes.get(`kotlin/${name}.class`) ?? new Uint8Array(), classes);
}

it.each([
  ["collections/AbstractList$IteratorImpl", "open operator fun next(): E"],
  ["sequences/TransformingSequence$iterator$1", "open operator fun next(): R"],
  ["sequences/TransformingSequence$iterator$1", "val iterator: Iterator<T>"],
])("%s names the type parameters of the class around it", async (name, text) => {
  const view = await kotlinView(open(name));
  expect(view.kind === "present" && view.rows.map(({ declaration }) => plainText(declaration))).toContain(text);
});

it("tells the boxed form of an inline member from a read-only collection's stub", () => {
  const labels = [
    ["UInt", "compareTo-WZ4Q5Ns(I)I"],
    ["UByteArray", "add-7apg3OU(B)Z"],
  ].map(([name = "", key]) => {
    const { classFile } = open(name);
    const method = classFile.methods.find((one) => keyOf(one) === key);
    return method && memberLabel(classFile, method)?.text;
  });
  expect(labels).toEqual(["boxed", "collection"]);
});

it("ties an annotations method to its type alias", async () => {
  const context = open("ThrowsKt");
  const origins = await Promise.all(context.classFile.methods.map((method) => kotlinOrigin(context, method)));
  expect(origins.map(({ label, declaration }) => [label?.text, plainText(declaration?.text ?? [])])).toEqual([
    ["annotations", "typealias Throws = Throws"],
  ]);
});
