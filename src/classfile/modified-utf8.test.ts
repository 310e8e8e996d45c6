import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeModifiedUtf8 } from "./index.ts";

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
