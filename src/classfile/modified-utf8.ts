import { u1 } from "./bytes.ts";

/** Up to this length, a call into TextDecoder costs more than it saves. */
const SHORT = 128;
const CHUNK = 4096;
const REPLACEMENT = 0xfffd;

const scratchByLength = Array.from({ length: SHORT + 1 }, (_, length) => Array.from({ length }, () => 0));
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

function isAscii(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (u1(bytes, at) >= 0x80) return false;
  return true;
}

function decodeSequences(bytes: Uint8Array, start: number, end: number): string {
  const continues = (at: number): boolean => at < end && (u1(bytes, at) & 0xc0) === 0x80;
  let text = "";
  let units: number[] = [];
  for (let at = start; at < end;) {
    const lead = u1(bytes, at++);
    if (lead < 0x80) {
      units.push(lead);
    } else if (lead >> 5 === 0b110 && continues(at)) {
      units.push(((lead & 0x1f) << 6) | (u1(bytes, at++) & 0x3f));
    } else if (lead >> 4 === 0b1110 && continues(at) && continues(at + 1)) {
      units.push(((lead & 0x0f) << 12) | ((u1(bytes, at++) & 0x3f) << 6) | (u1(bytes, at++) & 0x3f));
    } else {
      units.push(REPLACEMENT);
    }
    // An argument list is limited by the size of the call stack.
    if (units.length === CHUNK) {
      text += String.fromCharCode.apply(null, units);
      units = [];
    }
  }
  return text + String.fromCharCode.apply(null, units);
}
