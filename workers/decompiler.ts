import type { MarkedText, TextTask } from "../src/source/protocol.ts";
import { connect } from "./connect.ts";

/** Runs a task in a worker that ends with it, or as soon as `signal` says so. */
export function runInWorker(task: TextTask, signal: AbortSignal): Promise<MarkedText> {
  signal.throwIfAborted();
  const worker = connect<TextTask, MarkedText>(
    new Worker(new URL("./decompile.worker.ts", import.meta.url), { type: "module" }),
  );
  return new Promise<MarkedText>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.run(task).then(resolve, reject);
  }).finally(() => worker.terminate());
}
