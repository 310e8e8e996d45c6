import { readRange, type Bytes } from "./bytes.ts";

/** `crypto.subtle` takes its input whole, so a larger file goes through a streaming hash. */
const WHOLE_BYTES = 128 * 2 ** 20;
/** Small enough that the worker answers the page between two chunks. */
const CHUNK_BYTES = 2 ** 20;

async function digest(data: Blob | Bytes): Promise<Uint8Array> {
  // A page served over plain HTTP from another machine has no crypto.subtle.
  if (crypto.subtle && !(data instanceof Blob && data.size > WHOLE_BYTES)) {
    const whole = data instanceof Blob ? await readRange(data, 0, data.size) : data;
    return new Uint8Array(await crypto.subtle.digest("SHA-256", whole));
  }
  const hash = (await import("@noble/hashes/sha2.js")).sha256.create();
  if (!(data instanceof Blob)) return hash.update(data).digest();
  for (let at = 0; at < data.size; at += CHUNK_BYTES) hash.update(await readRange(data, at, at + CHUNK_BYTES));
  return hash.digest();
}

/** In hex. */
export async function sha256(data: Blob | Bytes): Promise<string> {
  return Array.from(await digest(data), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
