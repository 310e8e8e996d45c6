/** A worker that is killed sends no event, but the browser frees its Web Locks. So each holds one that its owner waits for. */
import { expose } from "comlink";

/** Gives the lock's name once it is held. Undefined over plain HTTP, or if storage is blocked: there are no locks then. */
export function holdLifeline(): Promise<string | undefined> {
  return new Promise<string>((resolve, reject) => {
    const name = `classlens.worker.${crypto.randomUUID()}`;
    const hold = (): Promise<never> => new Promise(() => resolve(name));
    navigator.locks.request(name, hold).catch(reject);
  }).catch(() => undefined);
}

/** The worker's end of `connect`. */
export function serve(work: (task: never) => unknown): void {
  expose(work);
  void holdLifeline().then((lifeline) => postMessage({ lifeline }));
}

/** For a worker that calls `serve`. */
export function onDeath(worker: Worker, listener: () => void): void {
  worker.addEventListener("message", ({ data }: MessageEvent<{ readonly lifeline?: string }>) => {
    if (data.lifeline !== undefined) navigator.locks.request(data.lifeline, listener).catch(() => undefined);
  });
}
