/** Changes a class field by field, as the Hex view's structure names them. */
import { OPCODES, parseClass, Tag, type ClassFile, type Located } from "../../../src/classfile/index.ts";
import { classStructure } from "../../../src/classfile/structure/class-structure.ts";
import { isBranch, type Branch, type NumberNode } from "../../../src/classfile/structure/node.ts";
import type { Random } from "../random.ts";
import { CLASSES, pickSmall } from "../seeds.ts";
import { mutateBytes, spliced } from "./bytes.ts";
import { mutateText } from "./text.ts";

/** A row of a table, with the numbers that have to change for it to come or go. */
interface Row extends Located {
  readonly count: NumberNode;
  readonly lengths: readonly NumberNode[];
}

interface Survey {
  readonly file: ClassFile;
  /** Grouped by name, so that a rare kind of field is changed as often as a common one. */
  readonly numbers: readonly (readonly NumberNode[])[];
  /** Opcodes and operands. */
  readonly code: readonly NumberNode[];
  readonly rows: readonly Row[];
  readonly texts: ReadonlyMap<number, string>;
}

const NAMES = [
  "",
  "<init>",
  "<clinit>",
  "V",
  "()V",
  "(J)D",
  "[[I",
  "L;",
  "()",
  "TT;",
  "<T:TT;>()TT;",
  "java/lang/Object",
  "Code",
  "Record",
  "Signature",
  "Module",
  "a$default",
  "access$a",
  "module-info",
];
const surveys = new Map<Uint8Array, Survey>();

function surveyOf(seed: Uint8Array): Survey {
  const known = surveys.get(seed);
  if (known) return known;
  const file = parseClass(seed);
  const numbers = new Map<string, NumberNode[]>();
  const code: NumberNode[] = [];
  const rows: Row[] = [];

  function visit(parent: Branch, outer: readonly NumberNode[], inCode: boolean): void {
    let lengths = outer;
    let last: NumberNode | undefined;
    for (const node of parent.children()) {
      const count = last;
      if (isBranch(node)) visit(node, lengths, inCode || node.meaning?.kind === "instruction");
      if (node.type === "table" && count && node.start > file.pool.end) {
        const items = node.children();
        if (items.length === count.value) rows.push(...items.map(({ start, end }) => ({ start, end, count, lengths })));
      }
      if (!("value" in node)) continue;
      last = node;
      if (node.name === "attribute_length") lengths = [...lengths, node];
      if (inCode) code.push(node);
      const name = node.name.replace(/\[.*/, "");
      numbers.set(name, [...(numbers.get(name) ?? []), node]);
    }
  }

  visit(classStructure(file), [], false);
  const texts = new Map(
    file.pool.entries().flatMap((one) => (one.kind === "Utf8" ? [[one.index, one.value] as const] : [])),
  );
  const survey = { file, numbers: [...numbers.values()], code, rows, texts };
  surveys.set(seed, survey);
  return survey;
}

function write(bytes: Buffer, { start, end }: Located, value: number): void {
  const top = 256 ** (end - start);
  bytes.writeUIntBE(((value % top) + top) % top, start, end - start);
}

function valueFor(random: Random, { pool }: ClassFile, node: NumberNode, peers: readonly NumberNode[]): number {
  if (node.name === "opcode") {
    // One with the same operands leaves the rest of the code in step.
    const alike = OPCODES.filter(({ format }) => format === OPCODES[node.value]?.format);
    return random.pick(alike.length > 0 && !random.oneIn(4) ? alike : OPCODES).code;
  }
  if (node.meaning?.kind === "reference" && !random.oneIn(4)) {
    // An entry of the right kind passes the checks, and reaches what comes after them.
    const alike = pool.entries().filter(({ index }) => pool.tag(index) === pool.tag(node.value));
    return alike.length > 0 && !random.oneIn(3) ? random.pick(alike).index : random.below(pool.count + 1);
  }
  return random.oneIn(3) ? random.pick(peers).value : random.near(node.value, 8 * (node.end - node.start));
}

function repeatRow(bytes: Buffer, { start, end, count, lengths }: Row, copies: number): Buffer {
  write(bytes, count, count.value + copies - 1);
  for (const length of lengths) write(bytes, length, length.value + (copies - 1) * (end - start));
  return spliced(bytes, start, end, Buffer.alloc(copies * (end - start), bytes.subarray(start, end)));
}

/** JVMS 4.4.7: NUL takes two bytes, and each half of a surrogate pair three. */
function utf8Constant(text: string): Buffer {
  const bytes = text.replace(/[^ -~]/g, (unit) => {
    const code = unit.charCodeAt(0);
    if (code > 0 && code < 0x80) return unit;
    const leads = code < 0x800 ? [0xc0 | (code >> 6)] : [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f)];
    return String.fromCharCode(...leads, 0x80 | (code & 0x3f));
  });
  const length = Math.min(bytes.length, 0xffff);
  return Buffer.from(String.fromCharCode(Tag.Utf8, length >> 8, length & 0xff) + bytes.slice(0, length), "latin1");
}

/** `bytes`, whose pool is laid out like that of `file`, with other texts at some indices. */
export function withTexts(bytes: Uint8Array, { pool }: ClassFile, texts: ReadonlyMap<number, string>): Uint8Array {
  let result = bytes;
  for (const [index, text] of [...texts].toSorted(([a], [b]) => b - a)) {
    const { start, end } = pool.get(index, "Utf8");
    result = spliced(result, start, end, utf8Constant(text));
  }
  return result;
}

export function mutateClass(random: Random, seed: Uint8Array = pickSmall(random, CLASSES)): Uint8Array {
  const { file, numbers, code, rows, texts } = surveyOf(seed);
  let bytes: Buffer = Buffer.from(seed);
  const newTexts = new Map<number, string>();
  for (let left = random.few(); left > 0; left--) {
    if (random.oneIn(3)) {
      const [index, text] = random.pick([...texts]);
      const others = random.oneIn(4) ? NAMES : [...texts.values()];
      newTexts.set(index, random.oneIn(3) ? random.pick(others) : mutateText(random, text, others));
    } else {
      const peers = code.length > 0 && random.oneIn(3) ? code : random.pick(numbers);
      const node = random.pick(peers);
      write(bytes, node, valueFor(random, file, node, peers));
    }
  }
  if (rows.length > 0 && random.oneIn(4)) bytes = repeatRow(bytes, random.pick(rows), random.pick([0, 0, 2, 3]));
  const result = withTexts(bytes, file, newTexts);
  return random.oneIn(10) ? mutateBytes(random, result) : result;
}
