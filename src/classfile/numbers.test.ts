import { expect, it } from "vitest";
import { doubleToString, floatToString } from "./numbers.ts";

// Bit patterns with what JDK 25 prints for them.

it.each([
  [0xbb1ad573, "-0.002362576"],
  [0x684df992, "3.8907556E24"],
  [0x552cf1e5, "1.1884683E13"],
  [0xb5f30868, "-1.8107357E-6"],
  [0x0, "0.0"],
  [0x1, "1.4E-45"],
  [0x2, "2.8E-45"],
  [0x7, "9.8E-45"],
  [0x7f7fffff, "3.4028235E38"],
  [0x3a83126e, "9.999999E-4"],
  [0x4b18967f, "9999999.0"],
  [0x800000, "1.1754944E-38"],
  [0xf800000, "1.2621775E-29"],
  [0x6b000000, "1.5474251E26"],
  [0x7f800000, "Infinity"],
  [0x3727c5ac, "1.0E-5"],
  [0x3a83126f, "0.001"],
  [0x3b03126f, "0.002"],
  [0x3dcccccd, "0.1"],
  [0x42c80000, "100.0"],
  [0x4b189680, "1.0E7"],
  [0x65a96816, "1.0E23"],
  [0x66296816, "2.0E23"],
  [0x15ae43fd, "7.038531E-26"],
  [0x15ae43fe, "7.0385313E-26"],
])("prints float bits %i as %s", (bits, text) => {
  expect(floatToString(new DataView(Uint32Array.of(bits).buffer).getFloat32(0, true))).toBe(text);
});

it.each([
  [0x19b89cd868fb0e6fn, "9.05068658616091E-185"],
  [0x352cccfc0946b8f0n, "1.5034677752591148E-52"],
  [0xa8ab85dcf7bed9d5n, "-8.940995440913917E-113"],
  [0x190e5722719b812n, "3.942169239053359E-301"],
  [0x0n, "0.0"],
  [0x1n, "4.9E-324"],
  [0x2n, "9.9E-324"],
  [0x7n, "3.5E-323"],
  [0x7fefffffffffffffn, "1.7976931348623157E308"],
  [0x3f50624dd2f1a9fbn, "9.999999999999998E-4"],
  [0x416312cfffffffffn, "9999999.999999998"],
  [0x10000000000000n, "2.2250738585072014E-308"],
  [0x60000000000000n, "7.120236347223045E-307"],
  [0x7ff0000000000000n, "Infinity"],
  [0x3ee4f8b588e368f1n, "1.0E-5"],
  [0x3f50624dd2f1a9fcn, "0.001"],
  [0x3f60624dd2f1a9fcn, "0.002"],
  [0x3fb999999999999an, "0.1"],
  [0x4059000000000000n, "100.0"],
  [0x416312d000000000n, "1.0E7"],
  [0x44b52d02c7e14af6n, "1.0E23"],
  [0x44c52d02c7e14af6n, "2.0E23"],
])("prints double bits %s as %s", (bits, text) => {
  expect(doubleToString(new DataView(BigUint64Array.of(bits).buffer).getFloat64(0, true))).toBe(text);
});

it("keeps the sign of zero and of infinity", () => {
  expect([-0, -Infinity, NaN].map(doubleToString)).toEqual(["-0.0", "-Infinity", "NaN"]);
});
