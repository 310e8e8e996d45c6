import { wrap } from "comlink";
import type { PoolWorker } from "./pool.ts";

/** A worker that exposes one function, as a member of a pool. */
export function connect<Task, Result>(worker: Worker): PoolWorker<Task, Result> {
  // Comlink's types cannot follow a type parameter through a call.
  const remote = wrap(worker) as unknown as (task: Task) => Promise<Result>;
  return {
    run: (task) =>
      new Promise((resolve, reject) => {
        const fail = (event: Event): void => {
          // Unhandled, it would go on to the page as an error of the worker that started this one.
          event.preventDefault();
          reject(new Error("The worker failed."));
        };
        worker.addEventListener("error", fail);
        remote(task)
          .then(resolve, reject)
          .finally(() => worker.removeEventListener("error", fail));
      }),
    terminate: () => worker.terminate(),
  };
}
