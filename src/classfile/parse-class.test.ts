import { describe, expect, it } from "vitest";
import {
  ClassFormatError,
  accessFlags,
  decodeInstructions,
  findAttribute,
  parseClass,
  poolUses,
  readVersion,
  summariseClass,
  type CodeAttribute,
} from "./index.ts";
import { allAttributes, classIn, classWithAttribute, classesIn, fixture, u2 } from "./test-support.ts";

const edgesBytes = classIn("samples/edges.jar", "Edges.class");
const edges = parseClass(edgesBytes);
const compiled = ["java", "generated", "kotlin"].flatMap((jar) => [...classesIn(`classes/${jar}.jar`).values()]);

function codeOf(position: number): CodeAttribute {
  const code = findAttribute(edges.methods[position]?.attributes ?? [], "Code");
  if (!code) throw new Error(`method ${position} has no code`);
  return code;
}

function patched(offset: number, ...values: number[]): Uint8Array {
  const bytes = edgesBytes.slice();
  bytes.set(values, offset);
  return bytes;
}

describe("Edges.class, as JDK 25's javap reads it", () => {
  it("has its header and members", () => {
    expect(edges).toMatchObject({ major: 65, minor: 0, name: "Edges", thisClass: 22, superClass: 6, end: 2644 });
    expect([edges.fields.length, edges.methods.length, edges.attributes.length]).toEqual([10, 8, 4]);
    expect(edges.methods[7]).toMatchObject({ name: "lambda$later$0", descriptor: "()V", accessFlags: 0x1002 });
  });

  it("has exact constants", () => {
    expect(edges.pool.string(41)).toMatch(/^nul\0 emoji😀 lone\p{Surrogate} bidi\u202e <b/u);
    expect(edges.pool.get(48, "Long").value).toBe(9007199254740993n);
    expect(edges.pool.at(49)).toBeUndefined();
    expect(edges.pool.get(52, "Double")).toMatchObject({ value: -0, bits: 1n << 63n });
    expect(edges.pool.get(69, "Float")).toMatchObject({ value: -Infinity, bits: 0xff800000 });
    expect(edges.pool.at(107)).toMatchObject({ kind: "MethodHandle", referenceKind: 5, referenceIndex: 108 });
    expect(edges.pool.memberRef(21)).toEqual({ kind: "Methodref", owner: "Edges", name: "wide", descriptor: "(I)I" });
  });

  it("refuses a look-up of the wrong type by index and type", () => {
    expect(() => edges.pool.className(2)).toThrow(ClassFormatError);
    expect(() => edges.pool.className(2)).toThrow("constant #2 is a Utf8, not a Class");
    expect(() => edges.pool.utf8(49)).toThrow("constant #49 does not exist, but should be a Utf8");
    expect([edges.pool.tryClassName(2), edges.pool.tryMemberRef(0), edges.pool.tryUtf8(999)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  it("has wide instructions and both switches, with absolute targets", () => {
    expect(decodeInstructions(codeOf(1)).instructions[0]).toMatchObject({
      slot: 1,
      delta: 1000,
      wide: true,
      length: 6,
    });
    expect(decodeInstructions(codeOf(2)).instructions[1]).toMatchObject({
      defaultTarget: 34,
      cases: [
        { key: -1, target: 28 },
        { key: 0, target: 30 },
        { key: 1, target: 32 },
      ],
    });
    expect(decodeInstructions(codeOf(3)).instructions[2]).toMatchObject({
      defaultTarget: 36,
      cases: [
        { key: -2147483648, target: 32 },
        { key: 7, target: 34 },
      ],
    });
  });

  it("has handlers, and frames at their targets", () => {
    expect(codeOf(5).exceptionTable[0]).toMatchObject({ startPc: 0, endPc: 5, handlerPc: 13, catchTypeIndex: 27 });
    expect(findAttribute(codeOf(5).attributes, "StackMapTable")?.frames).toMatchObject([
      { frameType: 77, pc: 13, stack: [{ classIndex: 27 }] },
      { frameType: 75, pc: 25, stack: [{ classIndex: 85 }] },
    ]);
  });

  it("lists the uses of an entry", () => {
    const uses = poolUses(edges);
    expect(uses.get(21)?.map(({ site }) => site)).toEqual(
      [7, 19, 29].map((pc) => ({ kind: "instruction", position: 5, pc })),
    );
    expect(uses.get(27)?.map(({ attributes }) => attributes)).toEqual([["Code"], ["Code", "StackMapTable"]]);
    expect(uses.get(107)).toMatchObject([{ site: { kind: "class" }, role: "argument of bootstrap method 1" }]);
  });
});

describe("the compiled fixtures", () => {
  const files = compiled.map((bytes) => parseClass(bytes));
  const attributes = files.flatMap(allAttributes);

  it("decode to their last byte without a fault", () => {
    for (const file of files) {
      expect([file.fault, summariseClass(file.bytes).fault, file.end]).toEqual([
        undefined,
        undefined,
        file.bytes.length,
      ]);
    }
    expect(attributes.filter(({ kind }) => kind === "Broken")).toEqual([]);
  });

  it("give 17 pool tags, 30 attributes and 22 type annotation targets", () => {
    expect(new Set(files.flatMap(({ pool }) => pool.entries().map(({ kind }) => kind))).size).toBe(17);
    expect(new Set(attributes.map(({ kind }) => kind).filter((kind) => kind !== "Unknown")).size).toBe(30);
    const annotations = attributes.flatMap((one) =>
      one.kind === "RuntimeVisibleTypeAnnotations" || one.kind === "RuntimeInvisibleTypeAnnotations"
        ? one.annotations
        : [],
    );
    expect(new Set(annotations.map(({ targetType }) => targetType)).size).toBe(22);
  });

  it("give every opcode, wide only as a prefix", () => {
    const decoded = attributes.filter((one) => one.kind === "Code").map(decodeInstructions);
    expect(decoded.filter(({ fault }) => fault)).toEqual([]);
    expect(new Set(decoded.flatMap(({ instructions }) => instructions.map(({ opcode }) => opcode.code))).size).toBe(
      201,
    );
  });

  it("have a use for every entry that javac wrote, but for the classes it lists as dependencies", () => {
    for (const bytes of classesIn("classes/java.jar").values()) {
      const file = parseClass(bytes);
      const uses = poolUses(file);
      expect(file.pool.entries().filter(({ index, kind }) => kind !== "Class" && !uses.has(index))).toEqual([]);
    }
  });
});

it("reads a flag by its context", () => {
  expect(accessFlags(0x21, "class").map(({ name }) => name)).toEqual(["ACC_PUBLIC", "ACC_SUPER"]);
  expect(accessFlags(0x61, "method").map(({ keyword }) => keyword)).toEqual(["public", "synchronized", undefined]);
});

describe("a summary", () => {
  it("has the version, whether known or not", () => {
    expect(readVersion(fixture("samples/preview.class").subarray(0, 8))).toEqual({ major: 69, minor: 65535 });
    expect(readVersion(fixture("samples/error-page.jar"))).toBeUndefined();
    expect(summariseClass(fixture("samples/future.class"))).toMatchObject({ major: 80, fault: undefined });
  });

  it("has Kotlin's metadata version only for a Kotlin class", () => {
    expect(summariseClass(classIn("samples/shop.jar", "shop/Cart.class")).kotlinMetadataVersion).toEqual([2, 4, 0]);
    expect(summariseClass(fixture("samples/kotlin-future.class")).kotlinMetadataVersion).toEqual([9, 9, 0]);
    expect(summariseClass(edgesBytes)).toMatchObject({ name: "Edges", kotlinMetadataVersion: undefined });
  });
});

describe("damage", { timeout: 60_000 }, () => {
  it("to a pool tag is named with its offset", () => {
    const bytes = classIn("samples/one-broken.jar", "demo/B.class");
    const expected = { major: 52, fault: { offset: 10, message: "constant #1 has unknown tag 60 (offset 0x0a)" } };
    expect(parseClass(bytes)).toMatchObject(expected);
    expect(summariseClass(bytes)).toMatchObject(expected);
  });

  it("to a reference leaves the rest readable, also when it makes a cycle", () => {
    const file = parseClass(patched(11, 0, 1));
    expect(file.fault?.message).toBe(
      "constant #1 has a bad reference: constant #1 is a Class, not a Utf8 (offset 0x0b)",
    );
    expect(file.pool.tryClassName(1)).toBeUndefined();
    expect(file.methods).toHaveLength(8);
  });

  it("to a code length spoils that attribute alone, and the scan sees it", () => {
    const { codeStart } = codeOf(1);
    const bytes = patched(codeStart - 4, 0xff);
    expect(allAttributes(parseClass(bytes)).filter(({ kind }) => kind === "Broken")).toMatchObject([
      { name: "Code", fault: { offset: codeStart } },
    ]);
    expect(summariseClass(bytes).fault?.offset).toBe(codeStart);
  });

  it.each([
    ["unknown opcode 203", [203]],
    ["ends inside sipush", [17, 1]],
    ["wide cannot modify nop", [196, 0, 0, 0]],
    ["ends inside tableswitch", [170, 0, 0, 0, 0, 0, 0, 0x80, 0, 0, 0, 0x7f, 255, 255, 255]],
    ["lookupswitch has -1 cases", [171, 0, 0, 0, 0, 0, 0, 255, 255, 255, 255]],
  ])("to code keeps the instructions before it: %s", (cause, bad) => {
    const { instructions, fault } = decodeInstructions({ code: Uint8Array.of(0, ...bad), codeStart: 100 });
    expect(instructions).toHaveLength(1);
    expect(fault).toEqual({ offset: 101, message: expect.stringContaining(cause) });
  });

  it("by cutting at any byte is a fault, the same one for the scan", () => {
    for (let length = 0; length < edgesBytes.length; length++) {
      const file = parseClass(edgesBytes.subarray(0, length));
      expect(file.fault?.offset).toBeLessThanOrEqual(length);
      expect(summariseClass(file.bytes).fault).toEqual(file.fault);
      expect(allAttributes(file).every(({ end }) => end <= length)).toBe(true);
    }
  });
});

describe("an odd class", () => {
  it("may have bytes after its end", () => {
    expect(parseClass(Uint8Array.of(...edgesBytes, 1, 2))).toMatchObject({ end: 2644, fault: undefined });
  });

  it.each(["Code", "__proto__", "Broken"])("keeps a class attribute named %s as bytes", (name) => {
    expect(parseClass(classWithAttribute(name, [7])).attributes).toMatchObject([
      { kind: "Unknown", name, bytes: Uint8Array.of(7) },
    ]);
  });

  it.each([
    [256, "RuntimeVisibleAnnotations"],
    [257, "Broken"],
  ])("with values nested %i deep gives %s", (depth, kind) => {
    const arrays = Array.from({ length: depth }, () => [0x5b, ...u2(1)]).flat();
    const bytes = classWithAttribute("RuntimeVisibleAnnotations", [...[1, 1, 1, 1].flatMap(u2), ...arrays, 0x73, 0, 1]);
    expect(parseClass(bytes).attributes[0]?.kind).toBe(kind);
    expect(summariseClass(bytes).fault !== undefined).toBe(kind === "Broken");
  });

  it("has the JDK's own attributes decoded", () => {
    expect(parseClass(classWithAttribute("ModuleResolution", u2(9))).attributes).toMatchObject([{ flags: 9 }]);
    expect(parseClass(classWithAttribute("SourceID", u2(1))).attributes).toMatchObject([{ sourceIdIndex: 1 }]);
  });
});
