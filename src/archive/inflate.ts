import { Inflate, inflateSync } from "fflate";
import type { Bytes } from "./bytes.ts";
import { Refusal } from "./refusal.ts";

/** Deflate cannot expand its input by more than this. */
const MAX_RATIO = 1032;
/** fflate cannot be stopped inside a step, so the step bounds the work done past the limit. */
const STEP = 16 * 1024;

function inflateInSteps(packed: Bytes, out: Bytes): Bytes {
  let length = 0;
  const stream = new Inflate((chunk) => {
    const part = chunk.subarray(0, out.length - length);
    out.set(part, length);
    length += part.length;
  });
  for (let at = 0; at < packed.length && length < out.length; at += STEP) {
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
  return out.subarray(0, length);
}

/** Inflates raw deflate data, and stops at `limit` bytes. Ask for one more than is allowed to learn of an overrun. */
export function inflate(packed: Bytes, limit: number): Bytes {
  const out = new Uint8Array(Math.min(limit, packed.length * MAX_RATIO));
  try {
    return packed.length <= STEP ? inflateSync(packed, { out }) : inflateInSteps(packed, out);
  } catch {
    throw new Refusal("is damaged: its compressed data is not valid.");
  }
}
