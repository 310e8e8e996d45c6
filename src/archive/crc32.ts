import { viewOf } from "./bytes.ts";

/** Four tables of 256, so that the loop takes four bytes a step. */
const TABLE = new Int32Array(1024);
const lookUp = (index: number): number => TABLE[index] ?? 0;

for (let byte = 0; byte < 256; byte++) {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  TABLE[byte] = crc;
}
for (let index = 256; index < TABLE.length; index++) {
  const previous = lookUp(index - 256);
  TABLE[index] = (previous >>> 8) ^ lookUp(previous & 255);
}

export function crc32(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  const length = bytes.length;
  let crc = -1;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      lookUp(768 + (crc & 255)) ^
      lookUp(512 + ((crc >>> 8) & 255)) ^
      lookUp(256 + ((crc >>> 16) & 255)) ^
      lookUp(crc >>> 24);
  }
  for (; at < length; at++) crc = (crc >>> 8) ^ lookUp((crc ^ view.getUint8(at)) & 255);
  return ~crc >>> 0;
}
