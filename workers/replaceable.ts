import type { PoolWorker } from "./pool.ts";

/** One worker, started when it is needed. If it dies, its tasks are tried in a new one, and then fail with `message`. */
export function replaceable<Task, Result>(
  spawn: () => PoolWorker<Task, Result>,
  message: string,
): PoolWorker<Task, Result> {
  let current: PoolWorker<Task, Result> | undefined;
  let endings = 0;

  async function attempt(task: Task, isLast: boolean): Promise<Result> {
    const worker = (current ??= spawn());
    const endingsBefore = endings;
    try {
      return await worker.run(task);
    } catch (cause) {
      worker.terminate();
      if (current === worker) current = undefined;
      // A task whose worker was ended on purpose is not wanted any more.
      if (isLast || endings !== endingsBefore) throw new Error(message, { cause });
      return attempt(task, true);
    }
  }

  return {
    run: (task) => attempt(task, false),
    terminate() {
      endings++;
      current?.terminate();
      current = undefined;
    },
  };
}
