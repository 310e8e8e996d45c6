/** Decodes every class of a jar with one parser, and prints a `Decoding`. Usage: decode PARSER JAR */
import { read } from "@katana-project/asm";
import type { CodeAttribute } from "@katana-project/asm/attr";
import { unzipSync } from "fflate";
import { InstructionParser, JavaClassFileReader, type CodeAttributeInfo, type Utf8Info } from "java-class-tools";
import { readFileSync } from "node:fs";
import { decodeInstructions, parseClass } from "../../src/classfile/index.ts";

export interface Counts {
  constants: number;
  attributes: number;
  instructions: number;
}

export interface Decoding extends Counts {
  readonly wall: number;
  /** Of all threads, the compiler's and the collector's too. */
  readonly cpu: number;
}

function withClasslens(bytes: Uint8Array, counts: Counts): void {
  const { pool, fields, methods, attributes } = parseClass(bytes);
  counts.constants += pool.entries().length;
  counts.attributes += attributes.length;
  for (const member of [...fields, ...methods]) {
    for (const attribute of member.attributes) {
      counts.attributes++;
      if (attribute.kind === "Code") counts.instructions += decodeInstructions(attribute).instructions.length;
    }
  }
}

function withKatana(bytes: Uint8Array, counts: Counts): void {
  const { pool, fields, methods, attrs } = read(bytes);
  for (const constant of pool) if (constant) counts.constants++;
  counts.attributes += attrs.length;
  for (const member of [...fields, ...methods]) {
    for (const attribute of member.attrs) {
      counts.attributes++;
      if ("insns" in attribute) counts.instructions += (attribute as CodeAttribute).insns.length;
    }
  }
}

function withClassTools(bytes: Uint8Array, counts: Counts, makeStrings: boolean): void {
  const { constant_pool, fields, methods, attributes } = new JavaClassFileReader().read(bytes);
  for (const constant of constant_pool) {
    if (!constant) continue;
    counts.constants++;
    // It leaves a Utf8 entry as an array of byte values. This is its README's way to make the string.
    if (makeStrings && "length" in constant) String.fromCharCode.apply(null, (constant as Utf8Info).bytes);
  }
  counts.attributes += attributes.length;
  for (const member of [...fields, ...methods]) {
    for (const attribute of member.attributes) {
      counts.attributes++;
      if ("code" in attribute) {
        counts.instructions += InstructionParser.fromBytecode((attribute as CodeAttributeInfo).code).length;
      }
    }
  }
}

const PARSERS = new Map<string, (bytes: Uint8Array, counts: Counts) => void>([
  ["Classlens", withClasslens],
  ["@katana-project/asm", withKatana],
  ["java-class-tools", (bytes, counts) => withClassTools(bytes, counts, true)],
  ["java-class-tools, no strings", (bytes, counts) => withClassTools(bytes, counts, false)],
]);

const [name = "", jar = ""] = process.argv.slice(2);
const decode = PARSERS.get(name);
if (!decode) throw new Error(`There is no parser called "${name}".`);
const classes = Object.values(unzipSync(readFileSync(jar), { filter: (entry) => entry.name.endsWith(".class") }));

const counts: Counts = { constants: 0, attributes: 0, instructions: 0 };
// Otherwise the parser would pay for the garbage of inflating.
globalThis.gc?.();
const cpuBefore = process.cpuUsage();
const start = performance.now();
for (const bytes of classes) decode(bytes, counts);
const wall = performance.now() - start;
const { user, system } = process.cpuUsage(cpuBefore);
console.log(JSON.stringify({ ...counts, wall, cpu: (user + system) / 1000 } satisfies Decoding));
