import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plainText } from "../views/rich.ts";
import { classBytes, file, scanned, zip } from "../workspace/test-support.ts";
import { compareClass, compareFiles, compareMethod } from "./api.ts";

const bytesOf = (name: string) =>
  Uint8Array.from(readFileSync(new URL(`../../fixtures/compare/${name}.jar`, import.meta.url)));
const opened = async (...names: string[]) =>
  (await scanned(...names.map((name) => file(`${name}.jar`, bytesOf(name))))).indexed;
const indexed = await opened("old", "new");

test("the same source with and without -g has no change, either way round", async () => {
  const both = await opened("old", "stripped");
  const code = "lib/Api$Code.class";
  expect(unzipSync(bytesOf("old"))[code]).not.toEqual(unzipSync(bytesOf("stripped"))[code]);
  expect((await compareFiles(both, {}))?.changes?.rows).toEqual([]);
  expect((await compareFiles(both, { old: "stripped.jar" }))?.changes?.rows).toEqual([]);
});

test("a class breaks only where other packages could depend on what changed", async () => {
  const rows = (await compareFiles(indexed, {}))?.changes?.rows ?? [];
  expect(
    Object.fromEntries(
      rows.map(({ id, status, level }) => [id.replace("lib.Api$", ""), `${status} ${level ?? "fine"}`]),
    ),
  ).toEqual({
    Base: "changed fine",
    Code: "changed fine",
    Fresh: "added fine",
    Gone: "removed break",
    Internal: "changed fine",
    Listener: "changed caution",
    LostType: "changed break",
    MadeAbstract: "changed break",
    MadeFinal: "changed break",
    MadeInterface: "changed break",
    Members: "changed break",
    Narrower: "changed fine",
    Part: "changed break",
    Task: "changed break",
  });
});

test.each([
  ["LIMIT:I", "caution", /old value/],
  ["madeFinal:I", "break", /final/],
  ["retyped:I", "break", /Descriptor changed/],
  ["movedUp()V", "safe", /Api\$Base/],
  ["toString()Ljava/lang/String;", "safe", /java.lang.Object/],
  ["removed()V", "break", /NoSuchMethodError/],
  ["narrowed()V", "break", /protected/],
  ["madeStatic()V", "break", /static/],
  ["closed()V", "break", /override/],
  ["hidden()V", undefined, /^$/],
  ["added()V", undefined, /^$/],
])("the change to %s is judged %s", async (id, level, reason) => {
  const rows = await compareClass(indexed, {}, "lib.Api$Members");
  expect(rows.find((row) => row.id === id)).toMatchObject({ level, reason: expect.stringMatching(reason) });
});

test("renumbered constants and bootstrap methods, ldc_w and shifted offsets are no change", async () => {
  const rows = await compareClass(indexed, {}, "lib.Api$Code");
  expect(rows.map(({ id }) => id.split("(")[0])).toEqual([
    "inserted",
    "insertedAtTarget",
    "retargeted",
    "recipe",
    "padding",
  ]);
});

test.each([
  ["inserted(I)V", /^\|.*invokestatic.*tick/],
  ["insertedAtTarget(Z)V", /^\|.*invokestatic.*tick/],
  ["retargeted(Z)V", /ifeq.*\|.*ifeq/],
  ["recipe(I)Ljava/lang/String;", /a"\|.*b"$/],
])("%s differs in one line", async (method, line) => {
  const { lines } = await compareMethod(indexed, {}, "lib.Api$Code", method);
  const changed = lines
    .filter(({ same }) => !same)
    .map((one) => `${plainText(one.old ?? [])}|${plainText(one.new ?? [])}`);
  expect(changed).toEqual([expect.stringMatching(line)]);
});

test("two loose classes compare under different names, and give their Java releases", async () => {
  const loose = await scanned(file("A.class", classBytes("A", 52)), file("B.class", classBytes("B", 61)));
  expect((await compareFiles(loose.indexed, {}))?.changes).toMatchObject({
    sides: { old: { java: "Java 8" }, new: { java: "Java 17" } },
    rows: [{ id: "B", status: "changed", what: "name, class version" }],
  });
});

test("a class that cannot be read is listed by name, beside the rest", async () => {
  const a = zip({ "A.class": classBytes("A"), "B.class": classBytes("B") });
  const b = zip({ "A.class": classBytes("A").slice(0, 14), "B.class": classBytes("B", 55) });
  const broken = await scanned(file("a.jar", a), file("b.jar", b));
  expect((await compareFiles(broken.indexed, {}))?.changes?.rows).toMatchObject([
    { status: "unreadable", what: expect.stringMatching(/^b\.jar: A\.class/) },
    { id: "B", status: "changed" },
  ]);
});

const constant = (text: string) => `\x01\x00${String.fromCharCode(text.length)}${text}`;

/** The Kotlin fixture, with some of its UTF-8 constants replaced. */
function kotlinJar(name: string, replaced: Record<string, string>) {
  const entries = Object.entries(unzipSync(readFileSync("fixtures/classes/kotlin.jar"))).map(([path, bytes]) => {
    let text = Buffer.from(bytes).toString("latin1");
    for (const [from, to] of Object.entries(replaced)) text = text.split(constant(from)).join(constant(to));
    return [path, Uint8Array.from(Buffer.from(text, "latin1"))];
  });
  return file(name, zip(Object.fromEntries(entries)));
}

// Visibilities are read from fixtures/src/kotlin.
test.each([
  ["an internal function", "reset$demo", {}, "internal"],
  ["an internal property's getter", "getToken$demo", {}, "internal"],
  ["an internal top-level function", "lengths", {}, "internal"],
  ["a public getter", "fetchLabel", {}, "break"],
  ["a published function", "lengths", { "Lorg/jetbrains/annotations/NotNull;": "Lkotlin/PublishedApi;" }, "break"],
])("removing %s, %s, with %j is judged %s", async (_, name, both, level) => {
  const renamed = await scanned(kotlinJar("a.jar", both), kotlinJar("b.jar", { ...both, [name]: "other" }));
  const rows = (await compareFiles(renamed.indexed, {}))?.changes?.rows ?? [];
  expect(rows.flatMap((row) => row.level ?? [])).toEqual([level]);
});
