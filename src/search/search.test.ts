import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plainText } from "../views/rich.ts";
import { file, scanned } from "../workspace/test-support.ts";
import { classesIn } from "./mentions.ts";
import { numberTexts } from "./numbers.ts";
import { runRegexTask } from "./regex-tasks.ts";
import { Searcher } from "./searcher.ts";
import { findUsages } from "./usages.ts";

// Expected values are read from fixtures/src.
const jarOf = (name: string) => file(name, new Uint8Array(readFileSync(`fixtures/classes/${name}`)));
const { indexed } = await scanned(jarOf("java.jar"), jarOf("kotlin.jar"));
const searcher = new Searcher(indexed, () => ({ run: async (task) => runRegexTask(task), terminate() {} }));
const search = (text, kinds = [], options = {}, limit = 300) =>
  searcher.search({ text, matchCase: false, regex: false, ...options }, kinds, limit);
const places = async (...query) => (await search(...query)).rows.map(({ to }) => to.field ?? to.method ?? to.name);
const usages = (subject) => findUsages(indexed, { page: "usages", ...subject }, 300);
const uses = (subject) => usages(subject).rows.map(({ kind, to }) => `${kind} ${to.method?.split("(")[0] ?? to.name}`);
const related = (subject, heading) =>
  usages(subject)
    .about.sections.find((section) => section.heading?.startsWith(heading))
    ?.lines.map(({ value }) => plainText(value));
const [BASE, DERIVED] = ["demo.Inheritance$Base", "demo.Inheritance$Derived"];

test.each([false, true])("a class matches with dots or slashes (regex: %s)", async (regex) => {
  expect(await places("demo.spi.greeter", ["class"], { regex })).toContain("demo.spi.Greeter");
  expect(await places("demo/spi/greeter", ["class"], { regex })).toContain("demo.spi.Greeter");
  expect(await places("demo/spi/greeter", ["class"], { regex, matchCase: true })).toEqual([]);
});

test("whole names come before prefixes, and the total counts what is not listed", async () => {
  expect(await places("concat", ["method"], {}, 1)).toEqual(["concat(Ljava/lang/String;I)Ljava/lang/String;"]);
  expect(await search("DOUBLE_M", ["field"], { matchCase: true }, 1)).toMatchObject({ total: 3, rows: { length: 1 } });
});

test("case is ignored and the match is marked beyond ASCII", async () => {
  expect((await search("CAFÉ")).rows[0].text).toEqual(['"', "café", ' 世界"']);
  expect((await search("\\p{Script=Han}+", [], { regex: true })).rows[0].text).toEqual(['"café ', "世界", '"']);
  expect(await places("😀")).toContain("EMOJI:Ljava/lang/String;");
});

test("numbers match by value and never in part", async () => {
  expect(await places("0x80000000", ["number"])).toContain("INT_MIN:I");
  expect(await places("9_007_199_254_740_993L", ["number"])).toEqual(["BEYOND_DOUBLE:J"]);
  expect(await places("9007199254740992", ["number"])).toEqual([]);
  expect(await places("900719", ["number"])).toEqual([]);
  expect(await places("10000000", ["number"])).toContain("DOUBLE_TEN_MILLION:D");
  expect(await places(".1f", ["number"])).toContain("FLOAT_TENTH:F");
  expect(numberTexts("beef")).toEqual([]);
});

test("a Kotlin name leads to its row", async () => {
  expect((await search("Table", ["kotlin"])).rows[0].to).toMatchObject({ view: "kotlin", row: "typealias.1" });
});

const NEXT = "Inheritance$Base next()I";
const members = async (text, options = {}) =>
  (await search(text, ["method", "field"], options)).rows.map(
    ({ to }) => `${to.name.replace("demo.", "")} ${to.field ?? to.method}`,
  );

test.each([
  "Base.next",
  "base#next",
  "Inheritance.Base::next",
  "Inheritance$Base.nex",
  "demo.Inheritance.Base#next()",
  "demo/Inheritance$Base.next:()I",
  "\tat demo.Inheritance$Base.next(Inheritance.java:9)",
  "at app//demo.Inheritance$Base.next(Inheritance.java:9)",
  "at demo@1.0/demo.Inheritance$Base.next(Inheritance.java:9)",
  "at demo/demo.Inheritance$Base.next(Inheritance.java:9) ~[demo.jar:1.0]",
  "Derived.next",
])("%j finds the member of that class alone", async (text) => {
  expect(await members(text)).toEqual([NEXT]);
});

test("a qualified name needs the class's whole name, and with parameters the member's too", async () => {
  expect(await members("ase.next")).toEqual([]);
  expect(await members("other.Base.next")).toEqual([]);
  expect(await members("Base.nex()")).toEqual([]);
  expect(await members("base.next", { matchCase: true })).toEqual([]);
  expect(await members("Derived::new")).toEqual(["Inheritance$Derived <init>()V"]);
  expect(await places("demo.Inheritance.Base", ["class"])).toEqual([BASE]);
  expect((await search("Base.nex", ["method"])).rows[0].text).toEqual(["", "nex", "t"]);
});

const offered = async (text) => (await search(text)).undeclared.map(({ to }) => to);

test("what is used and not declared leads to its usages", async () => {
  expect(await offered("Integer::parseInt")).toEqual([
    { page: "usages", class: "java.lang.Integer", method: "parseInt(Ljava/lang/String;)I" },
  ]);
  expect(await offered("java.lang.Integer")).toEqual([{ page: "usages", class: "java.lang.Integer" }]);
  expect(await offered("Derived.next")).toEqual([]);
});

test("a hit leads to its usages, and in a concatenation to those of the part that matches", async () => {
  expect(uses((await search("Base.next")).rows[0].usages)).toEqual(["call throughSubclass"]);
  expect((await search("you have")).rows[0].usages).toEqual({ page: "usages", string: "! You have " });
});

test("a constant without usages says where its value went", () => {
  expect(usages({ class: "demo.Constants", field: "INT_MIN:I" })).toMatchObject({
    total: 0,
    whyUnused: expect.stringMatching(/search for the value/),
  });
});

test("an invalid expression gets a message, and a new query ends a running one", async () => {
  expect((await search("(", [], { regex: true })).message).toMatch(
    /not a valid regular expression: unterminated group/,
  );
  let ended = 0;
  let stuck;
  await new Promise((started) => {
    stuck = new Searcher(indexed, () => ({
      run: () => new Promise(() => started(undefined)),
      terminate: () => ended++,
    }));
    void stuck.search({ text: "a", matchCase: false, regex: true }, [], 1);
  });
  expect(await stuck.search({ text: "a", matchCase: false, regex: false }, [], 1)).toMatchObject({ status: "found" });
  expect(ended).toBe(1);
});

test("uses through a subclass are found, from either class", () => {
  expect(uses({ class: BASE, method: "next()I" })).toEqual(["call throughSubclass"]);
  expect(uses({ class: DERIVED, field: "count:I" }).toSorted()).toEqual([
    "read next",
    "read throughSubclass",
    "write next",
  ]);
  expect(uses({ class: BASE })).toEqual(expect.arrayContaining([`extends ${DERIVED}`, "static read throughSubclass"]));
  expect(uses({ class: "java.lang.Enum", method: "ordinal()I" }).length).toBeGreaterThan(0);
});

test("an override is found through its bridge, and keeps its own calls", () => {
  const base = { class: BASE, method: "copy()Ljava/lang/Object;" };
  expect(uses(base)).toEqual(["direct call copy"]);
  expect(related(base, "Overridden by")).toEqual(["Inheritance$Derived.copy(): Inheritance$Derived"]);
  expect(related({ class: DERIVED, method: "copy()Ldemo/Inheritance$Derived;" }, "Overrides")).toEqual([
    "Inheritance$Base.copy(): Object",
  ]);
  expect(related({ class: BASE }, "Subtypes")).toEqual(["Inheritance$Derived"]);
});

test("method references and parts of a concatenation are uses", () => {
  expect(uses({ class: "java.lang.Integer", method: "parseInt(Ljava/lang/String;)I" })).toContain(
    "method handle references",
  );
  expect(uses({ string: "! You have " })).toEqual(["concatenation concat"]);
  expect(uses({ string: "You have" })).toEqual([]);
});

test.each([
  ["(ILa/B;)V", "a/B", true],
  ["(Lx/La/B;)V", "a/B", false],
  ["La/B<La/C;>.D<TT;>;", "a/B$D", true],
  ["<LB:La/C;>(TLB;)V", "B", false],
  ["<T:La/C;L:La/B;>()V", "a/B", true],
])("%s names %s: %s", (signature, name, expected) => {
  expect(classesIn(signature).includes(name)).toBe(expected);
});

test("classes that extend each other end the walk", async () => {
  const { indexed: looped } = await scanned(jarOf("java.jar"));
  const { symbols } = looped.index;
  const [base] = looped.index.named(symbols.idOf("demo/Inheritance$Base"));
  const derived = symbols.idOf("demo/Inheritance$Derived");
  Object.defineProperties(base, { superName: { value: derived }, supertypes: { value: () => [derived] } });
  for (const member of [{ method: "toString()Ljava/lang/String;" }, { field: "base:I" }]) {
    expect(findUsages(looped, { page: "usages", class: BASE, ...member }, 9).total).toBe(0);
  }
});
