import { latin1 } from "./bytes.ts";

export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
}

const SAMPLE = 4096;

/** UTF-16 without a byte order mark shows as a zero in every other byte. */
function utf16Order(bytes: Uint8Array): "UTF-16LE" | "UTF-16BE" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "UTF-16LE";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "UTF-16BE";
  const sample = bytes.subarray(0, 64);
  if (sample.length < 4) return undefined;
  if (sample.every((byte, at) => (byte === 0) === (at % 2 === 1))) return "UTF-16LE";
  if (sample.every((byte, at) => (byte === 0) === (at % 2 === 0))) return "UTF-16BE";
  return undefined;
}

function decode(bytes: Uint8Array, cut: boolean): DecodedText {
  const encoding = utf16Order(bytes) ?? "UTF-8";
  try {
    // As a stream, a character that the cut split is held back rather than an error.
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: cut }), encoding };
  } catch {
    return { text: latin1(bytes), encoding: "ISO-8859-1" };
  }
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  const controls = sample.match(/[^\P{Cc}\t\n\f\r]/gu)?.length ?? 0;
  return sample.includes("\0") || controls > sample.length / 20;
}

/** Undefined for bytes that are not text. `cut` says that more bytes follow. */
export function decodeText(bytes: Uint8Array, cut: boolean): DecodedText | undefined {
  const decoded = decode(bytes, cut);
  return looksBinary(decoded.text) ? undefined : decoded;
}

/** One character of two to four bytes in UTF-8, as Latin-1 shows it. */
const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** For a file that is known to be text. Where editors have mixed UTF-8 and Latin-1, each character is read as what it is. */
export function decodeAnyText(bytes: Uint8Array): string {
  const { text, encoding } = decode(bytes, false);
  if (encoding !== "ISO-8859-1") return text;
  // The decoder drops a byte order mark.
  const utf8 = new TextDecoder();
  return text.replace(UTF8_CHARACTER, (found) => utf8.decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0))));
}
