import type { Pool } from "../src/workspace/pool.ts";

/** A worker that the browser kills sends no event, so silence counts as death. A task takes well under a second. */
const SILENCE_MS = 60_000;
/** Workers hold on to their heaps, so they are let go when there is nothing to do. */
const IDLE_MS = 5000;
const ATTEMPTS = 2;

export interface PoolWorker<Task, Result> {
  /** Rejects if the worker fails. */
  run(task: Task): Promise<Result>;
  terminate(): void;
}

function runWithDeadline<Task, Result>(worker: PoolWorker<Task, Result>, task: Task): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("The worker stopped answering.")), SILENCE_MS);
    worker
      .run(task)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** Starts workers as they are needed. One that dies is replaced, and its task is tried once more. */
export function createPool<Task, Result>(width: number, spawn: () => PoolWorker<Task, Result>): Pool<Task, Result> {
  const idle: PoolWorker<Task, Result>[] = [];
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  function release(worker: PoolWorker<Task, Result>): void {
    idle.push(worker);
    clearTimeout(idleTimer);
    idleTimer = setTimeout(() => idle.splice(0).forEach((unused) => unused.terminate()), IDLE_MS);
  }

  async function run(task: Task): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      const worker = idle.pop() ?? spawn();
      try {
        const result = await runWithDeadline(worker, task);
        release(worker);
        return result;
      } catch (error) {
        worker.terminate();
        if (attempt === ATTEMPTS) throw error;
      }
    }
  }

  return { width, run };
}
