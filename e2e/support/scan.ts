import { expect, type Page } from "@playwright/test";

/** Holds back what the workspace worker sends to the scan workers, until the function that it gives is called. */
export async function holdScan(page: Page): Promise<() => Promise<void>> {
  const find = () => page.workers().find((worker) => worker.url().includes("workspace.worker"));
  await expect.poll(find).toBeDefined();
  const workspace = find()!;
  await workspace.evaluate(() => {
    const send = Worker.prototype.postMessage;
    const released = new Promise((resolve) => Object.assign(self, { releaseScan: resolve }));
    Worker.prototype.postMessage = function (...message) {
      void released.then(() => send.apply(this, message));
    };
  });
  return () => workspace.evaluate("releaseScan()");
}
