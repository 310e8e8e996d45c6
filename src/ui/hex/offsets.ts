/** Hex digits, as many as the last offset of the file needs. */
export function offsetDigits(offset: number, size: number): string {
  return offset.toString(16).padStart(Math.max(4, (size - 1).toString(16).length), "0");
}

/** "420" is decimal. "0x1a4" is hex, as is what only the offset column would write: "1a4", "0120". */
export function parseOffset(text: string): number | undefined {
  const digits = text.trim();
  if (/^[1-9]\d*$/.test(digits)) return Number(digits);
  return /^(0x)?[\da-f]+$/i.test(digits) ? parseInt(digits, 16) : undefined;
}
