import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { LIMITS } from "../src/archive/limits.ts";
import { isGradleFile, publicText } from "../src/origin/secrets.ts";
import { INDEX_LENGTH_BYTES, type ParcelFile, type ParcelIndex } from "../src/ui/launcher/protocol.ts";
import { filesOf, type Input } from "./inputs.ts";

const CHUNK_BYTES = 2 ** 20;

/** In case a link or a pipe has taken a file's place since it was found. */
const OPEN_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** A Gradle file loses its passwords before it reaches the socket. */
function filteredContent(path: string, descriptor: number, size: number): Buffer {
  const bytes = Buffer.alloc(Math.min(size, LIMITS.textBytes));
  return Buffer.from(publicText(path, bytes.subarray(0, readSync(descriptor, bytes))));
}

/**
 * An input as one stream, in the format that `ParcelIndex` describes. Reads are synchronous and share chunks, because
 * a trip through the thread pool or the socket costs more than reading a class does.
 */
export function* parcelOf(input: Input): Generator<Buffer> {
  const files: ParcelFile[] = [];
  const unreadable: string[] = [];
  let chunk = Buffer.alloc(CHUNK_BYTES);
  let total = 0;
  for (const { path, location } of filesOf(input, unreadable)) {
    const start = total;
    let descriptor: number | undefined;
    try {
      descriptor = openSync(location, OPEN_FLAGS);
      const { size, mtimeMs } = fstatSync(descriptor);
      const filtered = isGradleFile(path) ? filteredContent(path, descriptor, size) : undefined;
      while (total - start < (filtered?.length ?? size)) {
        const used = total % CHUNK_BYTES;
        const count =
          filtered?.copy(chunk, used, total - start) ?? readSync(descriptor, chunk, used, CHUNK_BYTES - used, null);
        if (count === 0) break;
        total += count;
        if (used + count < CHUNK_BYTES) continue;
        yield chunk;
        chunk = Buffer.alloc(CHUNK_BYTES);
      }
      files.push({ path, start, end: total, lastModified: Math.floor(mtimeMs) });
    } catch {
      unreadable.push(path);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
  const index = Buffer.from(JSON.stringify({ files, unreadable } satisfies ParcelIndex));
  const length = Buffer.alloc(INDEX_LENGTH_BYTES);
  length.writeUInt32BE(index.length);
  yield Buffer.concat([chunk.subarray(0, total % CHUNK_BYTES), index, length]);
}
