/**
 * Bytes as letters and digits alone. Base64's "-" and "_" are turned into dashes and emphasis by chat and Markdown, and
 * 32 bytes take 43 characters either way.
 */
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const BLOCK_BYTES = 32;

/** The characters that a block of each size takes. */
const WIDTHS = Array.from({ length: BLOCK_BYTES + 1 }, (_, bytes) => Math.ceil((bytes * 8) / Math.log2(62)));
const BLOCK_WIDTH = 43;

export function toBase62(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) {
    const block = bytes.subarray(at, at + BLOCK_BYTES);
    let value = block.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    for (let left = WIDTHS[block.length] ?? 0; left > 0; left--, value /= 62n) {
      text += DIGITS.charAt(Number(value % 62n));
    }
  }
  return text;
}

/** Undefined for any text that `toBase62` could not have written. */
export function fromBase62(text: string): Uint8Array<ArrayBuffer> | undefined {
  const lastBytes = WIDTHS.indexOf(text.length % BLOCK_WIDTH);
  if (lastBytes < 0 || /[^0-9A-Za-z]/.test(text)) return undefined;
  const bytes = new Uint8Array(Math.floor(text.length / BLOCK_WIDTH) * BLOCK_BYTES + lastBytes);
  for (let from = 0, to = 0; from < text.length; from += BLOCK_WIDTH, to += BLOCK_BYTES) {
    const digits = text.slice(from, from + BLOCK_WIDTH).split("");
    let value = digits.reduceRight((sum, digit) => sum * 62n + BigInt(DIGITS.indexOf(digit)), 0n);
    for (let at = Math.min(to + BLOCK_BYTES, bytes.length) - 1; at >= to; at--, value >>= 8n) {
      bytes[at] = Number(value & 255n);
    }
    if (value !== 0n) return undefined;
  }
  return bytes;
}
