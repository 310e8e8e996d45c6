import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { findAttribute, parseClass } from "../classfile/index.ts";
import { plainText } from "../views/rich.ts";
import { classBytes, file, jar, scanned } from "../workspace/test-support.ts";
import { largest } from "./sizes.ts";

const topTen = (sizes: number[]): number[] => sizes.toSorted((a, b) => b - a).slice(0, 10);

test("the largest classes and methods are those that unpacking and decoding every class gives", async () => {
  const bytes = Uint8Array.from(readFileSync("fixtures/classes/java.jar"));
  const all = Object.values(unzipSync(bytes, { filter: ({ name }) => name.endsWith(".class") }));
  const lengths = all
    .flatMap((one) => parseClass(one).methods)
    .map(({ attributes }) => findAttribute(attributes, "Code")?.code.length ?? 0);
  const { classes, methods } = largest((await scanned(file("java.jar", bytes))).indexed);
  expect(classes.map((row) => row.bytes)).toEqual(topTen(all.map(({ length }) => length)));
  expect(methods.map((row) => row.bytes)).toEqual(topTen(lengths));
});

test("a package is the sum of its own classes", async () => {
  const { packages } = largest((await scanned(file("a.jar", jar(["a/b/C", "a/A", "a/B", "Top"])))).indexed);
  expect(packages.map(({ name, bytes }) => [plainText(name), bytes])).toEqual([
    ["a 2 classes", 2 * classBytes("a/A").length],
    ["a.b 1 class", classBytes("a/b/C").length],
    ["(default package) 1 class", classBytes("Top").length],
  ]);
});
