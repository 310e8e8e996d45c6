import { rangeOf } from "../archive/batch.ts";
import { areUnchanged } from "../archive/bytes.ts";
import { CHANGED } from "../archive/refusal.ts";
import { StreamReader } from "../archive/stream-reader.ts";
import type { Scanned, Scanner } from "./scan-batch.ts";

/** Holds nearly every batch. A worker reads a larger one for itself. */
const ROOM = 1.25 * 2 ** 20;
/** Longer than the pauses of a scan. */
const IDLE_MS = 1500;

/** What looks like damage may be another file's bytes, written over this one while the stream was open. */
async function vouchedFor(scanned: Scanned, data: Blob): Promise<Scanned> {
  if (scanned.results.every(({ problem }) => !problem) || (await areUnchanged([data]))) return scanned;
  return { results: scanned.results.map(() => ({ problem: CHANGED })) };
}

/** Reads each batch of an archive before it goes to the scanner, which hands the buffer back. */
export function readingAhead(scanner: Scanner): Scanner {
  const reader = new StreamReader();
  const spare: ArrayBuffer[] = [];
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  function rest(): void {
    reader.close();
    spare.length = 0;
  }

  return {
    width: scanner.width,
    async run(task) {
      if (task.kind !== "zip") return scanner.run(task);
      const { start, end } = rangeOf(task);
      if (end - start > ROOM) return scanner.run(task);
      const packed = await reader.read(task.data, start, end, spare.pop() ?? new ArrayBuffer(ROOM));
      clearTimeout(idleTimer);
      idleTimer = setTimeout(rest, IDLE_MS);
      const scanned = await scanner.run({ ...task, packed });
      if (scanned.spare) spare.push(scanned.spare);
      return vouchedFor(scanned, task.data);
    },
  };
}
