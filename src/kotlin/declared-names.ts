/** Only the names that a class declares, for the index: a small part of the cost of decoding it. */
import { CLASS_MEMBERS, METADATA_KIND, NAME, PACKAGE_MEMBERS } from "./declaration-fields.ts";

type Declared = keyof typeof NAME;
/** By field number. */
type Fields = ReadonlyMap<number | undefined, { readonly what: Declared; readonly nameField: number }>;

const DECLARED: readonly Declared[] = ["function", "property", "typeAlias", "enumEntry"];

function fieldsOf(numbers: Partial<Record<Declared, number>>): Fields {
  return new Map(DECLARED.map((what) => [numbers[what], { what, nameField: NAME[what] }]));
}

const FIELDS: ReadonlyMap<number, Fields> = new Map([
  [METADATA_KIND.class, fieldsOf(CLASS_MEMBERS)],
  [METADATA_KIND.file, fieldsOf(PACKAGE_MEMBERS)],
  [METADATA_KIND.part, fieldsOf(PACKAGE_MEMBERS)],
]);

const VARINT = 0;
const DELIMITED = 2;

/** A cursor over protobuf that only moves forward. */
class Wire {
  at = 0;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Its low 28 bits, which is all that a tag, length or name needs. */
  varint(): number {
    let value = 0;
    for (let shift = 0; this.at < this.bytes.length; shift += 7) {
      const byte = this.bytes[this.at++] ?? 0;
      if (shift < 28) value |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return value;
  }

  /** No declaration has a field of another wire type, so one ends the walk. */
  skip(wireType: number): void {
    const value = this.varint();
    if (wireType !== VARINT) this.at = wireType === DELIMITED ? this.at + value : this.bytes.length;
  }

  /** The value of a number field before `end`, or -1. */
  find(field: number, end: number): number {
    while (this.at < end) {
      const tag = this.varint();
      if (tag === field << 3) return this.varint();
      this.skip(tag & 7);
    }
    return -1;
  }
}

/**
 * `string` is a position in `d2`: compilers rewrite only class names through the string table. Damage ends the walk.
 * A `Message` makes an object for each field, which took a fifth of the whole scan.
 */
export function forEachDeclaredName(
  kind: number,
  d1: Uint8Array,
  visit: (what: Declared, position: number, string: number) => void,
): void {
  const fields = FIELDS.get(kind);
  if (!fields) return;
  const wire = new Wire(d1);
  const positions = { function: 0, property: 0, typeAlias: 0, enumEntry: 0 };
  wire.skip(DELIMITED); // the string table
  while (wire.at < d1.length) {
    const tag = wire.varint();
    const declared = fields.get(tag >>> 3);
    if (!declared || (tag & 7) !== DELIMITED) {
      wire.skip(tag & 7);
      continue;
    }
    const end = Math.min(wire.varint() + wire.at, d1.length);
    visit(declared.what, positions[declared.what]++, wire.find(declared.nameField, end));
    wire.at = Math.max(wire.at, end);
  }
}
