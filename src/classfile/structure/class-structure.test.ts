import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { parseClass } from "../index.ts";
import { classesIn, classIn, classWithAttribute } from "../test-support.ts";
import { classStructure } from "./class-structure.ts";
import { branch, type Fields } from "./fields.ts";
import { isBranch, type StructureNode } from "./node.ts";
import { structureFault } from "./verify.ts";

const JARS = readdirSync(new URL("../../../fixtures/classes", import.meta.url)).filter((name) => name.endsWith(".jar"));
const CART = classIn("samples/shop.jar", "shop/Cart.class");

function faultOf(bytes: Uint8Array, damaged: boolean): string | undefined {
  return structureFault(classStructure(parseClass(bytes)), bytes, damaged);
}

function leaves(node: StructureNode): string[] {
  return isBranch(node) ? node.children().flatMap(leaves) : [`${node.name}:${node.end - node.start}`];
}

test.each(JARS)("each byte of each class in %s lies in one field", (jar) => {
  for (const [name, bytes] of classesIn(`classes/${jar}`)) expect(faultOf(bytes, false), name).toBeUndefined();
});

test("fields have the names and widths of the JVMS", () => {
  expect(leaves(classStructure(parseClass(classWithAttribute("SourceFile", [0, 1])))).join(" ")).toBe(
    "magic:4 minor_version:2 major_version:2 constant_pool_count:2 tag:1 length:2 bytes:1 tag:1 name_index:2 " +
      "tag:1 length:2 bytes:10 access_flags:2 this_class:2 super_class:2 interfaces_count:2 fields_count:2 " +
      "methods_count:2 attributes_count:2 attribute_name_index:2 attribute_length:4 sourcefile_index:2",
  );
});

test("a class that is cut short anywhere is still covered", () => {
  const small = classWithAttribute("SourceFile", [0, 1]);
  for (let end = 0; end < small.length; end++) expect(faultOf(small.subarray(0, end), true)).toBeUndefined();
  for (let end = 0; end < CART.length; end += 41) expect(faultOf(CART.subarray(0, end), true)).toBeUndefined();
});

test("the check refuses gaps, overlaps, wrong values and unexplained bytes", () => {
  const check = (fill: (f: Fields) => void): string | undefined =>
    structureFault(branch(parseClass(CART), "structure", "s", { start: 0, end: 2 }, undefined, fill), CART, false);
  expect(check((f) => f.u2("a", 0xcafe))).toBeUndefined();
  expect(check((f) => f.u1("a"))).toMatch(/end at 1, not 2/);
  expect(check((f) => f.u4("a"))).toMatch(/end at 4, not 2/);
  expect(check((f) => f.u2("a", 7))).toMatch(/says 7/);
  expect(faultOf(Uint8Array.from([...CART, 0]), false)).toMatch(/not explained/);
});
