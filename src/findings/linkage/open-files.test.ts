import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { OpenInput } from "../../workspace/protocol.ts";
import { file, scanned, zip } from "../../workspace/test-support.ts";
import { checkLinkage } from "./index.ts";
import { assemble, entriesOf, findingsIn, jarOf, linesIn, type ClassSpec } from "./test-classes.ts";

const app = (...code: string[]): ClassSpec => ({ name: "demo/App", code });
const war = (own: ClassSpec, ...library: ClassSpec[]): OpenInput =>
  file("a.war", zip({ ...entriesOf([own], "WEB-INF/classes/"), "WEB-INF/lib/lib.jar": zip(entriesOf(library)) }));

describe("missing members", () => {
  const caller = app("invokevirtual demo/Lib.size:()J");

  test("list the descriptors that exist, inherited ones too", async () => {
    const jar = jarOf(caller, { name: "demo/Lib", extends: "java/util/ArrayList", methods: ["size:(Z)J"] });
    expect(await findingsIn(jar)).toMatchObject([
      { severity: "error", facts: { available: ["()I", "(Z)J"] }, other: { entry: 1 } },
    ]);
  });

  test("are not claimed when a supertype has the member or is unknown", async () => {
    const lib = { name: "demo/Lib", extends: "other/Base" };
    expect(await linesIn(jarOf(caller, lib))).toEqual([]);
    expect(await linesIn(jarOf(caller, lib, { name: "other/Base", methods: ["size:()J"] }))).toEqual([]);
  });

  test("include a constructor that only the superclass has, and end in a cycle", async () => {
    const jar = jarOf(app("invokespecial demo/Lib.<init>:()V"), { name: "demo/Lib" });
    expect(await linesIn(jar)).toEqual(["error missing-member demo/Lib.<init>:()V"]);
    expect(await linesIn(jarOf(caller, { name: "demo/Lib", extends: "demo/Lib" }))).toHaveLength(1);
  });

  test("include a static method that is called on an instance", async () => {
    const found = await findingsIn(jarOf(caller, { name: "demo/Lib", methods: ["static size:()J"] }));
    expect(found).toMatchObject([{ kind: "missing-member", message: expect.stringContaining("is static") }]);
  });

  test("stop at 2,000, and say so", async () => {
    const calls = Array.from({ length: 2005 }, (_, at) => `invokevirtual demo/App.m${at}:()V`);
    const found = await findingsIn(jarOf(app(...calls)));
    expect(found).toHaveLength(2000);
    expect(found.at(-1)?.message).toContain("5 more");
  });
});

describe("missing classes", () => {
  test("are not reported for a library without its dependencies, or for a loose class", async () => {
    expect(await linesIn(jarOf(app("new other/A", "new demo/FromDependency")))).toEqual([]);
    expect(await linesIn(file("App.class", assemble(app("new demo/Sibling"))))).toEqual([]);
  });

  test("are grouped by package where the package is there", async () => {
    expect(await findingsIn(jarOf(app("new demo/B", "new demo/A")))).toMatchObject([
      { kind: "missing-class", subject: "demo", facts: { classes: ["demo/A", "demo/B"], count: 2 } },
    ]);
  });

  test("in an application are notes where provided or optional", async () => {
    const own = app("new lib/Gone", "new other/A", "new javax/servlet/Filter");
    expect(await linesIn(war(own, { name: "lib/L", code: ["new optional/B"] }))).toEqual([
      "error missing-class lib",
      "warning missing-class other",
      "note missing-class javax/servlet",
      "note missing-class optional",
    ]);
  });

  test("are javax against jakarta where the other is open or in use", async () => {
    const own = app("new javax/servlet/Filter");
    expect(await linesIn(war(own, { name: "jakarta/servlet/Filter" }))).toEqual(["error javax-jakarta javax/servlet"]);
    const mixed = war(own, { name: "lib/L", code: ["new jakarta/servlet/Filter"] });
    expect(await linesIn(mixed)).toContain("warning javax-jakarta javax/servlet");
  });
});

test("a file that is closed during the check leaves no findings", async () => {
  const { indexed, filesApi } = await scanned(jarOf(app("new java/lang/Module")));
  const pending = checkLinkage(indexed, {});
  for (const { id } of indexed.catalog.files) filesApi.close(id);
  expect(await pending).toEqual([]);
});

const samples = new URL("../../../fixtures/samples/", import.meta.url);
const expected: Record<string, { findings?: object[] }> = JSON.parse(
  readFileSync(new URL("expected.json", samples), "utf8"),
);

test.each(Object.entries(expected))("sample %s has exactly its expected findings", async (name, { findings = [] }) => {
  const found = await findingsIn(file(name, Uint8Array.from(readFileSync(new URL(name, samples)))));
  expect(found.map(({ kind, subject, facts }) => ({ kind, subject, release: facts.release }))).toEqual(findings);
});
