import { wrap } from "comlink";
import { onDeath } from "./lifeline.ts";
import type { PoolWorker } from "./pool.ts";

/** A worker that exposes one function, as a member of a pool. */
export function connect<Task, Result>(worker: Worker): PoolWorker<Task, Result> {
  // Comlink's types cannot follow a type parameter through a call.
  const remote = wrap(worker) as unknown as (task: Task) => Promise<Result>;
  const inFlight = new Set<(error: Error) => void>();
  // A worker that is started ahead of need can fail before it has a task.
  let failure: Error | undefined;
  function fail(): void {
    failure = new Error("The worker failed.");
    for (const reject of inFlight) reject(failure);
  }
  onDeath(worker, fail);
  worker.addEventListener("error", (event) => {
    // Unhandled, it would go on to the page as an error of the worker that started this one.
    event.preventDefault();
    fail();
  });
  return {
    run: (task) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        inFlight.add(reject);
        remote(task)
          .then(resolve, reject)
          .finally(() => inFlight.delete(reject));
      }),
    terminate: () => worker.terminate(),
  };
}
