import { expect, test } from "vitest";
import { parseClass } from "../classfile/index.ts";
import { classIn } from "../classfile/test-support.ts";
import { lineMap, sourceLineOf } from "./smap.ts";

const cart = parseClass(classIn("samples/shop.jar", "shop/Cart.class"));
// javap shows `1820#2,3:16` and `10#1:16,3`.
const LINE_17 = { file: "_Collections.kt", line: 1821, inlined: true, callSite: { file: "Shop.kt", line: 10 } };

test("an inlined line has its own file and line, and its call site", () => {
  expect(sourceLineOf(cart, 17)).toMatchObject(LINE_17);
  expect(sourceLineOf(cart, 10)).toEqual({ file: "Shop.kt", line: 10, inlined: false });
});

test("the annotation stands in for a stripped attribute", () => {
  const attributes = cart.attributes.filter(({ kind }) => kind !== "SourceDebugExtension");
  expect(sourceLineOf({ ...cart, attributes }, 17)).toMatchObject(LINE_17);
});

test.each(["\n", "\r\n", "\r"])("the form before Kotlin 1.4 gives one call site to a whole range (%j)", (end) => {
  const text =
    "SMAP|A.kt|Kotlin|*S Kotlin|*F|+ 1 A.kt|a/A|+ 2 B.kt|b/B|*L|1#1,9:1|40#2,3:10|2#1:13|*E|*S KotlinDebug|*F|+ 1 A.kt|a/A|*L|5#1,3:10|7#1:13|*E";
  const map = lineMap(text.replaceAll("|", end), "A.kt");
  expect(map(12)).toEqual({ file: "B.kt", line: 42, inlined: true, callSite: { file: "A.kt", line: 5 }, owner: "b/B" });
  expect(map(13)).toMatchObject({ file: "A.kt", line: 2, inlined: true, callSite: { line: 7 } });
});

test("a JSP's lines follow increments, and keep the file of the range before", () => {
  const text = "SMAP|i_jsp.java|JSP|*S JSP|*F|+ 0 i.jsp|web/i.jsp|1 top.jsp|*L|1,3:60,2|7#1:70|9:71,3|10:73,0|*E";
  const map = lineMap(text.replaceAll("|", "\n"), "i_jsp.java");
  const places = [59, 60, 61, 65, 66, 70, 73].map(map).map(({ file, line }) => `${file}:${line}`);
  expect(places.join(" ")).toBe("i_jsp.java:59 i.jsp:1 i.jsp:1 i.jsp:3 i_jsp.java:66 top.jsp:7 top.jsp:9");
  expect(map(60).inlined).toBe(false);
});

test("damaged lines, unknown files and huge overlapping ranges spoil nothing else", () => {
  const huge = "100#1,4000000000:5,4000000000\n".repeat(20_000);
  const map = lineMap(`SMAP\nA\nX\n*S X\n*F\n1 a.x\n*L\n#:,\n3#9:1\n8#1:2\n${huge}`, "A");
  expect([1, 2, 65_535].map((line) => map(line).line)).toEqual([1, 8, 100]);
  expect(lineMap("not a map", "A")(4)).toEqual({ file: "A", line: 4, inlined: false });
});
