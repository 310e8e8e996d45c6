const BYTE_PER_CHAR = "\u0000";
const SEVEN_BITS = "\uffff";

/** The bytes that `d1` packs into strings: one a character after a NUL marker, else seven bits a character. */
export function unpackD1(d1: readonly string[]): Uint8Array {
  const joined = d1.join("");
  if (!joined.startsWith(BYTE_PER_CHAR)) return unpackSevenBits(joined.slice(joined.startsWith(SEVEN_BITS) ? 1 : 0));
  const bytes = new Uint8Array(joined.length - 1);
  for (let at = 0; at < bytes.length; at++) bytes[at] = joined.charCodeAt(at + 1);
  return bytes;
}

function unpackSevenBits(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.floor((text.length * 7) / 8));
  let [pending, pendingBits, filled] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    pending |= ((text.charCodeAt(at) - 1) & 0x7f) << pendingBits;
    pendingBits += 7;
    if (pendingBits < 8) continue;
    bytes[filled++] = pending;
    pending >>>= 8;
    pendingBits -= 8;
  }
  return bytes;
}
