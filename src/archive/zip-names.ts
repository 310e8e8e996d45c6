/** The upper half of code page 437, the zip format's default. Every byte has its own character, so names stay distinct. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Java writes UTF-8 whether or not it sets the flag that says so, so the flag is not consulted. */
function decodeName(bytes: Uint8Array): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437.charAt(byte - 128))).join("");
  }
}

/** A byte to a character, whatever the byte. */
const SINGLE_BYTES = new TextDecoder("latin1");
const NOT_ASCII = /[\u0080-\uffff]/;

/**
 * Decodes the ASCII names in one call and slices them from one string, since a call for each name is the main cost of
 * listing. It overwrites the directory. The names are in the order of their starts.
 */
export function decodeNames(directory: Uint8Array, starts: Uint32Array, lengths: Uint16Array): string[] {
  // The names are moved together at the front, which native code does faster than a loop.
  let used = 0;
  for (let index = 0; index < starts.length; index++) {
    const start = starts[index] ?? 0;
    const length = lengths[index] ?? 0;
    directory.copyWithin(used, start, start + length);
    used += length;
  }
  const text = SINGLE_BYTES.decode(directory.subarray(0, used));
  const allAscii = !NOT_ASCII.test(text);
  const names: string[] = [];
  for (let index = 0, at = 0; index < starts.length; index++) {
    const end = at + (lengths[index] ?? 0);
    const name = text.slice(at, end);
    names.push(allAscii || !NOT_ASCII.test(name) ? name : decodeName(directory.subarray(at, end)));
    at = end;
  }
  return names;
}
