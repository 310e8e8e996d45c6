import { doubleToString, floatToString } from "../classfile/numbers.ts";

const INTEGER = /^([+-]?)(0x[\da-f]+|0b[01]+|\d+)(l?)$/i;
const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([fd]?)$/i;

function decimalTexts(value: number): string[] {
  const float = floatToString(Math.fround(value));
  const isFloatToo = Math.fround(value) === value || Number(float) === value;
  return isFloatToo ? [doubleToString(value), float] : [doubleToString(value)];
}

function integerTexts(value: bigint): string[] {
  const near = Number(value);
  return Number.isFinite(near) && BigInt(near) === value ? [String(value), ...decimalTexts(near)] : [String(value)];
}

/** The ways in which the index spells the value of a Java literal. None if the text is not a number. */
export function numberTexts(query: string): string[] {
  const text = query.trim().replace(/(?<=[\da-f])_+(?=[\da-f])/gi, "");
  if (/^(NaN|-?Infinity)$/.test(text)) return [text];
  const [, sign, digits, long] = INTEGER.exec(text) ?? [];
  if (digits !== undefined) {
    const size = BigInt(digits);
    // As in Java, 0xFFFFFFFF is also the int -1.
    const widths = /^0[xb]/i.test(digits) ? (long ? [64] : [32, 64]) : [];
    const wrapped = widths.filter((bits) => size >> BigInt(bits) === 0n).map((bits) => BigInt.asIntN(bits, size));
    return [size, ...wrapped].flatMap((value) => integerTexts(sign === "-" ? -value : value));
  }
  const [, decimal, suffix] = DECIMAL.exec(text) ?? [];
  const value = Number(decimal);
  if (!Number.isFinite(value)) return [];
  const texts = Number.isInteger(value) && !Object.is(value, -0) ? integerTexts(BigInt(value)) : decimalTexts(value);
  return suffix?.toLowerCase() === "f" ? [...texts, floatToString(Math.fround(value))] : texts;
}
