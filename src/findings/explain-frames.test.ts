import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plainText } from "../views/rich.ts";
import { targetsOf } from "../views/test-support.ts";
import { file, scanned } from "../workspace/test-support.ts";
import { explainError } from "./explain.ts";

async function follow(frame: string): Promise<{ to: unknown; notes: string[] }> {
  const { indexed } = await scanned(file("shop.jar", Uint8Array.from(readFileSync("fixtures/samples/shop.jar"))));
  const [found] = (await explainError(indexed, `\tat ${frame}`)).frames;
  return { to: targetsOf(found?.place ?? [])[0], notes: found?.notes.map(plainText) ?? [] };
}

// Lines and offsets are from javap -l.
test("a frame in inlined code leads to its first instruction, and says where the code is from", async () => {
  expect(await follow("shop.Cart.lengths(Shop.kt:17)")).toMatchObject({
    to: { method: "lengths()Ljava/util/List;", pc: 60, line: 17 },
    notes: ["Kotlin made up line 17 for code inlined from _Collections.kt:1821, called at Shop.kt:10."],
  });
});

test("the line chooses among overloads, and any other that has it is offered", async () => {
  const to = { method: "<init>(Ljava/lang/String;Ljava/lang/String;)V" };
  expect(await follow("shop.Cart.<init>(Shop.kt:7)")).toMatchObject({ to: { ...to, pc: 20 }, notes: [] });
  expect(await follow("shop.Cart.<init>(Shop.kt:5)")).toMatchObject({
    to: { ...to, pc: 6 },
    notes: [expect.stringContaining("DefaultConstructorMarker")],
  });
});

test("a line or method that the open class lacks points to another version", async () => {
  expect((await follow("shop.Cart.lengths(Shop.kt:99)")).notes).toEqual([expect.stringContaining("no line 99")]);
  expect((await follow("shop.Cart.gone(Shop.kt:1)")).notes).toEqual([expect.stringContaining("no such method")]);
});
