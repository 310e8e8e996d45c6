import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { u2 } from "../classfile/test-support.ts";
import { linkWithCode } from "./share-links.ts";
import { contextOf } from "./test-support.ts";

const utf8 = (text: string) => [1, ...u2(text.length), ...Buffer.from(text)];

test("a method that is itself too long still gets its link", () => {
  const noise = createHash("shake256", { outputLength: 10_000 }).update("seed").digest();
  const code = [...[...noise].flatMap((byte) => [0x10, byte, 0x57]), 0xb1];
  const pool = [...u2(6), ...utf8("A"), 7, ...u2(1), ...["f", "()V", "Code"].flatMap(utf8)];
  const members = [0x21, 2, 0, 0, 0, 1, 8, 3, 4, 1, 5, 0, code.length + 12, 1, 0, 0, code.length].flatMap(u2);
  const bytes = Uint8Array.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 52, ...pool, ...members, ...code, 0, 0, 0, 0, 0, 0]);
  const { url, carries } = linkWithCode(contextOf(bytes), { page: "class", name: "A", method: "f()V" }, "");
  expect(carries).toBe("member");
  expect(url.length).toBeGreaterThan(8000);
});
