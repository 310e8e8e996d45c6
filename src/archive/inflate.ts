import { Inflate, inflateSync } from "fflate";
import type { Bytes } from "./bytes.ts";
import { crc32 } from "./crc32.ts";
import { kernelWith } from "./kernel.ts";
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

function inflateInScript(packed: Bytes, limit: number): Bytes | undefined {
  const out = new Uint8Array(limit);
  try {
    return packed.length <= STEP ? inflateSync(packed, { out }) : inflateInSteps(packed, out);
  } catch {
    return undefined;
  }
}

export interface Inflated {
  readonly bytes: Bytes;
  readonly crc: number;
}

/** "borrowed" bytes cost no copy, but lapse when anything else is inflated. */
export type Ownership = "owned" | "borrowed";

/** Inflates raw deflate data, and stops at `limit` bytes. Ask for one more than is allowed to learn of an overrun. */
export function inflateWithCrc(packed: Bytes, limit: number, ownership: Ownership): Inflated {
  const size = Math.min(limit, packed.length * MAX_RATIO);
  const kernel = kernelWith(packed.length + size);
  const bytes = kernel ? kernel.inflate(packed, size) : inflateInScript(packed, size);
  if (!bytes) throw new Refusal("is damaged: its compressed data is not valid.");
  if (!kernel) return { bytes, crc: crc32(bytes) };
  return { bytes: ownership === "owned" ? bytes.slice() : bytes, crc: kernel.crc32(bytes) };
}

export function inflate(packed: Bytes, limit: number): Bytes {
  return inflateWithCrc(packed, limit, "owned").bytes;
}
