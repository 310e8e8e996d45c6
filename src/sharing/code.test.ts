import fc from "fast-check";
import { crc32, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { fixture } from "../classfile/test-support.ts";
import { fromBase62, toBase62 } from "./base62.ts";
import { packCode, unpackCode } from "./code.ts";

const A = fixture("samples/A.class");

test("any bytes come back from base 62", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 100, size: "max" }), (bytes) => {
      expect(fromBase62(toBase62(bytes))).toEqual(bytes);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(fromBase62(toBase62(new Uint8Array(32).fill(255)))).toEqual(new Uint8Array(32).fill(255));
});

test("zlib reads the code as docs/links.md describes it", () => {
  const packed = Buffer.from(fromBase62(packCode({ bytes: A }).slice(1))!);
  const deflated = packed.subarray(0, -4);
  expect(packed.readUint32BE(deflated.length)).toBe(crc32(deflated));
  expect(inflateRawSync(deflated)).toEqual(Buffer.concat([Buffer.from("{}\n"), A]));
});

test("a code that is cut anywhere, or changed in any one character, is refused", () => {
  const code = packCode({ bytes: A });
  for (let at = 0; at < code.length; at++) {
    expect(() => unpackCode(code.slice(0, at))).toThrow(/cut off or altered/);
    for (const other of ["0", "z", "-", ""].filter((character) => character !== code[at])) {
      expect(() => unpackCode(code.slice(0, at) + other + code.slice(at + 1))).toThrow(/altered/);
    }
  }
});

test("a code that unpacks past 16 MiB is refused", () => {
  expect(() => unpackCode(packCode({ bytes: new Uint8Array(17 * 2 ** 20) }))).toThrow(/more than 16 MiB/);
});
