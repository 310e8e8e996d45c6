import { expose, wrap } from "comlink";
import type { FilesApi } from "../src/workspace/protocol.ts";
import type { scanBatch } from "../src/workspace/scan-batch.ts";
import { createWorkspace } from "../src/workspace/workspace.ts";
import { createClassApi } from "./class-api.ts";
import { createScanPool, type ScanWorker } from "./scan-pool.ts";

export type WorkspaceApi = FilesApi & ReturnType<typeof createClassApi>;

/** Past this, each further worker costs more memory than it saves time. */
const MAX_SCAN_WORKERS = 8;

function spawnScanWorker(): ScanWorker {
  const worker = new Worker(new URL("./scan.worker.ts", import.meta.url), { type: "module" });
  const remote = wrap<typeof scanBatch>(worker);
  return {
    scan: (batch) =>
      new Promise((resolve, reject) => {
        const fail = (event: Event): void => {
          // Unhandled, it would go on to the page as an error of this worker.
          event.preventDefault();
          reject(new Error("The scan worker failed."));
        };
        worker.addEventListener("error", fail);
        remote(batch)
          .then(resolve, reject)
          .finally(() => worker.removeEventListener("error", fail));
      }),
    terminate: () => worker.terminate(),
  };
}

const width = Math.min(navigator.hardwareConcurrency || 2, MAX_SCAN_WORKERS);
const { filesApi, loadClass } = createWorkspace(createScanPool(width, spawnScanWorker));
const api: WorkspaceApi = { ...filesApi, ...createClassApi(loadClass) };

expose(api);
