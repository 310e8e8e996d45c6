import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { lineAt } from "../links/source-position.ts";
import { entryId } from "../workspace/source.ts";
import { file, folder, scanned, zip } from "../workspace/test-support.ts";
import type { OpenInput } from "../workspace/protocol.ts";
import type { SourceLine, SourceView } from "./protocol.ts";
import { runTask } from "./run-task.ts";
import { sourceView } from "./source-view.ts";

// The decompiler asks, and Node 20 has no navigator.
vi.stubGlobal("navigator", { hardwareConcurrency: 1 });

const NESTING = readFileSync("fixtures/src/java/demo/Nesting.java", "utf8");
const FUNCTIONS = readFileSync("fixtures/src/kotlin/Functions.kt", "utf8");

async function viewOf(name: string, ...others: OpenInput[]): Promise<SourceView> {
  const jars = ["java.jar", "kotlin.jar"].map((jar) => file(jar, readFileSync(`fixtures/classes/${jar}`)));
  const { indexed } = await scanned(...jars, ...others);
  return sourceView(indexed, { id: entryId(indexed.catalog.classesNamed(name)[0]!), prefer: "real" }, runTask);
}

const lineWith = (view: SourceView, text: string): SourceLine => view.lines.find((line) => line.text.includes(text))!;
const textAt = (view: SourceView, position: object): string | undefined =>
  view.lines[(lineAt(view, position) ?? 0) - 1]?.text.trim();
const sources = (name: string, entries: Record<string, string>): OpenInput => file(name, zip(entries));

describe("decompiled text", () => {
  test("an inner class shows its outermost class, at its own declaration", async () => {
    const view = await viewOf("demo.Nesting$Inner");
    expect(lineWith(view, "public class Nesting").spans).toContainEqual({ text: "class", tone: "keyword" });
    expect(textAt(view, {})).toBe("protected class Inner {");
    expect(textAt(view, { method: "peek()I" })).toBe("int peek() {");
    expect(textAt(view, { method: "peek()I", pc: 4 })).toBe("return Nesting.this.secret;");
  });

  test("members and lines link to the class that holds their code", async () => {
    const view = await viewOf("demo.Nesting");
    const create = { view: "bytecode", method: "create(Z)Ldemo/Nesting;" };
    expect(lineWith(view, "create(").spans).toContainEqual({ text: "create", tone: "member", to: create });
    expect(lineWith(view, "secret = 0").code?.to).toMatchObject({ name: "demo.Nesting$2", method: "run()V", pc: 0 });
    expect(textAt(view, { field: "secret:I" })).toBe("private int secret;");
  });

  test("a class that the compiler made up is shown alone", async () => {
    expect(lineWith(await viewOf("demo.Flow$1"), "$SwitchMap$")).toBeDefined();
  });

  test("a Kotlin class is Java, says so, and keeps its synthetic methods", async () => {
    const view = await viewOf("demo.kotlin.FunctionsKt");
    expect(view.caption).toMatch(/to Java.*written in Kotlin/);
    expect(lineWith(view, "static String shout$default(")).toBeDefined();
  });

  test("a line never leads to another range of its source line", async () => {
    // `javap -l` gives line 10 to pc 0, 74 and 100, and line 18, which loads the result, to 94.
    const view = await viewOf("shop.Cart", file("shop.jar", readFileSync("fixtures/samples/shop.jar")));
    const method = "lengths()Ljava/util/List;";
    const body = view.lines.slice(view.members.get(method));
    const end = body.find(({ text }) => text.includes("return "))!;
    expect(end.code?.pc).toBe(94);
    expect(lineAt(view, { method, pc: 100 })).toBe(end.number);
    expect(textAt(view, { method, pc: 0 })).toContain("lengths()");
  });

  test("a damaged class is refused by name", async () => {
    const cut = file("A.class", readFileSync("fixtures/samples/A.class").subarray(0, -8));
    const { indexed } = await scanned(cut);
    const id = entryId({ source: indexed.catalog.sources[0]!, index: 0 });
    await expect(sourceView(indexed, { id, prefer: "real" }, runTask)).rejects.toThrow("A.class is damaged");
  });
});

describe("real source", () => {
  test("lines and instructions lead to each other", async () => {
    const view = await viewOf("demo.Nesting", folder("src", { "main/java/demo/Nesting.java": NESTING }));
    expect(view.lines.map(({ text }) => `${text}\n`).join("")).toBe(NESTING);
    expect(view.warnings).toEqual([]);
    expect(lineWith(view, "return new Local").code?.to).toMatchObject({ method: "local(I)Ljava/lang/Runnable;" });
    expect(lineWith(view, "secret += step").code?.to).toMatchObject({ name: "demo.Nesting$1Local", pc: 0 });
    expect(textAt(view, { method: "<init>(Z)V", pc: 1 })).toBe("this(high ? 1 : 0);");
    expect(textAt(view, { method: "anonymous()Ljava/lang/Runnable;" })).toBe("Runnable anonymous() {");
    expect(textAt(view, { field: "secret:I" })).toBe("private int secret;");
  });

  test("a Kotlin file is found by its package, and inlined code selects the call", async () => {
    const entries = { "demo/kotlin/Functions.kt": "package other\n", "common/Functions.kt": FUNCTIONS };
    const view = await viewOf("demo.kotlin.FunctionsKt", sources("kotlin-sources.jar", entries));
    expect(view.candidates.map(({ label }) => label)).toEqual(["kotlin-sources.jar › common/Functions.kt"]);
    expect(view.warnings).toEqual([]);
    const method = "firstOf(Ljava/lang/Iterable;)Ljava/lang/Object;";
    const inlined = view.stretches.get(method)?.find(({ inlinedFrom }) => inlinedFrom?.startsWith("_Collections.kt:"));
    expect(textAt(view, { method, pc: inlined!.pc })).toContain("firstOrNull { it is T }");
  });

  test("the archive of the same name wins, and a tie is told", async () => {
    const other = sources("other-sources.jar", { "demo/Nesting.java": NESTING });
    const named = await viewOf("demo.Nesting", other, sources("java-sources.jar", { "x/Nesting.java": NESTING }));
    expect([named.file?.label, named.warnings]).toEqual(["java-sources.jar › x/Nesting.java", []]);
    const tied = await viewOf("demo.Nesting", other, sources("third.jar", { "x/Nesting.java": NESTING }));
    expect(tied.warnings).toEqual([expect.stringContaining("2 open files could be")]);
  });

  test("the JVM's file is offered before the common one", async () => {
    const entries = { "commonMain/demo/Nesting.java": NESTING, "jvmMain/Nesting.java": NESTING };
    expect((await viewOf("demo.Nesting", sources("java-sources.jar", entries))).file?.label).toContain("jvmMain");
  });

  test.each([
    ["is too short", "package demo;\nclass Nesting {}\n", "the file ends at line 2"],
    ["has moved down", `/*${"\n".repeat(25)}*/${NESTING}`, "blank or comments"],
  ])("a file that %s does not fit", async (_, text, cause) => {
    const view = await viewOf("demo.Nesting", sources("java-sources.jar", { "demo/Nesting.java": text }));
    expect(view.warnings).toEqual([expect.stringContaining(cause)]);
  });
});
