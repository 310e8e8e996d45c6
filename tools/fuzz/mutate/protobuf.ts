/** Changes protobuf as a tree and writes it again, so that every length still holds. It needs no schema. */
import { PbfReader, PbfWriter } from "pbf";
import type { Random } from "../random.ts";

interface Field {
  number: number;
  value: number | Uint8Array | Field[];
}

const VARINT = 0;
const DELIMITED = 2;
/** All that Kotlin's messages use. */
const NUMBERS = [...Array.from({ length: 41 }, (_, at) => at + 1), 100, 101, 102, 103, 104];
const TYPE_TABLE = 30;
/** For a field that can hold a type, those that can hold its index in the type table instead. */
const TYPE_INDEX_FIELDS = new Map([
  [2, [3]],
  [3, [5, 7, 9]],
  [4, [5, 6]],
  [5, [6, 8, 10]],
  [6, [2, 7]],
  [10, [11]],
  [13, [14]],
]);

/** Undefined if the bytes do not read as a message: then they are text or packed numbers. */
function decode(bytes: Uint8Array): Field[] | undefined {
  const reader = new PbfReader(bytes);
  const fields: Field[] = [];
  while (reader.pos < bytes.length) {
    const tag = reader.readVarint();
    const [number, wireType] = [tag >>> 3, tag & 7];
    if (!NUMBERS.includes(number) || (wireType !== VARINT && wireType !== DELIMITED)) return undefined;
    if (!bytes.subarray(reader.pos, reader.pos + 10).some((byte) => byte < 0x80)) return undefined;
    const value = wireType === VARINT ? reader.readVarint(true) : reader.readBytes();
    if (reader.pos > bytes.length) return undefined;
    fields.push({ number, value: typeof value === "number" ? value : (decode(value) ?? value) });
  }
  return fields;
}

function encode(fields: readonly Field[]): Uint8Array {
  const writer = new PbfWriter();
  for (const { number, value } of fields) {
    if (typeof value === "number") writer.writeVarintField(number, value);
    else writer.writeBytesField(number, Array.isArray(value) ? encode(value) : value);
  }
  return writer.finish();
}

function messagesIn(message: Field[]): Field[][] {
  return [message, ...message.flatMap(({ value }) => (Array.isArray(value) ? messagesIn(value) : []))];
}

function madeUp(random: Random, depth: number): Field {
  const number = random.oneIn(2) ? random.pick(NUMBERS) : 1 + random.below(12);
  if (depth === 0 || random.oneIn(2)) return { number, value: random.below(random.pick([4, 16])) };
  return { number, value: Array.from({ length: random.below(4) }, () => madeUp(random, depth - 1)) };
}

/** Compilers seldom write a type table for the JVM. A wrong index into one makes a cycle. */
function moveToTypeTable(random: Random, root: Field[], field: Field): void {
  const indexFields = TYPE_INDEX_FIELDS.get(field.number);
  if (!indexFields || !Array.isArray(field.value)) return;
  const known = root.find(({ number }) => number === TYPE_TABLE)?.value;
  const table = Array.isArray(known) ? known : [];
  if (table !== known) root.push({ number: TYPE_TABLE, value: table });
  const entry = field.value;
  const index = table.push({ number: 1, value: entry }) - 1;
  if (random.oneIn(4)) entry.push({ number: random.pick([8, 11, 14]), value: random.below(index + 1) });
  [field.number, field.value] = [random.pick(indexFields), index];
}

function changeOnce(random: Random, root: Field[]): void {
  const messages = messagesIn(root);
  const message = random.pick(messages);
  const at = random.below(message.length);
  const field = message[at];
  const choice = random.below(8);
  if (!field || choice === 0) message.push(madeUp(random, 3));
  else if (choice === 1) message.splice(at, 1);
  else if (choice === 2) field.number = random.pick(NUMBERS);
  else if (choice === 3) random.pick([message, random.pick(messages)]).push(...(decode(encode([field])) ?? []));
  else if (typeof field.value === "number") field.value = random.near(field.value, random.pick([4, 20, 32])) | 0;
  else if (Array.isArray(field.value)) moveToTypeTable(random, root, field);
  else field.value = field.value.map((byte) => (random.oneIn(4) ? random.near(byte, 8) : byte));
}

export function mutateProtobuf(random: Random, bytes: Uint8Array): Uint8Array {
  const root = decode(bytes);
  if (!root) return bytes;
  for (let left = random.few(); left > 0; left--) changeOnce(random, root);
  return encode(root);
}
