import { expect, test } from "vitest";
import { classView } from "../class/class-view.ts";
import { classesIn, classIn, contextOf, demo, targetsOf, textsUnder, valuesUnder } from "../test-support.ts";
import { plainText } from "../rich.ts";
import { poolDetails, poolView } from "./pool-view.ts";

// Indices and offsets are those of `javap -v -p shop.Cart`.
const cart = contextOf(classIn("samples/shop.jar", "shop/Cart.class"));
const CONSTRUCTOR = "<init>(Ljava/lang/String;Ljava/lang/String;)V";

test.each([
  [1, "Utf8", "shop/Cart", ""],
  [4, "Class", "java.lang.Object", "#3"],
  [10, "String", '"owner"', "#9"],
  [16, "Methodref", "Intrinsics.checkNotNullParameter(Object, String): void", "#12 #15"],
  [22, "Fieldref", "Cart.owner: String", "#2 #21"],
  [27, "MethodType", "(): Object", "#26"],
  [32, "MethodHandle", "REF_invokeStatic Cart.label_delegate$lambda$0(Cart): String", "#31"],
  [45, "InvokeDynamic", "invoke(Cart): Function0 via LambdaMetafactory.metafactory", "#44 bootstrap 0"],
])("#%i is the %s %s", (index, ...expected) => {
  const row = poolView(cart).rows.find((candidate) => candidate.index === index);
  const value = row?.value ? plainText(JSON.parse(row.value)) : row?.text;
  const references = [row?.first, row?.second].filter((to) => to !== -1).map((to) => `#${to}`);
  if (row?.bootstrap) references.push(plainText([JSON.parse(row.bootstrap)]));
  expect([row?.kind, value, references.join(" ")]).toEqual(expected);
});

test("the details unfold the references", async () => {
  expect(textsUnder(await poolDetails(cart, 19), "Refers to")).toEqual([
    "#4 Class",
    "#3 Utf8 java/lang/Object",
    "#18 NameAndType",
    "#5 Utf8 <init>",
    "#17 Utf8 ()V",
  ]);
});

test("a name leads to the field that has it, and to the instructions that reach it", async () => {
  const details = await poolDetails(cart, 9);
  const direct = valuesUnder(details, "Used by").flatMap(targetsOf);
  expect(direct).toContainEqual({ view: "class", field: "owner:Ljava/lang/String;" });
  expect(direct).toContainEqual({ view: "pool", index: 10 });
  expect(textsUnder(details, "Reached indirectly").slice(0, 2)).toEqual([
    "<init> @1 ldc #10",
    "<init> @12 putfield #22",
  ]);
});

test("a lambda's body is reached through its bootstrap method", async () => {
  expect(valuesUnder(await poolDetails(cart, 31), "Reached indirectly").flatMap(targetsOf)).toEqual([
    { view: "bytecode", method: CONSTRUCTOR, pc: 22 },
    { view: "pool", index: 45 },
  ]);
});

test("an inherited member leads to the class that declares it", async () => {
  const context = contextOf(classIn("classes/java.jar", "demo/Inheritance.class"), classesIn("classes/java.jar"));
  const row = poolView(context).rows.find(({ text }) => text === "demo.Inheritance$Derived.next(): int");
  const details = await poolDetails(context, row?.index ?? 0);
  expect(valuesUnder(details, "Value").flatMap(targetsOf)).toContainEqual({
    page: "class",
    name: "demo.Inheritance$Base",
    view: "bytecode",
    method: "next()I",
  });
});

test("the index after a long says why it is empty", async () => {
  const context = demo("Constants");
  const long = poolView(context).rows.find(({ kind }) => kind === "Long")?.index ?? 0;
  expect((await poolDetails(context, long + 1)).summary).toContain(`second index of the Long at #${long}`);
});

test("entries that refer to themselves or to nothing say so", async () => {
  const pool = [7, 0, 1, 15, 6, 0, 2, 8, 0, 99, 17, 0, 0, 0, 4];
  const context = contextOf(Uint8Array.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 65, 0, 5, ...pool]));
  expect(poolView(context).rows.map(({ text }) => text)).toEqual([
    "<#1 is Class, not Utf8>",
    "REF_invokeStatic <#2 is MethodHandle, not a member>",
    "<no constant #99>",
    "<#4 is Dynamic, not NameAndType> via <unreadable bootstrap method 0>",
  ]);
  expect(textsUnder(await poolDetails(context, 1), "Refers to")).toEqual(["#1 Class <#1 is Class, not Utf8>"]);
});

test.each(["java", "generated", "kotlin"])(
  "each link to the Class table from %s.jar names a row",
  async (jar) => {
    for (const bytes of classesIn(`classes/${jar}.jar`).values()) {
      const context = contextOf(bytes);
      const ids = new Set(classView(context).rows.map(({ id }) => id));
      const details = await Promise.all(poolView(context).rows.map(({ index }) => poolDetails(context, index)));
      const linked = details
        .flatMap((entry) => valuesUnder(entry, "Used by").flatMap(targetsOf))
        .flatMap((to) =>
          !("page" in to) && to.view === "class"
            ? [to.row ?? (to.method ? `method:${to.method}` : `field:${to.field}`)]
            : [],
        );
      expect(linked).toContain("name");
      expect(linked.filter((id) => !ids.has(id))).toEqual([]);
    }
  },
  30_000,
);
