import type { Bytes } from "../archive/bytes.ts";
import { StreamReader } from "../archive/stream-reader.ts";

/** Up to this size, reading all of a file in passing is quicker than reading its two ends. */
export const SMALL_ARCHIVE_BYTES = 2 * 2 ** 20;
/** Files to a stream. One that cannot be read takes the rest of its run with it. */
const RUN_LENGTH = 100;

/**
 * Reads the files one after another, as if they were one. Each content is lent until the next is asked for, and is
 * undefined if the caller has to read the file itself.
 */
export async function* contentsOf(files: readonly Blob[]): AsyncGenerator<Bytes | undefined, void> {
  const reader = new StreamReader();
  let room = new ArrayBuffer(SMALL_ARCHIVE_BYTES);
  try {
    for (let first = 0; first < files.length; first += RUN_LENGTH) {
      const run = files.slice(first, first + RUN_LENGTH);
      const joined = new Blob(run);
      // A file that has gone no longer has the size that it had, and all after it would be out of place.
      let isSound = joined.size === run.reduce((sum, { size }) => sum + size, 0);
      let start = 0;
      for (const { size } of run) {
        const bytes: Bytes | undefined = isSound ? await reader.read(joined, start, (start += size), room) : undefined;
        isSound = bytes !== undefined;
        room = bytes?.buffer ?? (room.byteLength > 0 ? room : new ArrayBuffer(SMALL_ARCHIVE_BYTES));
        yield bytes;
      }
    }
  } finally {
    reader.close();
  }
}
