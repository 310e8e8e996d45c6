// Java's Float.toString and Double.toString since JDK 19: the shortest decimal of two digits or more that reads
// back as the same value, and of those the closest. The arithmetic is exact, as rounding twice gets a few wrong.

interface BinaryFormat {
  readonly fractionBits: bigint;
  /** The power of two of the smallest positive value. */
  readonly minExponent: number;
}

const FLOAT: BinaryFormat = { fractionBits: 23n, minExponent: -149 };
const DOUBLE: BinaryFormat = { fractionBits: 52n, minExponent: -1074 };
const scratch = new DataView(new ArrayBuffer(8));

export function floatToString(value: number): string {
  return signed(Math.fround(value), (magnitude) => {
    scratch.setFloat32(0, magnitude);
    return shortest(magnitude, BigInt(scratch.getUint32(0)), FLOAT, 2);
  });
}

export function doubleToString(value: number): string {
  return signed(value, (magnitude) => {
    scratch.setFloat64(0, magnitude);
    // JavaScript knows how many digits a double needs, which spares the search.
    const digits = magnitude.toExponential().indexOf("e") - 1;
    return shortest(magnitude, scratch.getBigUint64(0), DOUBLE, Math.max(2, digits));
  });
}

function signed(value: number, print: (magnitude: number) => string): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  return value < 0 ? `-${print(-value)}` : print(value);
}

function shortest(magnitude: number, bits: bigint, format: BinaryFormat, minDigits: number): string {
  const hiddenBit = 1n << format.fractionBits;
  const biased = Number(bits >> format.fractionBits);
  const fraction = bits & (hiddenBit - 1n);
  const significand = biased === 0 ? fraction : fraction | hiddenBit;
  // Counting in quarters of the last place makes the midpoints to both neighbours whole numbers.
  const twos = format.minExponent + Math.max(biased - 1, 0) - 2;
  const quartersBelow = fraction === 0n && biased > 1 ? 1n : 2n;
  // A midpoint reads back as the neighbour with the even significand.
  const slack = significand % 2n === 0n ? 1n : 0n;
  const leadingPower = Number(magnitude.toExponential(20).split("e")[1]);

  for (let tens = leadingPower - minDigits + 1; ; tens--) {
    const quarter = power(2n, twos) * power(10n, -tens);
    const unit = power(2n, -twos) * power(10n, tens);
    const exact = 4n * significand * quarter;
    const floor = exact / unit;
    const down = exact % unit;
    const up = unit - down;
    const downFits = down < quartersBelow * quarter + slack;
    const upFits = up < 2n * quarter + slack;
    const downIsCloser = down < up || (down === up && floor % 2n === 0n);
    if (downFits && (downIsCloser || !upFits)) return layOut(floor, tens);
    if (upFits) return layOut(floor + 1n, tens);
  }
}

/** 1 for a negative exponent: the caller puts that factor on the other side. */
function power(base: bigint, exponent: number): bigint {
  return exponent > 0 ? base ** BigInt(exponent) : 1n;
}

/** Prints `integer × 10^tens`: plainly from 0.001 to below 10,000,000, otherwise with an exponent. */
function layOut(integer: bigint, tens: number): string {
  const exponent = String(integer).length - 1 + tens;
  const digits = String(integer).replace(/0+$/, "");
  if (exponent < -3 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || "0"}E${exponent}`;
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}
