import { expect, it } from "vitest";
import { contextAmong, parseAll } from "../bytecode/test-support.ts";
import { classView } from "../class/class-view.ts";
import type { ClassContext } from "../class-context.ts";
import { plainText } from "../rich.ts";
import { classesIn, targetsOf, textsUnder } from "../test-support.ts";
import { kotlinDetails, kotlinView } from "./kotlin-view.ts";
import { keyOf } from "./made.ts";
import { type KotlinOrigin, kotlinOrigin, memberLabel } from "./origin.ts";
import { outlineOf } from "./outline.ts";

const FILES = ["classes/kotlin.jar", "samples/shop.jar"].flatMap((jar) => parseAll(classesIn(jar)));

function open(name: string): ClassContext {
  return contextAmong(FILES, name.includes("/") ? name : `demo/kotlin/${name}`);
}

function originOf(name: string, start: string): Promise<KotlinOrigin> {
  const context = open(name);
  const { methods, fields } = context.classFile;
  const member = [...methods, ...fields].find((one) => keyOf(one).startsWith(start));
  if (!member) throw new Error(`${name} has no ${start}`);
  return kotlinOrigin(context, member);
}

it.each([
  ["FunctionsKt", "shout$default", "defaults", "fun String.shout("],
  ["Dog", "<init>(Ljava/lang/String;Ljava/util/List;I", "defaults", "constructor(name: String, tricks"],
  ["Dog$Kennel", "<init>(Lkotlin", "accessor", "private constructor()"],
  ["Settings", "access$", "accessor", "var changes"],
  ["FunctionsKt", "fetch-", "mangled", "suspend fun fetch("],
  ["Meters", "box-impl", "box", "value class Meters"],
  ["Meters", "unbox-impl", "unbox", "value class Meters"],
  ["Meters", "constructor-impl", "unboxed", "constructor(value: Double)"],
  ["Meters", "toString()", "boxed", "fun toString()"],
  ["Registry", "clear$", "internal", "internal fun clear()"],
  ["Named$DefaultImpls", "greet(", "DefaultImpls", "fun greet("],
  ["Named$DefaultImpls", "greet$default", "defaults", "fun greet("],
  ["Animal", "greet(", "inherited", "fun greet("],
  ["Alias", "greet(", "delegated", "fun greet("],
  ["FunctionsKt$fetch$1", "invokeSuspend", "continuation", "suspend fun fetch("],
  ["FunctionsKt$task$1", "invokeSuspend", "suspend lambda", "fun task("],
  ["FunctionsKt$reference$1", "invoke(", "reference", "fun reference("],
  ["FunctionsKt", "dynamicLambda$lambda$", "lambda", "fun dynamicLambda("],
  ["FunctionsKt", "pad(Ljava/lang/String;)", "overload", "fun pad("],
  ["Settings", "path$delegate", "delegate", "val path"],
  ["Dog", "adopt(", "@JvmStatic", "fun adopt("],
  ["shop/Cart", "LIMIT:", "companion", "const val LIMIT"],
  ["shop/Cart", "empty(", "@JvmStatic", "fun empty("],
  ["Text", "words(", "facade", "fun words("],
  ["Point", "component1", "data class", "fun component1("],
  ["Direction", "valueOf", "enum", "enum class Direction"],
])("%s.%s is labelled %s and leads to %s", async (name, start, text, declared) => {
  const { label, declaration } = await originOf(name, start);
  expect(label?.text).toBe(text);
  expect(plainText(declaration?.text ?? [])).toContain(declared);
});

it.each([
  ["Point", "plus("],
  ["FunctionsKt", "joinNames("],
  ["FunctionsKt", "lengths("],
  ["FunctionsKt$anonymous$1", "getName("],
  ["Direction$SOUTH", "toString("],
])("%s.%s, which the source wrote, has no label", async (name, start) => {
  expect((await originOf(name, start)).label).toBeUndefined();
});

it("labels nothing that javac wrote", () => {
  const labels = parseAll(classesIn("classes/java.jar")).flatMap((file) =>
    [...file.methods, ...file.fields].map((member) => memberLabel(file, member)),
  );
  expect(new Set(labels)).toEqual(new Set([undefined]));
});

it("leads from a suspend function to its continuation class, unless it needs none", async () => {
  expect((await originOf("FunctionsKt", "fetch-")).continuation?.to).toMatchObject({
    name: "demo.kotlin.FunctionsKt$fetch$1",
  });
  expect((await originOf("FunctionsKt", "pause(")).continuation).toBeUndefined();
});

it("lists the overloads of a function in its details", async () => {
  const context = open("FunctionsKt");
  const pad = outlineOf(context.classFile)?.owners.get("pad(Ljava/lang/String;IC)Ljava/lang/String;");
  expect(textsUnder(await kotlinDetails(context, pad?.id), "On the JVM")).toEqual(
    expect.arrayContaining(["pad(String, int, char)", "pad(String, int)", "pad(String)"]),
  );
});

it("links a companion's field in the Class tab", () => {
  const row = classView(open("shop/Cart")).rows.find(({ id }) => id === "field:LIMIT:I");
  expect(targetsOf(row?.notes ?? [])).toContainEqual({
    page: "class",
    name: "shop.Cart$Companion",
    view: "kotlin",
    field: "LIMIT:I",
  });
});

it("says that a continuation class has nothing to declare, and what it was made for", async () => {
  expect(await kotlinView(open("FunctionsKt$fetch$1"))).toMatchObject({
    empty: "The compiler made this class, so it declares nothing.",
    enclosing: { to: { name: "demo.kotlin.FunctionsKt", view: "kotlin" } },
  });
});
