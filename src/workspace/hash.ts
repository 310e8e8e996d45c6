import { readRange } from "../archive/bytes.ts";
import type { FolderFile } from "./protocol.ts";

/** `crypto.subtle` takes its input whole, so a larger file goes through a streaming hash. */
const WHOLE_BYTES = 128 * 2 ** 20;
/** Small enough that the worker answers the page between two chunks. */
const CHUNK_BYTES = 2 ** 20;
const HASH_BYTES = 8;

async function digest(data: Blob): Promise<Uint8Array> {
  // A page served over plain HTTP from another machine has no crypto.subtle.
  if (data.size <= WHOLE_BYTES && crypto.subtle) {
    return new Uint8Array(await crypto.subtle.digest("SHA-256", await readRange(data, 0, data.size)));
  }
  const hash = (await import("@noble/hashes/sha2.js")).sha256.create();
  for (let at = 0; at < data.size; at += CHUNK_BYTES) hash.update(await readRange(data, at, at + CHUNK_BYTES));
  return hash.digest();
}

/** The first 16 hex digits of the SHA-256. */
export async function hashFile(data: Blob): Promise<string> {
  const bytes = (await digest(data)).subarray(0, HASH_BYTES);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Hashes the listing and reads no file. The times are in it because a rebuilt class often keeps its size. */
export function hashFolder(sorted: readonly FolderFile[]): Promise<string> {
  return hashFile(new Blob([sorted.map(({ path, file }) => `${path}\0${file.size}\0${file.lastModified}\n`).join("")]));
}
