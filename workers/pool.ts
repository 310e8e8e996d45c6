import type { Pool } from "../src/workspace/pool.ts";

/** For a worker that hangs, or dies where there are no Web Locks to tell of it. A task takes well under a second. */
const SILENCE_MS = 60_000;
/** Workers hold on to their heaps, so they are let go when there is nothing to do. */
const IDLE_MS = 1500;
/** A worker reads its next task from disk while it works on this one. */
const DEPTH = 2;

export interface PoolWorker<Task, Result> {
  /** Rejects if the worker fails. */
  run(task: Task): Promise<Result>;
  terminate(): void;
}

interface Member<Task, Result> {
  readonly worker: PoolWorker<Task, Result>;
  /** Rejects each task that it has in flight. */
  readonly tasks: Set<(error: unknown) => void>;
}

/** Starts workers as they are needed. When one dies, each of its tasks is tried once more. */
export function createPool<Task, Result>(size: number, spawn: () => PoolWorker<Task, Result>): Pool<Task, Result> {
  const members = new Set<Member<Task, Result>>();
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  const start = (): Member<Task, Result> => ({ worker: spawn(), tasks: new Set() });

  function end(member: Member<Task, Result>): void {
    members.delete(member);
    member.worker.terminate();
  }

  function endIdleSoon(): void {
    clearTimeout(idleTimer);
    idleTimer = setTimeout(() => {
      for (const member of members) if (member.tasks.size === 0) end(member);
    }, IDLE_MS);
  }

  function leastBusy(): Member<Task, Result> {
    const [known] = [...members].toSorted((a, b) => a.tasks.size - b.tasks.size);
    if (known && (known.tasks.size === 0 || members.size >= size)) return known;
    const member = start();
    members.add(member);
    return member;
  }

  async function runOn(member: Member<Task, Result>, task: Task): Promise<Result> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let abandon: ((error: unknown) => void) | undefined;
    try {
      return await new Promise<Result>((resolve, reject) => {
        member.tasks.add((abandon = reject));
        timer = setTimeout(() => reject(new Error("The worker stopped answering.")), SILENCE_MS);
        member.worker.run(task).then(resolve, reject);
      });
    } catch (error) {
      end(member);
      for (const reject of member.tasks) reject(error);
      throw error;
    } finally {
      clearTimeout(timer);
      if (abandon) member.tasks.delete(abandon);
      endIdleSoon();
    }
  }

  /** In a worker of its own, so that a task which kills workers takes no other with it twice. */
  async function retry(task: Task): Promise<Result> {
    const member = start();
    const result = await runOn(member, task);
    end(member);
    return result;
  }

  return {
    width: size * DEPTH,
    run: (task) => runOn(leastBusy(), task).catch(() => retry(task)),
  };
}
