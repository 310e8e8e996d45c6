import { readFileSync } from "node:fs";
import { constants, deflateRawSync, gzipSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import type { Bytes } from "./bytes.ts";
import { inflate, inflateWithCrc } from "./inflate.ts";

afterEach(() => void vi.unstubAllGlobals());

const INVALID = "its compressed data is not valid";
const TEXT = readFileSync(new URL("./kernel.as", import.meta.url));
const pack = (...args: Parameters<typeof deflateRawSync>): Bytes => new Uint8Array(deflateRawSync(...args));
const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

function zlibCrc(bytes: Uint8Array): number {
  return gzipSync(bytes).subarray(-8).readUInt32LE();
}

const piece = fc.oneof(
  fc.uint8Array({ maxLength: 300, size: "max" }),
  fc.tuple(fc.uint8Array({ maxLength: 20 }), fc.nat(200)).map(([run, times]) => Buffer.concat(Array(times).fill(run))),
  fc.nat(TEXT.length).map((start) => TEXT.subarray(start)),
);
const content = fc.array(piece, { maxLength: 8 }).map((pieces) => Buffer.concat(pieces));
const options = fc.record({
  level: fc.nat(9),
  memLevel: fc.integer({ min: 1, max: 9 }),
  strategy: fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY, constants.Z_RLE),
});

test("gives back what zlib packed, with zlib's checksum, and stops at any limit", () => {
  const property = fc.property(content, options, fc.nat(), (original, how, cut) => {
    const packed = pack(original, how);
    const { bytes, crc } = inflateWithCrc(packed, original.length + 1, "borrowed");
    expect([hex(bytes), crc]).toEqual([hex(original), zlibCrc(original)]);
    const limit = cut % (original.length + 1);
    expect(hex(inflate(packed, limit))).toBe(hex(original.subarray(0, limit)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

function outcome(run: () => Uint8Array): string {
  try {
    return hex(run());
  } catch {
    return "refused";
  }
}

test("agrees with zlib on damaged streams", () => {
  const property = fc.property(options, fc.nat(600), fc.nat(), fc.nat(7), (how, length, at, bit) => {
    const packed = pack(TEXT.subarray(0, length), how);
    packed[at % packed.length] ^= 1 << bit;
    expect(outcome(() => inflate(packed, 2 ** 20))).toBe(outcome(() => inflateRawSync(packed)));
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
});

test.each([0, 6])("refuses a stream that is cut short anywhere (level %i)", (level) => {
  const packed = pack(TEXT.subarray(0, 500), { level });
  for (let end = 1; end < packed.length; end++) expect(() => inflate(packed.subarray(0, end), 501)).toThrow(INVALID);
});

test("owned bytes outlast the next entry", () => {
  const first = inflate(pack("first"), 6);
  inflate(pack("other"), 6);
  expect(Buffer.from(first).toString()).toBe("first");
});

test("inflates more than the shared memory holds", () => {
  const large = Buffer.alloc(6 * 2 ** 20, TEXT);
  expect(large.equals(inflate(pack(large, { level: 1 }), large.length + 1))).toBe(true);
});

test("works without WebAssembly", async () => {
  vi.resetModules();
  const fresh = await import("./inflate.ts");
  vi.stubGlobal("WebAssembly", undefined);
  const { bytes, crc } = fresh.inflateWithCrc(pack(TEXT), TEXT.length + 1, "borrowed");
  expect([hex(bytes), crc]).toEqual([hex(TEXT), zlibCrc(TEXT)]);
  expect(() => fresh.inflate(Uint8Array.of(7, 0), 9)).toThrow(INVALID);
});
