// Offsets, lines, pool indices and scopes are those that JDK 25's `javap -c -l -p` prints.
import { describe, expect, it } from "vitest";
import { findAttribute, parseClass } from "../../classfile/index.ts";
import { classesIn } from "../../classfile/test-support.ts";
import type { ClassContext } from "../class-context.ts";
import { plainText } from "../rich.ts";
import { targetsOf } from "../test-support.ts";
import { bytecodeView, instructionDetails } from "./bytecode-view.ts";
import { methodList } from "./method-list.ts";
import type { Listing } from "./rows.ts";
import { contextAmong, parseAll } from "./test-support.ts";

const FILES = ["java", "generated", "kotlin"].flatMap((jar) => parseAll(classesIn(`classes/${jar}.jar`)));
const open = (name: string): ClassContext => contextAmong(FILES, name);

function keyOf(context: ClassContext, name: string): string {
  return methodList(context).find((method) => method.name === name)?.key ?? name;
}

async function listingOf(owner: string, name: string): Promise<Listing> {
  const view = await bytecodeView(open(owner), keyOf(open(owner), name));
  if (view?.body.kind !== "code") throw new Error(`${owner}.${name} has no code`);
  return view.body;
}

async function textOf(owner: string, name: string): Promise<string[]> {
  const { rows } = await listingOf(owner, name);
  return rows.map(({ pc, mnemonic, operand }) => `${pc} ${mnemonic} ${plainText(operand)}`.trim());
}

async function sectionsAt(owner: string, name: string, pc?: number): Promise<Record<string, string[]>> {
  const details = await instructionDetails(open(owner), keyOf(open(owner), name), pc);
  const sections = details?.sections ?? [];
  return Object.fromEntries(
    sections.map(({ heading, lines }) => [heading, lines.map((line) => plainText(line.value))]),
  );
}

describe("instructions", () => {
  it.each([
    ["demo/Flow", "loop", ["1 istore_1 total", "3 istore_2 i", "7 if_icmpge ↓ 31", "25 iinc i += 1", "28 goto ↑ 4"]],
    ["demo/Flow", "table", ["1 tableswitch -1 to 3", "1 case -1 ↓ 36", "1 case 3 ↓ 45", "1 default ↓ 48"]],
    ["demo/Flow", "wide", ["20 wide iinc value += 1000", "16 invokespecial AssertionError.<init>(Object): void"]],
    ["demo/Flow", "guarded", ["4 istore_2", "15 iload_2", "7 getfield calls: int", "32 astore slot 4  catch any"]],
    ["demo/Flow", "guarded", ["17 astore_2 e  catch NumberFormatException | NullPointerException"]],
    ["demo/Flow", "patterns", ["6 invokedynamic match Color.RED, String, int[]", "73 astore array (slot 4)"]],
    ["demo/Lambdas", "plain", ["0 invokedynamic lambda$plain$0 as IntUnaryOperator"]],
    ["demo/Lambdas", "serializable", ["0 invokedynamic lambda$serializable$d8cce9d4$1 as Runnable"]],
    ["demo/Lambdas", "references", ["0 invokedynamic Integer::parseInt as Function"]],
    ["demo/Lambdas", "references", ["26 invokedynamic ArrayList::new as Supplier"]],
    ["demo/Lambdas", "concat", ['2 invokedynamic "Hello, " + {String} + "! You have " + {int} + " messages."']],
    ["demo/Lambdas", "concatWithConstant", ['1 invokedynamic "tag\\u0001" + {long}']],
    ["demo/Shape$Circle", "toString", ["1 invokedynamic toString of Shape$Circle(radius)"]],
    ["generated/Pool", "dynamic", ["3 ldc2_w MAX_VALUE: long via getStaticFinal(Long)"]],
    ["generated/Opcodes", "op_ladd", ["0 lload_0 arg0", "1 lload_2 arg1"]],
    ["generated/Opcodes", "op_istore_w", ["1 wide istore slot 300"]],
  ])("reads %s.%s", async (owner, name, expected) => {
    expect(await textOf(owner, name)).toEqual(expect.arrayContaining(expected));
  });

  it("starts each source line where the table says", async () => {
    const { rows } = await listingOf("demo/Flow", "loop");
    const starts = rows.filter(({ startsLine }) => startsLine).map(({ line, pc }) => `${line}: ${pc}`);
    expect(starts).toEqual(["11: 0", "12: 2", "13: 10", "14: 19", "12: 25", "16: 31"]);
  });

  it("draws each jump between its rows", async () => {
    const { rows, gutter } = await listingOf("demo/Flow", "loop");
    const jumps = gutter.jumps.map(({ from, to, arrow }) => [
      rows[from]?.pc,
      rows[to]?.pc,
      gutter.arrows[arrow]?.backward,
    ]);
    expect(jumps).toEqual([
      [7, 31, false],
      [13, 19, false],
      [16, 25, false],
      [28, 4, true],
    ]);
  });

  it("lists handlers from their first to their last instruction", async () => {
    const { handlers } = await listingOf("demo/Flow", "guarded");
    expect(handlers.map(({ range, handler, caught }) => [range, handler, caught].map(plainText).join(" "))).toEqual([
      "0–4 17 NumberFormatException",
      "0–4 17 NullPointerException",
      "0–4 32 any",
      "17–19 32 any",
      "32 32 any",
    ]);
  });

  it("links a lambda to its body, and inherited members to the class that declares them", async () => {
    const lambda = await listingOf("demo/Lambdas", "capturing");
    expect(lambda.rows.flatMap(({ operand }) => targetsOf(operand))).toEqual([
      { view: "bytecode", method: "lambda$capturing$0(II)I" },
    ]);
    const base = { page: "class", name: "demo.Inheritance$Base" };
    const { rows } = await listingOf("demo/Inheritance", "throughSubclass");
    expect(rows.flatMap(({ operand }) => targetsOf(operand))).toEqual([
      { ...base, view: "class", field: "count:I" },
      { ...base, view: "bytecode", method: "next()I" },
      { ...base, view: "class", field: "instances:I" },
    ]);
  });

  it("keeps the instructions before an unknown opcode, and gives its offset", async () => {
    const { classFile } = open("demo/Flow");
    const loop = classFile.methods.find(({ name }) => name === "loop");
    const offset = (findAttribute(loop?.attributes ?? [], "Code")?.codeStart ?? 0) + 10;
    const context = contextAmong([parseClass(classFile.bytes.with(offset, 0xee))], "demo/Flow");
    const view = await bytecodeView(context, "loop([I)I");
    expect(view?.faults).toEqual([expect.stringContaining(`0x${offset.toString(16)}`)]);
    const last = view?.body.kind === "code" ? view.body.rows.at(-1) : undefined;
    expect(plainText(last?.operand ?? [])).toBe("↓ 31 (no instruction starts there)");
  });
});

describe("methods", () => {
  it("tells a bridge from the method that it calls", () => {
    const labels = methodList(open("demo/Inheritance$Derived")).map(({ name, parameters }) => name + parameters);
    expect(labels).toEqual(["<init>()", "copy(): Inheritance$Derived", "copy(): Object"]);
  });

  it("says why a method has no code", async () => {
    const context = open("demo/Generics");
    expect((await bytecodeView(context, keyOf(context, "find")))?.body.kind).toBe("abstract");
    expect((await bytecodeView(context, "address()J"))?.body.kind).toBe("native");
    expect(await bytecodeView(context, "address()V")).toBeUndefined();
  });

  it("shows every method of the fixtures with no fault and nothing unresolved", async () => {
    for (const context of FILES.map(({ name }) => open(name ?? ""))) {
      for (const { key } of methodList(context)) {
        const view = await bytecodeView(context, key);
        expect(view?.faults, key).toEqual([]);
        expect(JSON.stringify(view), key).not.toContain('"tone":"error"');
      }
    }
  });
});

describe("details", () => {
  it("gives an instruction's bytes, constant and handlers", async () => {
    const sections = await sectionsAt("demo/Flow", "guarded", 1);
    expect(sections["Encoding"]?.[0]).toBe("b8 00 3c");
    expect(sections["Constant"]?.[0]).toBe("#60 Methodref");
    expect(sections["If it throws"]).toHaveLength(3);
  });

  it("gives the local and the jumps that arrive", async () => {
    const sections = await sectionsAt("demo/Flow", "loop", 4);
    expect(sections["Local variable"]).toEqual(["int i", "4–28"]);
    expect(sections["Reached from"]).toEqual(["28 goto"]);
  });

  it("describes the method when no instruction is chosen", async () => {
    const sections = await sectionsAt("demo/Flow", "loop");
    expect(sections["Local variables"]).toEqual(["int[] values in 0–32", "int total in 2–32", "int i in 4–28"]);
  });
});
