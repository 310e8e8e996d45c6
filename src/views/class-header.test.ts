import { expect, test } from "vitest";
import { findAttribute } from "../classfile/index.ts";
import { fixture } from "../classfile/test-support.ts";
import { classHeader } from "./class-header.ts";
import { classIn, contextOf, demo } from "./test-support.ts";

// The versions are those of fixtures/samples/expected.json.
test("a Kotlin class gives its language level, and a Java class none", () => {
  expect(classHeader(contextOf(classIn("samples/shop.jar", "shop/Cart.class"))).kotlin).toBe("2.4");
  expect(classHeader(contextOf(fixture("samples/kotlin-future.class"))).kotlin).toBe("9.9");
  expect(classHeader(demo("Flow"))).toMatchObject({ kotlin: undefined, fault: undefined, trailing: undefined });
});

test("code that is longer than its attribute is a fault of the class", () => {
  const { bytes, methods } = demo("Flow").classFile;
  const start = findAttribute(methods[0]?.attributes ?? [], "Code")?.codeStart ?? 0;
  expect(classHeader(contextOf(bytes.with(start - 2, 0x7f))).fault?.offset).toBe(start);
});
