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

/** Decodes the ASCII names in one call and slices them from one string, since a call for each name is the main cost of listing. */
export function decodeNames(directory: Uint8Array, starts: Uint32Array, lengths: Uint16Array): string[] {
  const joined = new Uint8Array(lengths.reduce((sum, length) => sum + length, 0));
  const others = new Map<number, string>();
  let used = 0;
  for (let index = 0; index < starts.length; index++) {
    const start = starts[index] ?? 0;
    const length = lengths[index] ?? 0;
    let bits = 0;
    for (let at = 0; at < length; at++) {
      const byte = directory[start + at] ?? 0;
      bits |= byte;
      joined[used++] = byte & 127;
    }
    if (bits > 127) others.set(index, decodeName(directory.subarray(start, start + length)));
  }
  const text = UTF8.decode(joined);
  let end = 0;
  return Array.from(lengths, (length, index) => {
    end += length;
    return others.get(index) ?? text.slice(end - length, end);
  });
}
