import { Assembler, table, u2, u4, type ClassParts } from "./javap-assembler.ts";

const RETURN = [0xb1];
const OBJECT = "Ljava/lang/Object;";
const AWKWARD = "\0\x01\b\t\n\f\r\x1b\"'\\\x7f\x85\xa0é\u2028😀\ud800x\udc00 ";

const element = (tag: string, index: number): number[] => [tag.charCodeAt(0), ...u2(index)];
const utf8 = (text: string): number[] => [...new TextEncoder().encode(text)];

function annotation(a: Assembler, ...values: number[][]): number[] {
  return [...u2(a.utf8("Lp/A;")), ...table(...values.map((value) => [...u2(a.utf8("v")), ...value]))];
}

function moduleInfo(a: Assembler): ClassParts {
  const [m, n, p, s] = [a.named("m.a-b", 19), a.named("n", 19), a.named("p/q", 20), a.named("p/S")];
  const exports = table(u2(p, 0, 0), u2(p, 0x9000, 2, m, n));
  const requires = table(u2(n, 0x9060, a.utf8("2 b")), u2(m, 0, 0));
  const provides = table(u2(s, 2, s, s), u2(s, 0));
  return {
    flags: 0x8000,
    superclass: null,
    attributes: [
      a.attribute("Module", u2(m, 0x9020, a.utf8("1.0")), requires, exports, exports, u2(1, s), provides),
      a.attribute("ModulePackages", u2(1, p)),
      a.attribute("ModuleMainClass", u2(s)),
      a.attribute("ModuleHashes", u2(a.utf8("SHA-256")), table([...u2(m, 3), 0, 15, 255])),
      a.text("ModuleTarget", "linux-amd64"),
      a.attribute("ModuleResolution", u2(15)),
    ],
  };
}

/** Each class shows a family of javap's rules that compiled code seldom reaches. */
const RECIPES: Readonly<Record<string, (a: Assembler) => ClassParts>> = {
  Escapes: (a) => {
    const string = a.named(AWKWARD, 8);
    for (const name of ["", "a/1", "/a", "a//b", "a/", "a.b", "é€$_", "a\0\u200b", "😀", "𐐀", AWKWARD]) a.named(name);
    a.reference(9, "a'b", "c'd", "Le'\t;");
    const constant = (type: string, value: number): number[] =>
      a.member(0x18, "c", type, a.attribute("ConstantValue", u2(a.constant(3, u4(value)))));
    return {
      fields: [
        a.member(0x18, "a\tb \n c\r\ud800", "Ljava/lang/String;", a.attribute("ConstantValue", u2(string))),
        ...[0, 34, 39, 92, 127, 0xe9, 0x10041].map((value) => constant("C", value)),
        ...[0, 1, 2].map((value) => constant("Z", value)),
        constant("B", 300),
      ],
      methods: [a.member(1, "m", "()V", a.code([0x12, string, 0x12, a.named("", 8), 0x12, a.named("  ", 8)]))],
      attributes: [
        a.text("SourceFile", 'a"\\\té.x'),
        a.attribute(
          "SourceDebugExtension",
          utf8("\nSMAP \r\n\n\t é😀\rb\n\n"),
          [0xed, 0xa0, 0xbd, 0xed, 0xb8, 0x80, 0xc0, 0x80],
        ),
      ],
    };
  },
  Flags: (a) => ({
    flags: 0x7631,
    fields: [0x50df, 2, 4, 0].map((flags) => a.member(flags, "f", "I")),
    methods: [
      a.member(0x15ff, "m", "([I[[II)V"),
      a.member(0x81, "varargs", "([[I)[I"),
      a.member(0x81, "noArray", "(I)[I"),
      a.member(1, "<init>", "()V"),
      a.member(1, "<clinit>", "()V"),
      a.member(2, "hidden", "()V", a.attribute("MethodParameters", [2], u2(0, 0x9010, a.utf8("p"), 0))),
    ],
    attributes: [
      a.attribute("InnerClasses", table(...[0x761f, 0x41f, 2, 4, 0].map((flags) => u2(a.named("p/I"), 0, 0, flags)))),
    ],
  }),
  LongParameterName: (a) => ({
    methods: [a.member(1, "m", "(I)V", a.attribute("MethodParameters", [1], u2(a.utf8("p".repeat(31)), 0x10)))],
  }),
  StrictFlag: (a) => ({ major: 52, methods: [a.member(0x801, "m", "()V")] }),
  UnassignedFieldFlags: (a) => ({ fields: [a.member(0xffff, "f", "I")] }),
  UnassignedMethodFlags: (a) => ({ methods: [a.member(0xffff, "m", "()V")] }),
  UnassignedClassFlags: () => ({ flags: 0x09ef }),
  UnassignedInnerFlags: (a) => ({ attributes: [a.attribute("InnerClasses", u2(1, a.named("I"), 0, 0, 0x29))] }),
  OldInterface: (a) => ({ major: 45, flags: 0x601, interfaces: ["a/B", "C"], methods: [a.member(1, "m", "()V")] }),
  Supertypes: () => ({ superclass: "a/S", interfaces: ["a/B", "C"] }),
  Signatures: (a) => ({
    fields: ["La/B<*+TT;-[I>.C<TT;>.D;", "I"].map((text) => a.member(0, "f", OBJECT, a.text("Signature", text))),
    methods: [
      a.member(
        0,
        "m",
        "()V",
        a.text("Signature", `<T:${OBJECT}U::La/I;:La/J;V:${OBJECT}:La/I;>(La/B<+${OBJECT}>;)V^TT;`),
      ),
      ...["()V^TT;^La/E;", "()V"].map((text) =>
        a.member(
          0,
          "m",
          "()V",
          a.attribute("Exceptions", u2(2, a.named("a/E"), a.named("a/F"))),
          a.text("Signature", text),
        ),
      ),
      a.member(0, "m", "()V", a.attribute("Exceptions", u2(0))),
    ],
    attributes: [a.text("Signature", `<T:${OBJECT}>${OBJECT}La/I<TT;>;La/J;`)],
  }),
  PlainSignature: (a) => ({ attributes: [a.text("Signature", OBJECT)] }),
  InterfaceSignature: (a) => ({ flags: 0x601, attributes: [a.text("Signature", `${OBJECT}La/I;La/J;`)] }),
  Annotations: (a) => {
    const values = [
      ..."BCISZ".split("").flatMap((tag) => [10, 0x1ffe9].map((bits) => element(tag, a.constant(3, u4(bits))))),
      element("F", a.constant(4, u4(0x7fc00000))),
      element("J", a.constant(5, u4(-1, -1))),
      element("D", a.constant(6, u4(0, 1))),
      element("s", a.utf8(AWKWARD)),
      element("c", a.utf8("[I")),
      [...element("e", a.utf8("Lp/E;")), ...u2(a.utf8("X"))],
      [0x5b, ...table([0x40, ...annotation(a)], [0x40, ...annotation(a, [0x5b, 0, 0])])],
    ];
    const parameters = a.attribute("RuntimeVisibleParameterAnnotations", [2], table(), table(annotation(a)));
    return {
      methods: [
        a.member(
          1,
          "m",
          "(II)V",
          parameters,
          a.attribute("AnnotationDefault", [0x40], annotation(a, element("c", a.utf8("V")))),
        ),
      ],
      attributes: [a.attribute("RuntimeVisibleAnnotations", table(annotation(a, ...values)))],
    };
  },
  Attributes: (a) => {
    const unknown = [0, 16, 17].map((length) =>
      a.attribute(
        "Odd",
        Array.from({ length }, (_, at) => at * 15),
      ),
    );
    const ranges = a.attribute("CharacterRangeTable", table([...u2(0, 0), ...u4(1025, 99999), ...u2(0x1ff)]));
    const lines = a.attribute("LineNumberTable", u2(1, 0, 7));
    const locals = u2(1, 0, 1, a.utf8("longName"), a.utf8("I"), 0);
    const tables = [
      a.attribute("LocalVariableTypeTable", locals),
      a.attribute("LocalVariableTable", locals),
      lines,
      lines,
    ];
    const empty = ["StackMapTable", "LineNumberTable", "LocalVariableTable"].map((name) => a.attribute(name, u2(0)));
    return {
      methods: [
        a.member(
          0,
          "m",
          "()V",
          a.code(RETURN, [u2(0, 1, 0, 0), u2(0, 1, 0, a.named("a/E"))], ranges, ...tables, ...unknown),
        ),
        a.member(0, "n", "()V", a.code(RETURN, [], ...empty), a.attribute("Synthetic"), a.attribute("Deprecated")),
      ],
      attributes: [
        ...unknown,
        a.text("SourceID", "1"),
        a.text("CompilationID", "2"),
        a.attribute("EnclosingMethod", u2(a.named("a/B"), a.nameAndType("<init>", "()V"))),
        a.attribute("NestHost", u2(a.named("a/B"))),
        ...["NestMembers", "PermittedSubclasses"].map((name) => a.attribute(name, u2(1, a.named("a/B")))),
        ...["InnerClasses", "BootstrapMethods"].map((name) => a.attribute(name, u2(0))),
        a.attribute("Record", table([...u2(a.utf8("r"), a.utf8(OBJECT)), ...table(a.text("Signature", "TT;"))])),
      ],
    };
  },
  Misplaced: (a) => {
    const strays = [a.text("SourceFile", "x"), a.attribute("LineNumberTable", u2(0)), a.attribute("Exceptions", u2(0))];
    return { fields: [a.member(0, "f", "I", ...strays)], attributes: strays };
  },
  TooOldForAttributes: (a) => ({
    major: 45,
    methods: [
      a.member(
        0,
        "m",
        "()V",
        a.code(RETURN, [], a.attribute("StackMap", u2(0)), a.attribute("StackMapTable", u2(1), [0])),
      ),
    ],
    attributes: [a.text("Signature", "La/B;"), a.attribute("NestHost", u2(a.named("a/B")))],
  }),
  Operands: (a) => {
    const own = a.reference(10, "Operands", "m", "()V");
    const handle = a.constant(15, [6, ...u2(own)]);
    const loaded = [handle, a.named("()V", 16), a.constant(17, u2(0, a.nameAndType("c", "I"))), a.named("[I")];
    const indy = a.constant(18, u2(0, a.nameAndType("m", "()V")));
    const code = [
      [0xaa, 0, 0, 0, ...u4(0, -1, 0, 0, 0), 0xab, 0, 0, 0, ...u4(0, 1, 5, 0)],
      loaded.flatMap((index) => [0x12, index]),
      [0xb8, ...u2(own), 0xba, ...u2(indy, 0), 0xb9, ...u2(a.reference(11, "a/I", "m", "()V")), 1, 0],
      [
        0xc5,
        ...u2(a.named("[[I")),
        2,
        0xbc,
        10,
        0x84,
        1,
        255,
        0xc4,
        0x84,
        ...u2(1, -1),
        0xc4,
        0x15,
        1,
        0,
        0xc4,
        0xa9,
        1,
        0,
        0xa9,
        1,
      ],
    ];
    const frames = [
      [64, 8, 0, 0],
      [247, 0, 0, 6],
      [253, 0, 0, 0, 5],
      [250, 0, 0],
      [251, 0, 0],
      [255, ...u2(0, 0, 1), 7, ...u2(a.named("[I"))],
    ];
    return {
      methods: [a.member(8, "m", "()V", a.code(code.flat(), [], a.attribute("StackMapTable", table(...frames))))],
      attributes: [a.attribute("BootstrapMethods", table(u2(handle, 4, ...loaded), u2(handle, 0)))],
    };
  },
  OddNames: (a) => {
    const [name, type] = [a.utf8("a'\tb"), a.utf8("Lc'd;")];
    const locals = a.attribute("LocalVariableTable", u2(1, 0, 1, name, type, 0));
    const values = [
      [0x63, ...u2(type)],
      [0x65, ...u2(type, name)],
    ].map((value) => [...u2(name), ...value]);
    return {
      methods: [
        a.member(0, "m'", "(Lc'd;)V", a.code(RETURN, [], locals), a.attribute("MethodParameters", [1], u2(name, 0))),
      ],
      attributes: [
        a.text("Signature", "Lc'd;"),
        a.attribute("InnerClasses", u2(1, a.named("a-b"), a.named("c-d"), name, 0)),
        a.attribute("EnclosingMethod", u2(a.named("a-b"), a.nameAndType("a'\tb", "()V"))),
        a.attribute("RuntimeVisibleAnnotations", table([...u2(type), ...table(...values)])),
        a.attribute("SourceDebugExtension"),
        a.attribute(
          "Odd'",
          Array.from({ length: 26 }, () => 0),
        ),
        a.text("SourceID", "last"),
      ],
    };
  },
  "module-info": moduleInfo,
};

export function oddClasses(): Map<string, Uint8Array> {
  return new Map(
    Object.entries(RECIPES).map(([name, recipe]) => {
      const assembler = new Assembler();
      return [`${name}.class`, assembler.finish(name, recipe(assembler))];
    }),
  );
}
