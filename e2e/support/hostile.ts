/** Files in which every name is markup, a formula, a path, invisible, or a property of `Object.prototype`. */
import { strToU8, Zip, ZipPassThrough } from "fflate";
import { encode, type Fields } from "../../src/kotlin/test-protobuf.ts";
import { Assembler, table, u2 } from "../../tools/conformance/javap-assembler.ts";

export const HTML = "<img src=x onerror=alert(1)>";
export const INHERITED = ["__proto__", "constructor", "toString", "hasOwnProperty"];
const FORMULAS = ["=cmd|' C calc'!A0", "+SUM(1)", "-1+2", "@SUM(1)", "＝1+1", "\t=1+1", '"=1+1', "a\t=1\r=2\n=3"];
const MARKUP = [
  "</text><script>alert(1)</script>",
  "]]>&amp;\"'",
  "![i](//x) [a](javascript:alert(1)) <http://x> www.x.example @me #1",
  "`|\\|**b**``\n\n# h\\",
];
const HIDDEN = "a\u202eb\u2066\0\x1b\ud800c\uffff\u2028";

/** One name with something of each kind in its last part, which is all that some views show. */
export const MIXED = `</text><script>${HIDDEN}/${HTML}]]>\`|\t\r\n${HIDDEN}`;
export const NAMES = [HTML, MIXED, ...INHERITED, ...FORMULAS, ...MARKUP, HIDDEN, "../../up", "CON", "é".repeat(5000)];

const array = (...values: number[][]): number[] => [0x5b, ...table(...values)];

function annotations(a: Assembler, name: string): number[] {
  const text = (value: string): number[] => [0x73, ...u2(a.utf8(value))];
  const int = (value: number): number[] => [0x49, ...u2(a.constant(3, u2(0, value)))];
  const annotation = (type: string, ...pairs: [string, number[]][]): number[] =>
    u2(a.utf8(`L${type};`)).concat(table(...pairs.map(([key, value]) => [...u2(a.utf8(key)), ...value])));
  // Field numbers are those of Kotlin's metadata.proto. String 0 is the name, and string 1 the method's descriptor.
  const type: Fields = [[6, 0]];
  const declared: Fields = [
    [2, 0],
    [3, type],
  ];
  const method: Fields = [
    ...declared,
    [6, declared],
    [
      100,
      [
        [1, 0],
        [2, 1],
      ],
    ],
  ];
  const d1 = String.fromCharCode(
    0,
    0,
    ...encode([
      [3, 0],
      [9, method],
      [10, declared],
      [101, 0],
    ]),
  );
  const metadata = annotation(
    "kotlin/Metadata",
    ["mv", array(int(2), int(0), int(0))],
    ["k", int(1)],
    ["d1", array(text(d1))],
    ["d2", array(text(name), text("(I)V"))],
    ["pn", text(name)],
  );
  const constant = [0x65, ...u2(a.utf8(`L${name};`), a.utf8(name))];
  return a.attribute(
    "RuntimeVisibleAnnotations",
    table(metadata, annotation(name, [name, array(text(name), constant)])),
  );
}

/** A class with a field, a method, a variable, a string, a source file and so on, all of the class's own name. */
function classNamed(name: string, major: number, extra: string = "a"): Uint8Array {
  const a = new Assembler();
  const load = (text: string): number[] => [0x13, ...u2(a.named(text, 8)), 0x57];
  const call = (owner: string, method: string): number[] => [0x03, 0xb8, ...u2(a.reference(10, owner, method, "(I)V"))];
  // The branch gives the graph two blocks, and the last two calls give findings.
  const code = [
    ...load(name),
    0x1a,
    0x99,
    ...u2(7),
    ...call(name, name),
    ...load(extra),
    ...call(name, name + extra),
    ...call(`${name}/gone/${name}`, name),
    0xb1,
  ];
  const smap = `SMAP\n${name}\nKotlin\n*S Kotlin\n*F\n+ 1 ${name}\n${name}\n*L\n1#1,9:1\n*E\n`;
  const body = a.code(
    code,
    [],
    a.attribute("LineNumberTable", table(u2(0, 1))),
    a.attribute("LocalVariableTable", table(u2(0, code.length, a.utf8(name), a.utf8("I"), 0))),
  );
  return a.finish(name, {
    major,
    interfaces: [`${name}/gone/${name}`],
    fields: [a.member(9, name, `L${name};`), a.member(9, name + extra, "I")],
    methods: [a.member(9, name, "(I)V", body, a.attribute("MethodParameters", [1], u2(a.utf8(name), 0)))],
    attributes: [
      a.text("SourceFile", name),
      a.attribute("SourceDebugExtension", [...strToU8(smap)]),
      a.attribute(name, [1]),
      annotations(a, name),
    ],
  });
}

/** `zipSync` takes an object, in which `__proto__` cannot be a name. */
function zipOf(entries: readonly (readonly [string, string | Uint8Array])[]): Buffer {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, content] of entries) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    entry.push(typeof content === "string" ? strToU8(content) : content, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

/** Two values of `extra` give two versions to compare. */
export function hostileJar(major: number, extra: string): Buffer {
  const value = `${HTML}\u202e\u2066`;
  const keys = ["Main-Class", "Implementation-Title", "Implementation-Version", "Created-By", "Automatic-Module-Name"];
  const lines = (names: string[], separator: string): string =>
    names.map((key) => `${key}${separator}${value}\n`).join("");
  return zipOf([
    ["META-INF/MANIFEST.MF", lines([...INHERITED, ...keys], ": ")],
    ["META-INF/maven/a/b/pom.properties", lines([...INHERITED, "groupId", "artifactId", "version"], "=")],
    ...NAMES.map((name) => [`${name}.class`, classNamed(name, major, extra)] as const),
    ...INHERITED.map((name) => [`${name}/${name}.class`, classNamed(`${name}/${name}`, major, extra)] as const),
    ...NAMES.map((name) => [`text/${name}`, `${HTML}\u202e`] as const),
    ...NAMES.map((name) => [`broken/${name}.class`, name] as const),
    ...[MIXED, "__proto__"].map((name) => [`${name}.jar`, zipOf([[`${name}.class`, classNamed(name, 52)]])] as const),
  ]);
}

/** It renames the class `constructor` and its members to markup, and `toString` to `__proto__`. */
const ORIGINAL = `<b>\u202e"</b>`;
export const MAPPING = `# compiler: R8
${ORIGINAL} -> constructor:
# {"id":"sourceFile","fileName":${JSON.stringify(MIXED)}}
    int ${ORIGINAL} -> constructora
    1:1:void ${ORIGINAL}(int):7:7 -> constructor
__proto__.__proto__ -> toString:
    void __proto__(int) -> toString
`;
