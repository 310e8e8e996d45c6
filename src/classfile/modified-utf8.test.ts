import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeModifiedUtf8, parseClass } from "./index.ts";

/** JVMS 4.4.7 */
function encode(unit: number): number[] {
  if (unit > 0 && unit < 0x80) return [unit];
  if (unit < 0x800) return [0xc0 | (unit >> 6), 0x80 | (unit & 63)];
  return [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63)];
}

it("reads back any UTF-16 units, in short and long texts", () => {
  const units = fc.array(fc.oneof(fc.nat(0x7f), fc.nat(0xffff)), { maxLength: 4 });
  const property = fc.property(fc.constantFrom(0, 126, 5000), units, (padding, tail) => {
    const bytes = Uint8Array.from([0xff, ...Buffer.alloc(padding, "a"), ...tail.flatMap(encode), 0x80]);
    expect(decodeModifiedUtf8(bytes, 1, bytes.length - 1)).toBe("a".repeat(padding) + String.fromCharCode(...tail));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("does not finish a cut sequence with bytes past the end", () => {
  expect(decodeModifiedUtf8(Uint8Array.of(0x41, 0xc3, 0xa9), 0, 2)).toBe("A\ufffd");
});

it("reads back every text of a pool that is decoded whole, small or large", () => {
  const units = fc.array(fc.oneof({ arbitrary: fc.nat(0x7f), weight: 9 }, fc.nat(0xffff)), { maxLength: 12 });
  const property = fc.property(fc.constantFrom(0, 200, 65_535), fc.array(units), (padding, rest) => {
    const entries = [Buffer.alloc(padding, "a"), ...rest.map((text) => Buffer.from(text.flatMap(encode)))];
    const bytes = Buffer.concat([
      Buffer.of(0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 52, 0, entries.length + 1),
      ...entries.flatMap((text) => [Buffer.of(1, text.length >> 8, text.length & 0xff), text]),
    ]);
    const values = parseClass(bytes)
      .pool.entries()
      .map((entry) => entry.kind === "Utf8" && entry.value);
    expect(values).toEqual(["a".repeat(padding), ...rest.map((text) => String.fromCharCode(...text))]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
