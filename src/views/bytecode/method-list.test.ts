import { expect, test } from "vitest";
import { classIn, contextOf } from "../test-support.ts";
import { methodList } from "./method-list.ts";

function distinct(name: string, ...descriptors: string[]): string[] {
  const context = contextOf(classIn("samples/shop.jar", "shop/Cart.class"));
  const methods = context.classFile.methods
    .slice(0, 1)
    .flatMap((method) => descriptors.map((descriptor) => ({ ...method, attributes: [], name, descriptor })));
  return methodList({ ...context, classFile: { ...context.classFile, attributes: [], methods } }).map(
    (row) => row.distinct,
  );
}

test("long overloads leave out the parameters that they share", () => {
  expect(distinct("toComponents-impl", "(JLk/Function5;)V", "(JLk/Function4;)V")).toEqual([
    "(…Function5)",
    "(…Function4)",
  ]);
});

test("short overloads are written in full", () => {
  expect(distinct("max", "(JI)V", "(JD)V")).toEqual(["(long, int)", "(long, double)"]);
});
