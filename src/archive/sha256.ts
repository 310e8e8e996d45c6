import { readRange, type Bytes } from "./bytes.ts";
import { chunksOf } from "./stream-reader.ts";

/** `crypto.subtle` takes its input whole and copies it, so a larger file goes through a streaming hash. */
const WHOLE_BYTES = 16 * 2 ** 20;
/** Small enough that the worker answers the page between two chunks. */
const CHUNK_BYTES = 2 ** 20;

/** Awaited before each chunk of a large file, so that the hash can give way to other work. */
export type Pace = () => Promise<unknown>;

async function digest(data: Blob | Bytes, pace: Pace | undefined): Promise<Uint8Array> {
  // A page served over plain HTTP from another machine has no crypto.subtle.
  if (crypto.subtle && !(data instanceof Blob && data.size > WHOLE_BYTES)) {
    const whole = data instanceof Blob ? await readRange(data, 0, data.size) : data;
    return new Uint8Array(await crypto.subtle.digest("SHA-256", whole));
  }
  const hash = (await import("@noble/hashes/sha2.js")).sha256.create();
  if (!(data instanceof Blob)) return hash.update(data).digest();
  for await (const chunk of chunksOf(data, CHUNK_BYTES, "borrowed")) {
    await pace?.();
    hash.update(chunk);
  }
  return hash.digest();
}

/** In hex. */
export async function sha256(data: Blob | Bytes, pace?: Pace): Promise<string> {
  return Array.from(await digest(data, pace), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
