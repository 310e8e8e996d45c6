/** Rewrites real metadata in the forms that the format allows but released libraries seldom or never use. */
import { PbfReader, PbfWriter } from "pbf";
import { unpackD1 } from "../../src/kotlin/d1.ts";
import type { KotlinHeader } from "../../src/kotlin/index.ts";
import { StringTable } from "../../src/kotlin/string-table.ts";
import { Message } from "../../src/kotlin/wire.ts";

type Shape =
  | "class"
  | "package"
  | "constructors"
  | "function"
  | "property"
  | "alias"
  | "parameter"
  | "typeParameter"
  | "type"
  | "argument"
  | "contract"
  | "effect"
  | "expression";

/**
 * For each field, the message that it holds or, for a type, the field that takes its index in the table.
 * A member's context receivers stay in place: the library overlooks them in a table.
 */
const SCHEMA: Readonly<Record<Shape, Readonly<Record<number, Shape | number>>>> = {
  class: { 5: "typeParameter", 6: 2, 8: "constructors", 9: "function", 10: "property", 11: "alias", 18: 19, 20: 21 },
  package: { 3: "function", 4: "property", 5: "alias", 102: "property" },
  constructors: { 2: "parameter" },
  function: { 3: 7, 4: "typeParameter", 5: 8, 6: "parameter", 13: "parameter", 32: "contract" },
  property: { 3: 9, 4: "typeParameter", 5: 10, 6: "parameter", 17: "parameter" },
  alias: { 3: "typeParameter", 4: 5, 6: 7 },
  parameter: { 3: 5, 4: 6 },
  typeParameter: { 5: 6 },
  type: { 2: "argument", 5: 8, 10: 11, 13: 14 },
  argument: { 2: 3 },
  contract: { 1: "effect" },
  effect: { 2: "expression", 3: "expression" },
  expression: { 4: 5, 6: "expression", 7: "expression" },
};
/** For each field of flags, the bits that are valid in any combination. Flipping them tries the rare modifiers. */
const FREE_BITS: Partial<Record<Shape, Readonly<Record<number, number>>>> = {
  class: { 1: 0xfe01, 104: 0x3 },
  constructors: { 1: 0x31 },
  function: { 9: 0x4fff1 },
  property: { 7: 0x1f1, 8: 0x1f1, 11: 0x9f9f1, 101: 0x1 },
  parameter: { 1: 0xf },
  type: { 1: 0x3 },
  expression: { 1: 0x3 },
};
const ROOTS: Readonly<Record<number, Shape>> = { 1: "class", 2: "package", 3: "function", 5: "package" };
const TYPE_TABLE = 30;
const NULLABLE = 3;
const ARRAY_KIND = 12;
const PREDEFINED_STRINGS = 44;

function encode(write: (writer: PbfWriter) => void): Uint8Array {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

function open(bytes: Uint8Array): Message {
  return Message.from(bytes, 0, (fault) => {
    throw fault;
  });
}

/** An array with a value of each kind, signed and unsigned. Every name is string 0. */
function everyValue(array: PbfWriter): void {
  array.writeVarintField(1, ARRAY_KIND);
  for (let turn = 0; turn < 2 * ARRAY_KIND; turn++) {
    const odd = turn & 1;
    array.writeBytesField(
      9,
      encode((value) => {
        value.writeVarintField(1, turn >> 1);
        value.writeSVarintField(2, -(2 ** 40) - 3);
        value.writeFloatField(3, odd ? NaN : 0.1);
        value.writeDoubleField(4, odd ? -0 : 0.1);
        for (const field of [5, 6, 7]) value.writeVarintField(field, 0);
        value.writeBytesField(8, Uint8Array.of(8, 0));
        value.writeVarintField(10, Number(odd === 1 && [0, 2, 3, 4].includes(turn >> 1)));
        value.writeVarintField(11, odd * 2);
      }),
    );
  }
}

const VALUE = encode(everyValue);
const namedZero = (payload: Uint8Array): Uint8Array =>
  encode((writer) => {
    writer.writeVarintField(1, 0);
    writer.writeBytesField(2, payload);
  });
const ANNOTATION = namedZero(namedZero(VALUE));
const PLUGIN_DATA = namedZero(Uint8Array.of(0, 255));
const TYPE = Uint8Array.of(6 << 3, 0);

/** Fields that few libraries fill: annotations in each place, plugin data, context receivers, default values. */
const RARE: Partial<Record<Shape, Readonly<Record<number, Uint8Array>>>> = {
  class: { 20: TYPE, 25: ANNOTATION, 33: PLUGIN_DATA },
  constructors: { 3: ANNOTATION, 32: PLUGIN_DATA },
  function: { 10: TYPE, 12: ANNOTATION, 33: PLUGIN_DATA, 34: ANNOTATION },
  property: {
    12: TYPE,
    14: ANNOTATION,
    15: ANNOTATION,
    16: ANNOTATION,
    32: PLUGIN_DATA,
    33: ANNOTATION,
    34: ANNOTATION,
    35: ANNOTATION,
  },
  alias: { 8: ANNOTATION, 32: PLUGIN_DATA },
  parameter: { 7: ANNOTATION, 8: VALUE },
  typeParameter: { 100: ANNOTATION },
};

/** About one message in seven gains the rare fields that it lacks. */
function withRareFields(bytes: Uint8Array, shape: Shape): Uint8Array {
  if (bytes.reduce((sum, byte) => sum + byte, 0) % 7 !== 0) return bytes;
  const lacking = Object.entries(RARE[shape] ?? {}).filter(([field]) => !open(bytes).bytes(Number(field)));
  return Buffer.concat([
    bytes,
    ...lacking.map(([field, value]) => encode((writer) => writer.writeBytesField(Number(field), value))),
  ]);
}

/** A message with each of its types handed to `intern`, and named by the index that comes back. */
function hoist(plain: Uint8Array, shape: Shape, intern: (type: Uint8Array, nullable: boolean) => number): Uint8Array {
  const bytes = withRareFields(plain, shape);
  const reader = new PbfReader(bytes);
  const pieces: Uint8Array[] = [];
  while (reader.pos < bytes.length) {
    const [start, tag] = [reader.pos, reader.readVarint()];
    const target = SCHEMA[shape][tag >> 3];
    const free = FREE_BITS[shape]?.[tag >> 3];
    if (free !== undefined) {
      const noise = Math.imul(bytes.length + start, 0x9e3779b1) >>> 12;
      pieces.push(encode((writer) => writer.writeVarintField(tag >> 3, reader.readVarint() ^ (noise & free))));
    } else if (target === undefined) {
      reader.skip(tag);
      if (shape !== "type" || tag >> 3 !== NULLABLE) pieces.push(bytes.subarray(start, reader.pos));
    } else if (typeof target === "number") {
      const type = reader.readBytes();
      const index = intern(hoist(type, "type", intern), open(type).bool(NULLABLE));
      pieces.push(encode((writer) => writer.writeVarintField(target, index)));
    } else {
      pieces.push(encode((writer) => writer.writeBytesField(tag >> 3, hoist(reader.readBytes(), target, intern))));
    }
  }
  return Buffer.concat(pieces);
}

/** The nullable types go last and lose their flag, so it takes one pass to learn where they start. */
function withTypeTable(main: Uint8Array, shape: Shape): Uint8Array {
  let firstNullable = 0;
  hoist(main, shape, (_, nullable) => (nullable ? 0 : firstNullable++));
  const [plain, nullables]: [Uint8Array[], Uint8Array[]] = [[], []];
  const body = hoist(
    main,
    shape,
    (type, nullable) => (nullable ? firstNullable + nullables.push(type) : plain.push(type)) - 1,
  );
  const table = encode((writer) => {
    for (const type of [...plain, ...nullables]) writer.writeBytesField(1, type);
    writer.writeVarintField(2, firstNullable);
  });
  return Buffer.concat([body, encode((writer) => writer.writeBytesField(TYPE_TABLE, table))]);
}

/** Writes the record of one of the string table's operations, taken in turn, and gives the text for `d2`. */
function disguise(record: PbfWriter, text: string, turn: number): string {
  switch (turn % 6) {
    case 0:
      record.writePackedVarint(4, [2, 2 + text.length]);
      return `<<${text}>`;
    case 1:
      record.writePackedVarint(5, ["§".charCodeAt(0), "e".charCodeAt(0)]);
      return text.replaceAll("e", "§");
    case 2:
      record.writeStringField(6, text);
      return "";
    case 3:
      record.writeVarintField(3, 1);
      return text.replaceAll(".", "$");
    case 4:
      record.writeVarintField(3, 2);
      record.writePackedVarint(4, [1, 3 + text.length]);
      return `[L${text.replaceAll(".", "$")};`;
    default:
      // Swapping a class for a built-in one also tries the descriptors that are left implicit.
      if (/^\w+\/[\w/.]+$/.test(text)) record.writeVarintField(2, Math.floor(turn / 6) % PREDEFINED_STRINGS);
      return text;
  }
}

function packSevenBits(bytes: Uint8Array): string {
  return Array.from({ length: Math.ceil((bytes.length * 8) / 7) }, (_, at) => {
    const byte = (at * 7) >> 3;
    const window = (bytes[byte] ?? 0) | ((bytes[byte + 1] ?? 0) << 8);
    return String.fromCharCode(((window >> ((at * 7) & 7)) + 1) & 0x7f);
  }).join("");
}

/** With a type table, flipped flags, rare fields, an operation on each string, and 8-to-7 packing. Undefined if there is no message to rewrite. */
export function reencode(header: KotlinHeader, seed: number): KotlinHeader | undefined {
  const shape = ROOTS[header.k];
  if (!shape || header.d1.length === 0) return undefined;
  const bytes = unpackD1(header.d1);
  const reader = new PbfReader(bytes);
  const table = open(reader.readBytes());
  const main = bytes.subarray(reader.pos);
  const strings = new StringTable(table, header.d2);
  const d2: string[] = [];
  const records = encode((writer) => {
    for (const at of header.d2.keys()) {
      writer.writeBytesField(
        1,
        encode((record) => d2.push(disguise(record, strings.get(at), seed + at))),
      );
    }
    writer.writePackedVarint(5, table.ints(5));
  });
  const body = open(main).child(TYPE_TABLE) ? main : withTypeTable(main, shape);
  const packed = packSevenBits(Buffer.concat([encode((writer) => writer.writeBytes(records)), body]));
  const marked = seed % 2 === 0 || packed.startsWith("\0");
  return { ...header, d1: [marked ? `\uffff${packed}` : packed], d2 };
}
