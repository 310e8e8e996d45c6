import type { Browser } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const SAMPLE_MS = 50;
const SETTLE_MS = 3000;

/** Megabytes over the idle page. */
export interface Memory {
  readonly peak: number;
  readonly settled: number;
}

function residentKilobytes(pid: number): number {
  if (process.platform !== "linux") return Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)]));
  return Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]);
}

/** Samples the renderer processes, which hold the page and its workers, until the function that it gives is called. */
export async function watchMemory(browser: Browser): Promise<() => Promise<Memory>> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const pids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const megabytes = (): number => pids.reduce((sum, pid) => sum + (residentKilobytes(pid) * 1024) / 1e6, 0);
  const idle = megabytes();
  let peak = idle;
  const timer = setInterval(() => {
    try {
      peak = Math.max(peak, megabytes());
    } catch {
      // The renderer has gone, which the step under way will report.
      clearInterval(timer);
    }
  }, SAMPLE_MS).unref();
  return async () => {
    await sleep(SETTLE_MS);
    clearInterval(timer);
    return { peak: peak - idle, settled: megabytes() - idle };
  };
}
