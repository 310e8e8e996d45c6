import { latin1 } from "../../../src/archive/bytes.ts";
import type { Random } from "../random.ts";
import { pickSmall, SAMPLES } from "../seeds.ts";
import { mutateBytes } from "./bytes.ts";

/** The widths of the fields after each signature (APPNOTE 4.3), and then of a little of what follows. */
const RECORDS = new Map([
  ["PK\x03\x04", [2, 2, 2, 2, 2, 4, 4, 4, 2, 2, 1]],
  ["PK\x01\x02", [2, 2, 2, 2, 2, 2, 4, 4, 4, 2, 2, 2, 2, 2, 4, 4, 1, 1]],
  ["PK\x05\x06", [2, 2, 2, 2, 4, 4, 2]],
  ["PK\x06\x06", [4, 4, 2, 2, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4]],
  ["PK\x06\x07", [4, 4, 4, 4]],
]);

function fieldsOf(bytes: Uint8Array): { readonly at: number; readonly width: number }[] {
  return [...latin1(bytes).matchAll(/PK../gs)].flatMap(({ index, 0: signature }) => {
    let end = index + signature.length;
    const fields = (RECORDS.get(signature) ?? []).map((width) => ({ at: (end += width) - width, width }));
    return fields.filter(({ at, width }) => at + width <= bytes.length);
  });
}

const SEEDS = SAMPLES.map((bytes) => ({ bytes, fields: fieldsOf(bytes), length: bytes.length }));
const ZIPS = SEEDS.filter(({ fields }) => fields.length > 0);

export function mutateZip(random: Random): Uint8Array {
  const { bytes: seed, fields } = pickSmall(random, random.oneIn(20) ? SEEDS : ZIPS);
  const bytes = Buffer.from(seed);
  for (let left = fields.length > 0 ? random.few() : 0; left > 0; left--) {
    const [{ at, width }, other] = [random.pick(fields), random.pick(fields)];
    // Another field's value makes entries overlap, or point at the directory.
    const borrows = other.width === width && random.oneIn(2);
    const value = borrows ? bytes.readUIntLE(other.at, width) : random.near(bytes.readUIntLE(at, width), 8 * width);
    bytes.writeUIntLE(value, at, width);
  }
  return fields.length === 0 || random.oneIn(3) ? mutateBytes(random, bytes) : bytes;
}
