/**
 * Percent-encoding for names from class files. `encodeURIComponent` will not do: it throws on a lone surrogate, which
 * a JVM name may hold, and leaves characters bare that chat and Markdown cut a link at.
 */

/** Everything but letters, digits and the few marks that are safe; those too at the end, or where they could pair up as emphasis. */
const UNSAFE = /[^A-Za-z0-9._-]|[._-]$|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/gu;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function percent(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
}

function encodeCharacter(character: string): string {
  const unit = character.charCodeAt(0);
  if (unit < 0x80) return percent(unit);
  const loneSurrogate = character.length === 1 && unit >= 0xd800 && unit <= 0xdfff;
  const bytes = loneSurrogate ? [0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)] : encoder.encode(character);
  return Array.from(bytes, percent).join("");
}

export function encodeValue(value: string): string {
  return value.replace(UNSAFE, encodeCharacter);
}

const SURROGATE = "%ED%([AB][0-9A-F])%([89AB][0-9A-F])";
const ESCAPES = new RegExp(`${SURROGATE}|(?:(?!${SURROGATE})%[0-9A-F]{2})+`, "gi");

/** Never throws: a stray "%" stays as it is. */
export function decodeValue(text: string): string {
  return text.replace(ESCAPES, (run: string, middle: string | undefined, low: string | undefined) => {
    if (middle !== undefined && low !== undefined) {
      return String.fromCharCode(0xd000 | ((parseInt(middle, 16) & 0x3f) << 6) | (parseInt(low, 16) & 0x3f));
    }
    return decoder.decode(Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16)));
  });
}

/** A page's path, with the marks that a browser leaves bare but Markdown ends a link at. */
export function encodeBase(pathname: string): string {
  return pathname.replace(/[()[\]'!*]/g, encodeCharacter);
}
