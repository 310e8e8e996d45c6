import { PbfWriter } from "pbf";

export type Fields = readonly (readonly [field: number, value: number | string | Fields])[];

export function encode(fields: Fields): Uint8Array {
  const writer = new PbfWriter();
  for (const [field, value] of fields) {
    if (typeof value === "number") writer.writeVarintField(field, value);
    else if (typeof value === "string") writer.writeStringField(field, value);
    else writer.writeBytesField(field, encode(value));
  }
  return writer.finish();
}
