import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseMapping, type Parsed } from "./parse.ts";

const PROGUARD = readFileSync("fixtures/obfuscated/mapping.txt", "utf8");

const parse = (...lines: string[]): Promise<Parsed> => parseMapping(new Blob([lines.join("\n")]));
const utf16 = (text: string): Buffer<ArrayBuffer> => Buffer.from(text, "utf16le");

test.each([
  ["as ProGuard wrote it", PROGUARD],
  ["with CRLF", PROGUARD.replaceAll("\n", "\r\n")],
  ["with CR", PROGUARD.replaceAll("\n", "\r")],
  ["with a byte order mark", `\ufeff${PROGUARD}`],
  ["in UTF-16LE", utf16(`\ufeff${PROGUARD}`)],
  ["in UTF-16BE", utf16(`\ufeff${PROGUARD}`).swap16()],
  ["in UTF-16 without a mark", utf16(PROGUARD)],
  ["without its indentation", PROGUARD.replaceAll("    ", "")],
])("members that share a name are told apart by descriptor, %s", async (_, content) => {
  const { mapping, badLineCount } = await parseMapping(new Blob([content]));
  const descriptors = ["I", "(I)V", "(Ljava/lang/String;)V", "()Lshop/b/a;", "(Lshop/b/a;[[J)V", "(J)V"];
  const names = descriptors.map((descriptor) => mapping.declared("shop/a/a", "a", descriptor));
  expect(names).toEqual(["totalCents", "applyDiscount", "addItem", "checkout", "refund", undefined]);
  expect([mapping.size, badLineCount]).toEqual([5, 0]);
});

test("of inlined frames the outermost is the method, and a moved method loses its qualifier", async () => {
  const { mapping, badLineCount } = await parse(
    "# compiler: R8",
    "app.Main -> a:",
    '# {"id":"sourceFile","fileName":"Main.kt"}',
    "    1:3:void outer():10:12 -> a",
    "    4:4:void lib.Log.inner():7:7 -> a",
    "    4:4:void middle(int):20 -> a",
    "    4:4:void outer():13 -> a",
    '      # {"id":"com.android.tools.r8.synthesized"}',
    "    1:1:int lib.Util.moved():5:5 -> b",
    "    9:9:void first() -> c",
    "    9:9:void second(int) -> c",
    "    1:1:void narrowed(java.lang.Object,int):30:30 -> d",
    '      # {"id":"com.android.tools.r8.residualsignature","signature":"(La;)V"}',
    "    2:2:void narrowed(java.lang.Object,int):31:31 -> d",
  );
  expect(badLineCount).toBe(0);
  expect(mapping.declared("a", "a", "()V")).toBe("outer");
  expect(mapping.declared("a", "a", "(I)V")).toBeUndefined();
  expect(mapping.declared("a", "b", "()I")).toBe("moved");
  expect(mapping.declared("a", "c", "()V")).toBe("first");
  expect(mapping.declared("a", "c", "(I)V")).toBe("second");
  expect(mapping.declared("a", "d", "(La;)V")).toBe("narrowed");
});

test("the members below a bad class line are not given to the class above", async () => {
  const { mapping, badLines } = await parse("A -> a:", "    ???", "B -> b", "    int x -> a", "__proto__ -> c:");
  expect(badLines.map(({ line }) => line)).toEqual([2, 3]);
  expect(mapping.declared("a", "a", "I")).toBeUndefined();
  expect(mapping.className("c")).toBe("__proto__");
});

test("lines and characters survive the borders between the pieces that are read", async () => {
  const lines = Array.from({ length: 60_000 }, (_, at) => `größe.Ä${at} -> a${at}:\r`);
  const { mapping, badLines } = await parse(...lines, "bad");
  expect(lines.filter((_, at) => mapping.className(`a${at}`) !== `größe/Ä${at}`)).toEqual([]);
  expect(badLines.map(({ line }) => line)).toEqual([60_001]);
});
