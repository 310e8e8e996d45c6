import { closeSync, openSync, writeFileSync } from "node:fs";
import { crc32, deflateRawSync } from "node:zlib";

const ZIP64_VERSION = 45;
const UTF8_NAMES = 0x800;
const DEFLATE = 8;
const JANUARY_1980 = 0x21;

/** Little-endian fields, each given as width and value. */
function fields(...values: (readonly [width: 2 | 4 | 8, value: number])[]): Buffer {
  const bytes = Buffer.alloc(values.reduce((sum, [width]) => sum + width, 0));
  let at = 0;
  for (const [width, value] of values) {
    bytes.writeUIntLE(value, at, Math.min(width, 6));
    at += width;
  }
  return bytes;
}

export interface Packed {
  readonly name: Buffer;
  /** The fields that the local and the central header share. */
  readonly header: Buffer;
  readonly data: Buffer;
}

export function pack(path: string, bytes: Uint8Array): Packed {
  const name = Buffer.from(path);
  const data = deflateRawSync(bytes, { level: 3 });
  // prettier-ignore
  const header = fields(
    [2, 20], [2, UTF8_NAMES], [2, DEFLATE], [2, 0], [2, JANUARY_1980],
    [4, crc32(bytes)], [4, data.length], [4, bytes.length], [2, name.length], [2, 0],
  );
  return { name, header, data };
}

/** Writes a zip of under 4 GiB and any number of entries. fflate stops at 65,535, and cannot reuse a deflated entry. */
export class ZipWriter {
  readonly #file: number;
  readonly #directory: Buffer[] = [];
  #offset = 0;

  constructor(path: string) {
    this.#file = openSync(path, "w");
  }

  add({ name, header, data }: Packed): void {
    const place = fields([2, 0], [2, 0], [2, 0], [4, 0], [4, this.#offset]);
    this.#directory.push(Buffer.concat([fields([4, 0x02014b50], [2, 20]), header, place, name]));
    this.#write([fields([4, 0x04034b50]), header, name, data]);
  }

  close(): void {
    const start = this.#offset;
    this.#write(this.#directory);
    const size = this.#offset - start;
    const count = this.#directory.length;
    const shortCount = Math.min(count, 0xffff);
    if (count >= 0xffff) {
      this.#write([
        fields([4, 0x06064b50], [8, 44], [2, ZIP64_VERSION], [2, ZIP64_VERSION], [4, 0], [4, 0]),
        fields([8, count], [8, count], [8, size], [8, start]),
        fields([4, 0x07064b50], [4, 0], [8, start + size], [4, 1]),
      ]);
    }
    this.#write([fields([4, 0x06054b50], [4, 0], [2, shortCount], [2, shortCount], [4, size], [4, start], [2, 0])]);
    closeSync(this.#file);
  }

  #write(parts: readonly Buffer[]): void {
    const bytes = Buffer.concat(parts);
    writeFileSync(this.#file, bytes);
    this.#offset += bytes.length;
  }
}
