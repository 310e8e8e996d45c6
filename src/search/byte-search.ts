/** Where the needle next starts, or -1. */
export type Finder = (bytes: Uint8Array, from: number, end?: number) => number;

export function isAscii(text: string): boolean {
  // Modified UTF-8 spends two bytes on NUL.
  return !/[\u0080-\uffff]/.test(text) && !text.includes("\0");
}

/** Horspool's search. Only ASCII letters are folded. */
export function finderOf(needle: Uint8Array, matchCase: boolean): Finder {
  const fold = Uint8Array.from({ length: 256 }, (_, byte) =>
    !matchCase && byte >= 65 && byte <= 90 ? byte + 32 : byte,
  );
  const wanted = needle.map((byte) => fold[byte] ?? 0);
  const last = wanted.length - 1;
  const shifts = Int32Array.from(fold, (byte) => last - wanted.subarray(0, last).lastIndexOf(byte));
  return (bytes, from, end = bytes.length) => {
    for (let at = from; at + last < end; at += shifts[bytes[at + last] ?? 0] ?? 1) {
      let left = last;
      while (left >= 0 && fold[bytes[at + left] ?? 0] === wanted[left]) left--;
      if (left < 0) return at;
    }
    return -1;
  };
}

export function findNonAscii(bytes: Uint8Array, from: number, end: number): number {
  for (let at = from; at < end; at++) if ((bytes[at] ?? 0) >= 0x80) return at;
  return -1;
}
