import type { ScanBatch, Scanner, ScanResult } from "../src/workspace/scan-batch.ts";

/** A worker that the browser kills sends no event, so silence counts as death. A batch takes well under a second. */
const SILENCE_MS = 60_000;
/** Workers hold on to their heaps, so they are let go when there is nothing to scan. */
const IDLE_MS = 5000;
const ATTEMPTS = 2;

export interface ScanWorker {
  /** Rejects if the worker fails. */
  scan(batch: ScanBatch): Promise<readonly ScanResult[]>;
  terminate(): void;
}

function scanWithDeadline(worker: ScanWorker, batch: ScanBatch): Promise<readonly ScanResult[]> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("The scan worker stopped answering.")), SILENCE_MS);
    worker
      .scan(batch)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** Starts workers as they are needed. One that dies is replaced, and its batch is tried once more. */
export function createScanPool(width: number, spawn: () => ScanWorker): Scanner {
  const idle: ScanWorker[] = [];
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  function release(worker: ScanWorker): void {
    idle.push(worker);
    clearTimeout(idleTimer);
    idleTimer = setTimeout(() => idle.splice(0).forEach((unused) => unused.terminate()), IDLE_MS);
  }

  async function scan(batch: ScanBatch): Promise<readonly ScanResult[]> {
    for (let attempt = 1; ; attempt++) {
      const worker = idle.pop() ?? spawn();
      try {
        const results = await scanWithDeadline(worker, batch);
        release(worker);
        return results;
      } catch (error) {
        worker.terminate();
        if (attempt === ATTEMPTS) throw error;
      }
    }
  }

  return { width, scan };
}
