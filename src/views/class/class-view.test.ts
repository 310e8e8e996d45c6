import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { ClassContext } from "../class-context.ts";
import { classesIn, classIn, contextOf, demo, targetsOf, textsUnder, valuesUnder } from "../test-support.ts";
import { plainText } from "../rich.ts";
import { classDetails, classView } from "./class-view.ts";

function lines(context: ClassContext): string[] {
  return classView(context).rows.map(({ name, value }) => `${plainText(name)} | ${plainText(value)}`);
}

describe("the table reads as the source does", () => {
  test.each([
    [
      "Generics",
      "Declaration | public abstract class Generics<K extends Comparable<? super K> & Serializable, V> implements Comparable<Generics<K, V>>",
    ],
    ["Generics", "Version | 69.0 Java 25"],
    ["Generics", "Flags | ACC_PUBLIC ACC_SUPER ACC_ABSTRACT 0x0421"],
    ["Generics", "index | protected Map<K, List<? extends V>[]> index"],
    ["Generics", "cursor | transient Generics<String, int[]>.Cursor<Long> cursor"],
    ["Generics", "find | public abstract <X extends Exception> V find(K key) throws X, IOException"],
    ["Generics", "listOf | public static <T> List<T> listOf(T... items)"],
    ["Shape", "Declaration | public sealed interface Shape permits Shape$Circle, Shape$Labelled, Shape$Custom"],
    ["Shape", "Permits | demo.Shape$Circle"],
    ["Shape$Labelled", "Declaration | public record Shape$Labelled<T> implements Shape"],
    ["Shape$Labelled", "Component | T label"],
    ["Shape$Labelled", "NestHost | demo.Shape"],
    ["Nesting$Nested", "Declaration | private static final class Nesting$Nested"],
    ["Nesting$1Local", "EnclosingMethod | Nesting.local(int): Runnable"],
    ["Nesting$1", "EnclosingMethod | Nesting (in an initialiser)"],
    ["Nesting", "Member | protected Nesting$Inner named Inner in Nesting"],
    ["Annotations$Every", "Declaration | public @interface Annotations$Every"],
    ["Annotations$Every", "aChar | public abstract char aChar() default 'c'"],
    ["Annotations$Every", "aClass | public abstract Class<?> aClass() default void.class"],
    ["Annotations$Every", "numbers | public abstract int[] numbers() default {1, 2, 3}"],
    ["Annotations$Every", "Annotation | @Retention(RetentionPolicy.RUNTIME)"],
    ["Annotations", 'Annotation | @Annotations$Hidden("class")'],
    ["Constants", "YES | public static final boolean YES = true"],
    ["Constants", "CHAR_MAX | public static final char CHAR_MAX = '\\uffff'"],
    ["Constants", "BEYOND_DOUBLE | public static final long BEYOND_DOUBLE = 9007199254740993L"],
    ["Constants", "FLOAT_TENTH | public static final float FLOAT_TENTH = 0.1f"],
    ["Constants", 'LONE_HIGH | public static final String LONE_HIGH = "x\\ud800y"'],
    ["TypeAnnotations", "Annotation | @Annotations$Seen on class extends (superclass)"],
  ])("%s has the row %s", (name, line) => {
    expect(lines(demo(name))).toContain(line);
  });

  test("a module lists its directives", () => {
    const text = lines(contextOf(classIn("classes/java.jar", "module-info.class"))).join("\n");
    expect(text).toMatch(/requires \| java\.base\S* \(mandated\)/);
    expect(text).toContain("requires | transitive java.logging");
    expect(text).toContain("requires | static java.sql");
    expect(text).toMatch(/exports \| demo\.spi to (java\.logging, java\.sql|java\.sql, java\.logging)/);
    expect(text).toContain("provides | demo.spi.Greeter with demo.Main");
  });
});

function links(context: ClassContext): unknown {
  return targetsOf(classView(context).rows.find(({ id }) => id === "superclass")?.value ?? []);
}

test("a supertype links only when it is open", () => {
  const jar = classesIn("classes/java.jar");
  const bytes = classIn("classes/java.jar", "demo/Inheritance$Derived.class");
  expect(links(contextOf(bytes, jar))).toEqual([{ page: "class", name: "demo.Inheritance$Base" }]);
  expect(links(contextOf(bytes))).toEqual([]);
});

test("a method's details give its code tables, linked to the instructions", async () => {
  const details = await classDetails(demo("Nesting"), "method:<init>(Z)V");
  expect(textsUnder(details, "Code")).toEqual(["14 bytes", "2", "2"]);
  expect(textsUnder(details, "StackMapTable")).toEqual([
    "pc 9: same locals, stack [uninitializedThis]",
    "pc 10: locals [uninitializedThis, int], stack [uninitializedThis, int]",
  ]);
  expect(textsUnder(details, "LocalVariableTable")).toEqual(["Nesting this, pc 0 to 14", "boolean high, pc 0 to 14"]);
  expect(valuesUnder(details, "LineNumberTable").flatMap(targetsOf)).toEqual([
    { view: "bytecode", method: "<init>(Z)V", pc: 0 },
    { view: "bytecode", method: "<init>(Z)V", pc: 13 },
  ]);
});

test("a type annotation gives its path", async () => {
  const details = await classDetails(demo("TypeAnnotations"), "field:paths:Ljava/util/Map;");
  expect(textsUnder(details, "RuntimeVisibleTypeAnnotations")).toContain(
    "@Annotations$Seen(5) on field › type argument 1 › wildcard bound › type argument 0 › array element",
  );
});

test("Kotlin's metadata is abbreviated and leads to the Kotlin tab", () => {
  const { rows } = classView(contextOf(classIn("samples/shop.jar", "shop/Cart.class")));
  const value = rows.find((row) => plainText(row.value).startsWith("@Metadata"))?.value ?? [];
  expect(plainText(value)).toContain("d1 = {1 string}");
  expect(targetsOf(value)).toContainEqual({ view: "kotlin" });
});

test("an unknown attribute shows as bytes, and a source map as lines", () => {
  const text = lines(contextOf(classIn("classes/generated.jar", "generated/Attributes.class"))).join("\n");
  expect(text).toMatch(/org\.example\.Unknown \| \n.*5 bytes\n.*00 01 02 ca fe/);
  expect(text).toContain("| web/page.jsp\n");
});

test("a broken attribute gives its offset and bytes beside the rest of the class", () => {
  const bytes = classIn("classes/java.jar", "demo/Nesting.class");
  const members = contextOf(bytes).classFile.attributes.find(({ kind }) => kind === "NestMembers");
  // The count, after the six bytes of the header, now promises more classes than there are.
  bytes.set([0, 99], (members?.start ?? 0) + 6);
  const text = lines(contextOf(bytes)).join("\n");
  expect(text).toContain("Declaration | public class Nesting");
  expect(text).toMatch(/Broken \| .*\(offset 0x[\da-f]+\)\n.*00 63 /);
});

test("a class whose pool is broken shows the fault and its version", () => {
  expect(lines(contextOf(classIn("samples/one-broken.jar", "demo/B.class")))).toEqual([
    expect.stringMatching(/^Fault \| .*unknown tag.*0x0a/),
    "Version | 52.0 Java 8",
  ]);
});

test.each(["java", "generated", "kotlin"])("each row of %s.jar has its own id, and details", async (jar) => {
  for (const bytes of classesIn(`classes/${jar}.jar`).values()) {
    const context = contextOf(bytes);
    const ids = classView(context).rows.map(({ id }) => id);
    expect([...new Set(ids)]).toEqual(ids);
    expect(await Promise.all(ids.map((id) => classDetails(context, id)))).not.toContain(undefined);
  }
});

test("a class with a changed byte still shows rows with details", async () => {
  const original = classIn("classes/java.jar", "demo/Shape$Labelled.class");
  const change = fc.tuple(fc.integer({ min: 8, max: original.length - 1 }), fc.nat(255));
  const shows = fc.asyncProperty(change, async ([at, byte]) => {
    const context = contextOf(original.with(at, byte));
    const { rows } = classView(context);
    return (await classDetails(context, rows[at % rows.length]?.id ?? "")) !== undefined;
  });
  await fc.assert(shows, { seed: 1, numRuns: 100 });
});
