import { expect, test } from "vitest";
import { findAttribute } from "../../classfile/index.ts";
import { classWithAttribute, u2 } from "../../classfile/test-support.ts";
import type { Position } from "../../links/address.ts";
import { classHeader } from "../class-header.ts";
import { plainText } from "../rich.ts";
import { classIn, contextOf, targetsOf } from "../test-support.ts";
import { byteWindow, hexSummary, hexText } from "./bytes.ts";
import { hexSelection } from "./selection.ts";
import { structureRows } from "./structure-rows.ts";

// Indices and offsets are those of `javap -v -p shop.Cart`.
const cart = contextOf(classIn("samples/shop.jar", "shop/Cart.class"));
const INIT = cart.classFile.methods.find(({ name }) => name === "<init>");
const method = `<init>${INIT?.descriptor}`;

function bytesAt(position: Position, prefer: "index" | "member"): string | undefined {
  const { selection, missing } = hexSelection(cart, { kind: "position", position, prefer });
  return selection ? hexText(cart, selection.start, selection.end) : missing;
}

test("an address selects its instruction or pool entry, and a byte wins over both", () => {
  expect(bytesAt({ method, pc: 12, index: 2 }, "member")).toBe("b5 00 16");
  expect(bytesAt({ method, pc: 12, index: 2 }, "index")).toBe("07 00 01");
  expect(bytesAt({ method, pc: 12, index: 2, byte: 1 }, "index")).toBe("ca fe ba be");
  expect(bytesAt({ index: 9999 }, "index")).toBe("This class has no constant #9999.");
});

test("an instruction links back to the Bytecode view and to its constant", () => {
  const { selection } = hexSelection(cart, { kind: "position", position: { method, pc: 12 }, prefer: "member" });
  expect(targetsOf(selection?.value ?? []).slice(0, 2)).toEqual([
    { view: "bytecode", method, pc: 12 },
    { view: "pool", index: 22 },
  ]);
});

test("a broken class points at the byte where reading stopped", () => {
  const broken = contextOf(cart.classFile.bytes.with(10, 60));
  const { selection } = hexSelection(broken, { kind: "position", position: {}, prefer: "index" });
  expect(selection).toMatchObject({ byte: 10, path: [{ label: "unread bytes" }] });
  expect(byteWindow(broken, 9, 13).tints).toEqual(["number", "fault", "unread", "unread"]);
  expect(plainText(selection?.value ?? [])).toBe("reading stopped at 0x000a");
  expect([classHeader(broken).fault?.offset, hexSummary(broken).fault]).toEqual([10, undefined]);
});

test("a bad attribute is pointed at too", () => {
  const broken = contextOf(classWithAttribute("SourceFile", [0, 1, 9]));
  const { selection } = hexSelection(broken, { kind: "position", position: {}, prefer: "index" });
  expect(selection?.start).toBe(broken.classFile.bytes.length - 1);
  expect(classHeader(broken).fault?.message).toContain("1 byte after its contents");
});

test("a bad instruction, which the heading does not look for, is named and marked here", () => {
  const at = findAttribute(INIT?.attributes ?? [], "Code")?.codeStart ?? 0;
  const broken = contextOf(cart.classFile.bytes.with(at, 0xf0));
  expect([classHeader(broken).fault, hexSummary(broken).fault?.offset]).toEqual([undefined, at]);
  expect(byteWindow(broken, at, at + 2).tints).toEqual(["fault", "unread"]);
});

test("bytes after the class are counted and tinted", () => {
  const size = cart.classFile.bytes.length;
  const padded = contextOf(Uint8Array.from([...cart.classFile.bytes, 1, 2]));
  expect(classHeader(padded).trailing).toEqual({ start: size, end: size + 2 });
  expect(byteWindow(padded, size, size + 16).tints).toEqual(["trailing", "trailing"]);
});

test("a long table opens as runs", () => {
  const long = contextOf(classWithAttribute("NestMembers", [600, ...Array<number>(600).fill(2)].flatMap(u2)));
  const id = hexSelection(long, { kind: "field", byte: long.classFile.end - 1 }).selection?.id ?? "";
  const open = [1, 2, 3].map((depth) => `${id.split(".").slice(0, depth).join(".")}.`);
  const names = structureRows(long, open).map(({ name }) => name);
  expect(names.slice(-3)).toEqual(["classes[0…255]", "classes[256…511]", "classes[512…599]"]);
});
