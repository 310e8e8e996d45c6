/** Classes that no mutation of a fixture is likely to reach: cycles, deep nesting, and small files that stand for much. */
import { latin1 } from "../../src/archive/bytes.ts";
import { encode, type Fields } from "../../src/kotlin/test-protobuf.ts";
import { Assembler, table, u2, u4, type Bytes } from "../conformance/javap-assembler.ts";

const [LDC_W, POP, RETURN, GETSTATIC, INVOKESTATIC, INVOKEDYNAMIC] = [0x13, 0x57, 0xb1, 0xb2, 0xb8, 0xba];
const LONG = "x".repeat(65_000);

const times = <Item>(count: number, item: (at: number) => Item): Item[] =>
  Array.from({ length: count }, (_, at) => item(at));
const tag = (letter: string): number => letter.charCodeAt(0);

const array = (items: Bytes[]): Bytes => [tag("["), ...table(...items)];

function method(a: Assembler, code: Bytes, ...attributes: Bytes[]): number[] {
  return a.member(9, "m", "()V", a.code([...code, RETURN], [], ...attributes));
}

/** Entries of every kind that has references, each pointing at itself, and an instruction for each. */
function poolCycles(): Uint8Array {
  const a = new Assembler();
  const first = a.utf8("first") + 1;
  const indices = [7, 8, 16, 19, 20, 9, 10, 11, 12, 17, 18, 15].map((kind, at) => {
    const self = u2(first + at);
    return a.constant(kind, at < 5 ? self : kind === 15 ? [6, ...self] : [...self, ...self]);
  });
  const methods = indices.map((index) => {
    const code = [LDC_W, GETSTATIC, INVOKESTATIC, INVOKEDYNAMIC].flatMap((opcode) => [opcode, ...u2(index), 0, 0]);
    return a.member(9, `m${index}`, "()V", a.code(code));
  });
  return a.finish("A", { methods });
}

/** `argumentsOf` gives the dynamic constants, by position, that each one is computed from. */
function dynamicConstants(count: number, argumentsOf: (at: number) => number[]): Uint8Array {
  const a = new Assembler();
  const handle = a.constant(15, [6, ...u2(a.reference(10, "A", "make", "()I"))]);
  const named = a.nameAndType("c", "I");
  const constants = times(count, (at) => a.constant(17, u2(at, named)));
  const rows = times(count, (at) => [
    ...u2(handle),
    ...table(...argumentsOf(at).map((one) => u2(constants[one] ?? 0))),
  ]);
  const methods = [method(a, [LDC_W, ...u2(constants[0] ?? 0), POP])];
  return a.finish("A", { methods, attributes: [a.attribute("BootstrapMethods", table(...rows))] });
}

function annotated(value: (a: Assembler) => Bytes): Uint8Array {
  const a = new Assembler();
  const annotations = a.attribute("RuntimeVisibleAnnotations", u2(1, a.utf8("LA;"), 1, a.utf8("v")), value(a));
  return a.finish("A", { methods: [a.member(0x401, "m", "()V", annotations)], attributes: [annotations] });
}

function nestedAnnotations(depth: number): Uint8Array {
  return annotated((a) => [
    ...times(depth, () => [tag("@"), ...u2(a.utf8("LA;"), 1, a.utf8("v"))]).flat(),
    tag("s"),
    ...u2(1),
  ]);
}

function nestedTypes(depth: number): Uint8Array {
  const a = new Assembler();
  const generic = `${"LA<".repeat(depth)}LA;${">;".repeat(depth)}`;
  const cube = `${"[".repeat(depth)}I`;
  const fields = [a.member(1, "f", cube, a.text("Signature", generic))];
  const methods = [a.member(0x401, "m", `(${cube})${cube}`, a.text("Signature", `(${generic})${generic}`))];
  return a.finish("A", { fields, methods, attributes: [a.text("Signature", generic)] });
}

/** A file whose one function returns entry 0 of the type table. Field numbers are those of Kotlin's metadata.proto. */
function kotlinTypes(types: readonly Fields[]): Uint8Array {
  const a = new Assembler();
  const d1 = `\0\0${latin1(
    encode([
      [
        3,
        [
          [2, 0],
          [7, 0],
        ],
      ],
      [30, types.map((type) => [1, [[6, 1], ...type]])],
    ]),
  )}`;
  const int = (value: number): Bytes => [tag("I"), ...u2(a.constant(3, u4(value)))];
  const strings = (...texts: string[]): Bytes => array(texts.map((text) => [tag("s"), ...u2(a.utf8(text))]));
  const elements = Object.entries({
    k: int(2),
    mv: array([int(2), int(0)]),
    d1: strings(d1),
    d2: strings("m", "kotlin/Function1"),
  });
  const pairs = table(...elements.map(([name, value]) => [...u2(a.utf8(name)), ...value]));
  const metadata = a.attribute("RuntimeVisibleAnnotations", u2(1, a.utf8("Lkotlin/Metadata;")), pairs);
  return a.finish("A", { methods: [method(a, [])], attributes: [metadata] });
}

const argument = (entry: number): Fields[number] => [2, [[3, entry]]];
const chain = (length: number, link: (next: number) => Fields): Fields[] => [
  ...times(length, (at) => link(at + 1)),
  [],
];

function ownAncestor(): Uint8Array {
  const a = new Assembler();
  const self = a.named("A");
  const code = [
    GETSTATIC,
    ...u2(a.reference(9, "A", "gone", "I")),
    INVOKESTATIC,
    ...u2(a.reference(10, "A", "gone", "(I)V")),
  ];
  const attributes = [
    a.attribute("InnerClasses", table(u2(self, self, a.utf8("A"), 1))),
    a.attribute("EnclosingMethod", u2(self, a.nameAndType("m", "()V"))),
    a.attribute("NestHost", u2(self)),
  ];
  return a.finish("A", { superclass: "A", interfaces: ["A"], methods: [method(a, code)], attributes });
}

/** Three classes that extend one another. Each calls `m` on the next, and declares `methods`. */
export function superclassRing(folder: string, methods: readonly string[]): Record<string, Uint8Array> {
  const entries = ["A", "B", "C"].map((name, at) => {
    const a = new Assembler();
    const next = "BCA".charAt(at);
    const caller = a.member(1, "run", "()V", a.code([INVOKESTATIC, ...u2(a.reference(10, next, "m", "()V")), RETURN]));
    const declared = methods.map((one) => a.member(0x109, one, "()V"));
    return [`${folder}/${name}.class`, a.finish(name, { superclass: next, methods: [caller, ...declared] })];
  });
  return Object.fromEntries(entries);
}

function repeatedInCode(instruction: (a: Assembler) => Bytes): Uint8Array {
  const a = new Assembler();
  const one = instruction(a);
  return a.finish("A", { methods: [method(a, times(12_000, () => one).flat())] });
}

function repeatedInPool(): Uint8Array {
  const a = new Assembler();
  const owner = a.named(LONG);
  times(10_000, (at) => a.constant(10, u2(owner, a.nameAndType(`m${at}`, "()V"))));
  return a.finish("A", {});
}

function repeatedInMembers(): Uint8Array {
  const a = new Assembler();
  const type = a.utf8(`(L${LONG};)V`);
  return a.finish("A", { methods: times(10_000, (at) => u2(0x401, a.utf8(`m${at}`), type, 0)) });
}

export const CYCLES_AND_DEPTHS: Readonly<Record<string, Uint8Array>> = {
  "constants that refer to themselves": poolCycles(),
  "a ring of dynamic constants": dynamicConstants(3, (at) => [at, (at + 1) % 3]),
  "dynamic constants that double at each of 100 levels": dynamicConstants(100, (at) =>
    at < 99 ? [at + 1, at + 1] : [],
  ),
  "a chain of 4,000 dynamic constants": dynamicConstants(4000, (at) => (at < 3999 ? [at + 1] : [])),
  "a class that extends, implements and encloses itself": ownAncestor(),
  "annotations nested 256 deep": nestedAnnotations(256),
  "annotations nested 10,000 deep": nestedAnnotations(10_000),
  "types nested 256 deep": nestedTypes(256),
  "types nested 5,000 deep": nestedTypes(5000),
  "Kotlin types that contain themselves": kotlinTypes([[argument(1)], [[8, 2]], [[11, 3]], [[14, 0]]]),
  "Kotlin types nested 256 deep": kotlinTypes(chain(255, (next) => [argument(next)])),
  "Kotlin types with 255 flexible bounds": kotlinTypes(chain(255, (next) => [[8, next]])),
  "Kotlin types that double at each of 12 levels": kotlinTypes(chain(12, (next) => [argument(next), [8, next]])),
  "Kotlin types that double at each of 100 levels": kotlinTypes(chain(100, (next) => [argument(next), argument(next)])),
};

export const REPEATED_TEXTS: Readonly<Record<string, Uint8Array>> = {
  "a long string that is loaded 12,000 times": repeatedInCode((a) => [LDC_W, ...u2(a.named(LONG, 8)), POP]),
  "a long name that is called 12,000 times": repeatedInCode((a) => [
    INVOKESTATIC,
    ...u2(a.reference(10, "B", LONG, "()V")),
  ]),
  "a long name in 10,000 constants": repeatedInPool(),
  "a long descriptor on 10,000 methods": repeatedInMembers(),
  "a long string in 10,000 annotation values": annotated((a) => {
    const value = [tag("s"), ...u2(a.utf8(LONG))];
    return [tag("["), ...table(...times(10_000, () => value))];
  }),
};
