import { u1 } from "./bytes.ts";

/** Up to this length, a call into TextDecoder costs more than it saves. */
const SHORT = 128;
const CHUNK = 4096;
const REPLACEMENT = 0xfffd;
const TOP_BITS = 0x80808080 | 0;

const scratchByLength = Array.from({ length: SHORT + 1 }, (_, length) => Array.from({ length }, () => 0));
const scratchUnits = Array.from({ length: CHUNK }, () => 0);
const scratchWords = new Int32Array(2 ** 14);
const asciiDecoder = new TextDecoder();

/** JVMS 4.4.7. Lone surrogates are kept. Each byte that fits no sequence becomes U+FFFD. */
export function decodeModifiedUtf8(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  const scratch = length <= SHORT ? scratchByLength[length] : undefined;
  if (scratch) {
    let seen = 0;
    for (let i = 0; i < length; i++) seen |= scratch[i] = u1(bytes, start + i);
    if (seen < 0x80) return String.fromCharCode.apply(null, scratch);
  } else if (isAscii(bytes, start, end)) {
    return asciiDecoder.decode(bytes.subarray(start, end));
  }
  return decodeSequences(bytes, start, end);
}

/** Decodes many strings that lie in one range, as cuts of one string. Making each on its own costs several times more. */
export class TextRange {
  readonly #bytes: Uint8Array;
  readonly #words: DataView;
  readonly #text: string;

  /** The range runs from the start of the bytes to `end`. */
  constructor(bytes: Uint8Array, end: number) {
    this.#bytes = bytes;
    this.#words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    // Without their top bits, all bytes are one character each, so offsets carry over.
    const count = Math.ceil(end / 4);
    const masked = count <= scratchWords.length ? scratchWords : new Int32Array(count);
    const copy = new Uint8Array(masked.buffer, 0, end);
    copy.set(bytes.subarray(0, end));
    for (let i = 0; i < count; i++) masked[i] = (masked[i] ?? 0) & ~TOP_BITS;
    this.#text = asciiDecoder.decode(copy);
  }

  decode(start: number, end: number): string {
    const words = this.#words;
    if (end - start < 4) return decodeModifiedUtf8(this.#bytes, start, end);
    // The last word may overlap the one before it.
    let seen = words.getInt32(end - 4, true);
    for (let at = start; at + 4 < end; at += 4) seen |= words.getInt32(at, true);
    return (seen & TOP_BITS) === 0 ? this.#text.slice(start, end) : decodeSequences(this.#bytes, start, end);
  }
}

function isAscii(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (u1(bytes, at) >= 0x80) return false;
  return true;
}

/** The six payload bits of the continuation byte at `at`, or -1 if there is none. */
function continuation(bytes: Uint8Array, at: number, end: number): number {
  const byte = at < end ? u1(bytes, at) : 0;
  return (byte & 0xc0) === 0x80 ? byte & 0x3f : -1;
}

function decodeSequences(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end;) {
    // An argument list is limited by the size of the call stack.
    let count = 0;
    for (; at < end && count < CHUNK; count++) {
      const lead = u1(bytes, at++);
      const second = lead < 0xc0 ? -1 : continuation(bytes, at, end);
      const third = second >= 0 && lead >> 4 === 0b1110 ? continuation(bytes, at + 1, end) : -1;
      if (third >= 0) {
        scratchUnits[count] = ((lead & 0x0f) << 12) | (second << 6) | third;
        at += 2;
      } else if (second >= 0 && lead >> 5 === 0b110) {
        scratchUnits[count] = ((lead & 0x1f) << 6) | second;
        at++;
      } else {
        scratchUnits[count] = lead < 0x80 ? lead : REPLACEMENT;
      }
    }
    text += String.fromCharCode.apply(null, scratchUnits.slice(0, count));
  }
  return text;
}
