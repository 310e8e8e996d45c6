import { areUnchanged, readRange, type Bytes } from "./bytes.ts";
import type { Ownership } from "./inflate.ts";
import { Changed } from "./refusal.ts";
import { takingTurns } from "./turns.ts";

/** Reading past this much that nobody wants costs more than a new stream. */
const MAX_GAP = 2 ** 20;

interface Cursor {
  readonly data: Blob;
  readonly reader: ReadableStreamBYOBReader;
  at: number;
}

/** Fills the start of `room`, which moves to the buffer of the result. */
async function readInto(cursor: Cursor, room: ArrayBuffer, length: number): Promise<Bytes> {
  let buffer = room;
  for (let filled = 0; filled < length;) {
    const { value, done } = await cursor.reader.read(new Uint8Array(buffer, filled, length - filled));
    if (done) throw new RangeError("The file ends early.");
    buffer = value.buffer;
    filled += value.length;
  }
  cursor.at += length;
  return new Uint8Array(buffer, 0, length);
}

/**
 * Reads ranges that follow one another through one stream, into buffers that serve again. Chromium sets up a pipe for
 * each read of a Blob, which makes a read for each megabyte five times as slow.
 *
 * A browser looks for a change on disk only as a stream starts. If the file is written over after that, the stream goes
 * on with the new bytes, so what was read needs a checksum or `areUnchanged` to vouch for it.
 */
export class StreamReader {
  private cursor: Cursor | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  /** A stream that has data at hand answers within the same task, for as long as it is asked. */
  private readonly giveWay = takingTurns();

  /** Takes over `room`, which must hold the range. Undefined if the read fails, or the browser has no such streams. */
  read(data: Blob, start: number, end: number, room: ArrayBuffer): Promise<Bytes | undefined> {
    return this.inTurn(() => this.readNow(data, start, end, room).catch(() => this.closeNow()));
  }

  /** Lets go of the file. The next read finds out whether it has changed since. */
  close(): void {
    void this.inTurn(async () => this.closeNow());
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result;
    return result;
  }

  private async readNow(data: Blob, start: number, end: number, room: ArrayBuffer): Promise<Bytes> {
    await this.giveWay();
    let { cursor } = this;
    if (cursor?.data !== data || start < cursor.at || start - cursor.at > Math.min(MAX_GAP, room.byteLength)) {
      this.closeNow();
      this.cursor = cursor = {
        data,
        reader: (start > 0 ? data.slice(start) : data).stream().getReader({ mode: "byob" }),
        at: start,
      };
    }
    const { buffer } = await readInto(cursor, room, start - cursor.at);
    return readInto(cursor, buffer, end - start);
  }

  private closeNow(): undefined {
    this.cursor?.reader.cancel().catch(() => undefined);
    this.cursor = undefined;
  }
}

/** All of a file, in order. A "borrowed" chunk lapses when the next is asked for. */
export async function* chunksOf(data: Blob, chunkBytes: number, ownership: Ownership): AsyncGenerator<Bytes, void> {
  const reader = new StreamReader();
  const { size } = data;
  let spare: ArrayBuffer | undefined;
  try {
    for (let at = 0; at < size; at += chunkBytes) {
      const end = Math.min(at + chunkBytes, size);
      const chunk = await reader.read(data, at, end, spare ?? new ArrayBuffer(end - at));
      spare = ownership === "borrowed" ? chunk?.buffer : undefined;
      yield chunk ?? (await readRange(data, at, end));
    }
    if (!(await areUnchanged([data]))) throw new Changed();
  } finally {
    reader.close();
  }
}
