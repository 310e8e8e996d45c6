import { transfer } from "comlink";
import type { Scanned, ScanTask } from "../src/workspace/scan-batch.ts";
import { connect } from "./connect.ts";
import type { PoolWorker } from "./pool.ts";

/** The bytes that were read ahead move to the worker. If that one dies with them, the next reads them for itself. */
function handOver(task: ScanTask): ScanTask {
  if (task.kind !== "zip" || !task.packed) return task;
  return task.packed.length > 0 ? transfer(task, [task.packed.buffer]) : { ...task, packed: undefined };
}

export function startScanWorker(): PoolWorker<ScanTask, Scanned> {
  const worker = connect<ScanTask, Scanned>(
    new Worker(new URL("./scan.worker.ts", import.meta.url), { type: "module" }),
  );
  return { ...worker, run: (task) => worker.run(handOver(task)) };
}
