import fc from "fast-check";
import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parseClass } from "../../classfile/index.ts";
import type { ClassContext, ClassPath } from "../class-context.ts";
import { plainText } from "../rich.ts";
import { kotlinDeclarationOf } from "./declaration-of.ts";
import { kotlinDetails, type KotlinRow, kotlinView } from "./kotlin-view.ts";

function fixture(path: string): Uint8Array {
  return readFileSync(new URL(`../../../fixtures/${path}`, import.meta.url));
}

const CLASSES = new Map(
  ["classes/kotlin.jar", "samples/shop.jar"]
    .flatMap((jar) => Object.entries(unzipSync(fixture(jar))))
    .filter(([name]) => name.endsWith(".class"))
    .map(([name, bytes]) => [name.slice(0, -".class".length), bytes]),
);

const classPath: ClassPath = {
  addressOf: (name) => (CLASSES.has(name) ? { page: "class", name: name.replaceAll("/", ".") } : undefined),
  load: async (name) => (CLASSES.has(name) ? open(name).classFile : undefined),
};

function bytesOf(name: string): Uint8Array {
  const bytes = CLASSES.get(name) ?? CLASSES.get(`demo/kotlin/${name}`);
  if (!bytes) throw new Error(`No fixture has ${name}`);
  return bytes;
}

function open(source: string | Uint8Array): ClassContext {
  return { classFile: parseClass(typeof source === "string" ? bytesOf(source) : source), classPath };
}

async function rowsOf(name: string): Promise<readonly KotlinRow[]> {
  const view = await kotlinView(open(name));
  return view.kind === "present" ? view.rows : [];
}

async function rowOf(className: string, name: string): Promise<KotlinRow | undefined> {
  return (await rowsOf(className)).find((row) => row.name === name);
}

async function detailLines(className: string, name?: string): Promise<string[]> {
  const details = await kotlinDetails(open(className), name && (await rowOf(className, name))?.id);
  return (
    details?.sections.flatMap(({ lines }) =>
      lines.map(({ label = "", value }) => `${label} ${plainText(value)}`.trim()),
    ) ?? []
  );
}

describe("declarations read as in the fixture's source", () => {
  it.each([
    ["shop/Cart", "suspend fun checkout(total: Cents, retries: Int = ...): Result<Cents>"],
    ["shop/ShopKt", "typealias Handler = suspend (String) -> Unit"],
    ["FunctionsKt", "typealias Table<K> = Map<K, List<Point>>"],
    ["FunctionsKt", "const val GREETING: String"],
    ["FunctionsKt", "val <T> List<T>.second: T"],
    ["FunctionsKt", "fun <T> largest(vararg items: T): T? where T : Comparable<T>, T : CharSequence"],
    ["FunctionsKt", "fun copyAll(from: Array<out Number>, to: MutableList<in Number>, extra: Map<*, *>?)"],
    ["FunctionsKt", "fun <T> orElse(value: T, fallback: T & Any): T & Any"],
    ["FunctionsKt", "inline fun <reified T> Iterable<*>.firstOf(): T?"],
    ["FunctionsKt", "inline fun later(noinline first: () -> Unit, crossinline second: () -> Unit): Runnable"],
    ["FunctionsKt", "infix fun Int.by(other: Int): Point"],
    ["FunctionsKt", "tailrec fun gcd(a: Int, b: Int): Int"],
    ["FunctionsKt", "external fun nativeClock(): Long"],
    ["FunctionsKt", "fun task(setUp: Settings.() -> Unit): suspend (Int) -> Int"],
    ["FunctionsKt", "context(settings: Settings) fun describe(named: Named): String"],
    ["FunctionsKt", "fun dynamicLambda(prefix: String): Handler"],
    ["FunctionsKt$classLambda$1", "fun <anonymous>(it: String)"],
    ["Check", "fun interface Check<in T>"],
    ["Animal", "protected open fun legs(): Int"],
    ["Dog", "companion object Kennel"],
    ["Dog$Collar", "inner class Collar"],
    ["Direction", "SOUTH"],
    ["Outcome", "sealed interface Outcome<out T>"],
    ["Outcome$Pending", "data object Pending : Outcome<Nothing>"],
    ["Meters", "value class Meters"],
    ["Tag", "constructor(label: String, weight: Int = 1, kinds: Array<KClass<*>> = [])"],
    ["Pipe", "class Pipe<in I, out O : Any>"],
    ["Settings", "lateinit var owner: String"],
    ["Settings", "val path: String by ..."],
    ["Settings", "var changes: Int; private set"],
    ["Settings", 'val label: @Tag(label = "type") String'],
    ["Text", "demo.kotlin.Text__WordsKt"],
    ["Text__WordsKt", "fun words(text: String): List<String>"],
  ])("%s: %s", async (name, text) => {
    expect((await rowsOf(name)).map(({ declaration }) => plainText(declaration))).toContain(text);
  });

  it.each([
    ["isText", "returns(true) implies (value is String)"],
    ["once", "callsInPlace(block, EXACTLY_ONCE)"],
  ])("the contract of %s", async (name, clause) => {
    expect(await detailLines("FunctionsKt", name)).toContain(clause);
  });
});

describe("links", () => {
  it("finds every JVM member of every fixture class in a class file", async () => {
    const lost: string[] = [];
    for (const name of CLASSES.keys()) {
      const context = open(name);
      for (const { id } of await rowsOf(name)) {
        const lines =
          (await kotlinDetails(context, id))?.sections.find(({ heading }) => heading === "On the JVM")?.lines ?? [];
        const spans = lines.flatMap(({ value }) => value);
        if (spans.some((span) => typeof span === "string" || !span.to)) lost.push(`${name} ${id}`);
      }
    }
    expect(lost).toEqual([]);
  });

  it("follows a companion's constant into the outer class", async () => {
    expect((await rowOf("Dog$Kennel", "MAX_AGE"))?.jvm).toMatchObject([
      { to: { name: "demo.kotlin.Dog", view: "class", field: "MAX_AGE:I" } },
    ]);
  });

  it.each([
    [{ method: "clear$shop()V" }, "clear"],
    [{ method: "setItems(Ljava/util/List;)V" }, "items"],
    [{ field: "label$delegate:Lkotlin/Lazy;" }, "label"],
    [
      {
        method:
          "checkout-oGs4zUc$default(Lshop/Cart;JILkotlin/coroutines/Continuation;ILjava/lang/Object;)Ljava/lang/Object;",
      },
      "checkout",
    ],
  ])("leads back from %o", async (member, name) => {
    const row = await rowOf("shop/Cart", name);
    expect(kotlinDeclarationOf(open("shop/Cart").classFile, member)?.to).toEqual({ view: "kotlin", row: row?.id });
  });

  it("has no declaration for a static initialiser", () => {
    expect(kotlinDeclarationOf(open("shop/Cart").classFile, { method: "<clinit>()V" })).toBeUndefined();
  });
});

describe("the header", () => {
  it("is explained bit by bit", async () => {
    expect(await detailLines("shop/Cart")).toEqual(
      expect.arrayContaining([
        "mv 2.4.0 language level 2.4",
        "xi 48",
        "bit 4 compiled by the JVM IR backend",
        "bit 5 the ABI is stable",
      ]),
    );
  });

  it("is shown with a note when its version is unknown", async () => {
    const view = await kotlinView(open(fixture("samples/kotlin-future.class")));
    expect(view).toMatchObject({
      kind: "present",
      notes: expect.arrayContaining([expect.stringContaining("9.9 is newer")]),
    });
  });

  it("is absent from a Java class", async () => {
    expect(await kotlinView(open(fixture("samples/A.class")))).toMatchObject({ kind: "absent" });
  });
});

it("shows and explains a class whatever bytes of its metadata are changed", async () => {
  const original = bytesOf("FunctionsKt");
  const longest = parseClass(original)
    .pool.entries()
    .reduce((a, b) => (b.end - b.start > a.end - a.start ? b : a));
  const change = fc.tuple(
    fc.integer({ min: longest.start + 5, max: longest.end - 1 }),
    fc.integer({ min: 1, max: 127 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 6 }), async (changes) => {
      const bytes = original.slice();
      // Only one-byte characters change, so that the constant stays well-formed.
      for (const [at, byte] of changes) if ((bytes[at] ?? 0) < 0x80) bytes[at] = byte;
      const context = open(bytes);
      const view = await kotlinView(context);
      expect(view.kind).toBe("present");
      for (const { id } of view.kind === "present" ? view.rows : [])
        expect(await kotlinDetails(context, id)).toBeDefined();
    }),
    { seed: 1, numRuns: 40 },
  );
});
