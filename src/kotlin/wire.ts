import { PbfReader } from "pbf";

/** Metadata that breaks the format. The message is a clause: "string #9 does not exist". */
export class MetadataFault extends Error {}

const VARINT = 0;
const FIXED64 = 1;
const DELIMITED = 2;
const FIXED32 = 5;
const LONGEST_VARINT = 10;

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

interface Field {
  readonly number: number;
  readonly wireType: number;
  readonly start: number;
  readonly end: number;
}

/** pbf trusts its input, so each varint is measured before pbf reads it. */
function varintEnd(reader: PbfReader, start: number, limit: number): number {
  for (let at = start; at < Math.min(limit, start + LONGEST_VARINT); at++) {
    if ((reader.buf[at] ?? 0) < 0x80) return at + 1;
  }
  throw new MetadataFault(`the number at byte ${start} does not end`);
}

function readInt(reader: PbfReader, start: number, limit: number): number {
  varintEnd(reader, start, limit);
  reader.pos = start;
  return reader.readVarint(true) | 0;
}

function readSpan(reader: PbfReader, at: number, limit: number): { start: number; end: number } {
  const length = readInt(reader, at, limit);
  if (length < 0 || reader.pos + length > limit) throw new MetadataFault(`the value at byte ${at} is cut short`);
  return { start: reader.pos, end: reader.pos + length };
}

function readField(reader: PbfReader, at: number, limit: number): Field {
  const tag = readInt(reader, at, limit);
  const [number, wireType, start] = [tag >>> 3, tag & 7, reader.pos];
  if (number > 0) {
    if (wireType === VARINT) return { number, wireType, start, end: varintEnd(reader, start, limit) };
    if (wireType === DELIMITED) return { number, wireType, ...readSpan(reader, start, limit) };
    const end = start + (wireType === FIXED32 ? 4 : 8);
    if ((wireType === FIXED32 || wireType === FIXED64) && end <= limit) return { number, wireType, start, end };
  }
  throw new MetadataFault(`byte ${at} does not start a field`);
}

/** A protobuf message, indexed by field number. Values are decoded when asked for; unknown fields are ignored. */
export class Message {
  readonly #reader: PbfReader;
  readonly #fields: Field[] = [];
  readonly size: number;

  /** With `onFault`, damage ends the message early and the fields before it stay readable. */
  private constructor(reader: PbfReader, start: number, end: number, onFault?: (fault: MetadataFault) => void) {
    this.#reader = reader;
    this.size = end - start;
    try {
      for (let at = start; at < end;) {
        const field = readField(reader, at, end);
        this.#fields.push(field);
        at = field.end;
      }
    } catch (error) {
      if (!onFault || !(error instanceof MetadataFault)) throw error;
      onFault(error);
    }
  }

  /** The two messages of d1: the length-prefixed string table, then the declarations up to the end. */
  static frame(bytes: Uint8Array, onFault: (fault: MetadataFault) => void): { strings: Message; main: Message } {
    const reader = new PbfReader(bytes);
    const { start, end } = readSpan(reader, 0, bytes.length);
    return { strings: new Message(reader, start, end), main: new Message(reader, end, bytes.length, onFault) };
  }

  /** The message that runs from `start` to the end. */
  static from(bytes: Uint8Array, start: number, onFault: (fault: MetadataFault) => void): Message {
    return new Message(new PbfReader(bytes), start, bytes.length, onFault);
  }

  int(number: number): number | undefined {
    const field = this.#last(number, VARINT);
    return field && readInt(this.#reader, field.start, field.end);
  }

  bool(number: number): boolean {
    return (this.int(number) ?? 0) !== 0;
  }

  /** A repeated int32, packed or not. */
  ints(number: number): number[] {
    const values: number[] = [];
    for (const field of this.#fields) {
      if (field.number !== number || (field.wireType !== VARINT && field.wireType !== DELIMITED)) continue;
      for (let at = field.start; at < field.end; at = this.#reader.pos)
        values.push(readInt(this.#reader, at, field.end));
    }
    return values;
  }

  /** pbf gives a double, which would round a long. */
  sint64(number: number): bigint {
    const zigzag = (this.#slice(number, VARINT) ?? new Uint8Array()).reduceRight(
      (sum, byte) => (sum << 7n) | BigInt(byte & 0x7f),
      0n,
    );
    return BigInt.asIntN(64, (zigzag >> 1n) ^ -(zigzag & 1n));
  }

  float(number: number): number {
    const field = this.#last(number, FIXED32);
    return field ? this.#reader.dataView.getFloat32(field.start, true) : 0;
  }

  double(number: number): number {
    const field = this.#last(number, FIXED64);
    return field ? this.#reader.dataView.getFloat64(field.start, true) : 0;
  }

  bytes(number: number): Uint8Array | undefined {
    return this.#slice(number, DELIMITED);
  }

  string(number: number): string | undefined {
    const bytes = this.bytes(number);
    return bytes && utf8.decode(bytes);
  }

  strings(number: number): string[] {
    return this.#delimited(number).map(({ start, end }) => utf8.decode(this.#reader.buf.subarray(start, end)));
  }

  child(number: number): Message | undefined {
    const field = this.#last(number, DELIMITED);
    return field && new Message(this.#reader, field.start, field.end);
  }

  children(number: number): Message[] {
    return this.lazyChildren(number).map((open) => open());
  }

  /** Each child is opened on its own, so that damage in one spares the others. */
  lazyChildren(number: number): (() => Message)[] {
    return this.#delimited(number).map((field) => () => new Message(this.#reader, field.start, field.end));
  }

  #delimited(number: number): Field[] {
    return this.#fields.filter((field) => field.number === number && field.wireType === DELIMITED);
  }

  #last(number: number, wireType: number): Field | undefined {
    return this.#fields.findLast((field) => field.number === number && field.wireType === wireType);
  }

  #slice(number: number, wireType: number): Uint8Array | undefined {
    const field = this.#last(number, wireType);
    return field && this.#reader.buf.subarray(field.start, field.end);
  }
}

export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new MetadataFault(`${what} is missing`);
  return value;
}

/** The constant of a protobuf enum whose values are listed in order. */
export function constantOf<T>(constants: readonly T[], value: number, what: string): T {
  const constant = constants[value];
  if (constant === undefined) throw new MetadataFault(`${what} ${value} is unknown`);
  return constant;
}
