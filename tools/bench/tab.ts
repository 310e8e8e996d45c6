import { chromium, type Browser, type Page } from "@playwright/test";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CHROMIUM_FLAGS, chromiumPath } from "../chromium.ts";
import { installProbe, type Sight } from "./probe.ts";

const PATIENCE_S = 300;
const IDLE_MS = 500;

export const TREE: Sight = { selector: "[role=treeitem]" };
export const VERDICT: Sight = { selector: "h1:not(.pending)", text: "^Needs Java" };

export function firstRow(grid: string): Sight {
  return { selector: `[role=grid][aria-label="${grid}"] [aria-rowindex="2"]` };
}

/** Rejects if the work takes longer. */
export function within<T>(seconds: number, what: string, work: Promise<T>): Promise<T> {
  const late = sleep(seconds * 1000, undefined, { ref: false }).then(() => {
    throw new Error(`${what} took over ${seconds} s.`);
  });
  return Promise.race([work, late]);
}

/** Gives `work` the idle start page, in a new browser with a new profile on disk. */
export async function inFreshTab<T>(
  origin: string,
  work: (page: Page, browser: Browser) => Promise<T>,
  serviceWorkers: "allow" | "block" = "allow",
): Promise<T> {
  // A private context would keep the recent files in memory instead.
  const profile = mkdtempSync(join(tmpdir(), "classlens-bench-"));
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: chromiumPath(),
    args: [...CHROMIUM_FLAGS],
    viewport: { width: 1440, height: 900 },
    serviceWorkers,
  });
  try {
    const [page] = context.pages();
    const browser = context.browser();
    if (!page || !browser) throw new Error("Chromium started without a tab.");
    // tsx wraps each named function in a call to `__name`.
    await page.addInitScript(`globalThis.__name = (target) => target; (${String(installProbe)})()`);
    await page.goto(origin);
    await page.locator("#pick-files").waitFor({ state: "attached" });
    if (serviceWorkers === "allow") {
      await within(60, "The service worker", page.evaluate("navigator.serviceWorker.ready.then(() => {})"));
    }
    await sleep(IDLE_MS);
    return await within(PATIENCE_S, "The run", work(page, browser));
  } finally {
    await context.close();
    rmSync(profile, { recursive: true, force: true });
  }
}

/** Picks a file or folder. The browser's own command is used because Playwright's runs scripts in the page. */
export async function choose(page: Page, path: string, ...more: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const selector = statSync(path).isDirectory() ? "#pick-folder" : "#pick-files";
  const { root } = await session.send("DOM.getDocument", { depth: 0 });
  const { nodeId } = await session.send("DOM.querySelector", { nodeId: root.nodeId, selector });
  await session.send("DOM.setFileInputFiles", { nodeId, files: [path, ...more] });
  await session.detach();
}

/** Milliseconds from choosing the file. Call it before `choose`. */
export function timeTo(page: Page, sight: Sight): Promise<number> {
  return page.evaluate(async (wanted) => (await window.probe.shown(wanted)) - (await window.probe.chosen), sight);
}

export function visit(page: Page, fragment: string, sight: Sight): Promise<number> {
  return page.evaluate((to) => window.probe.visit(to.fragment, to.sight), { fragment, sight });
}

export function longestTask(page: Page): Promise<number> {
  return page.evaluate(() => window.probe.longestTask());
}

/** Uses the Export menu. Gives the downloaded file, and the milliseconds from choosing the input until it was on disk. */
export async function exportAs(page: Page, item: string): Promise<{ time: number; path: string }> {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 0 }),
    page.evaluate(async (text) => {
      await window.probe.click({ selector: "button", text: "^Export$" });
      await window.probe.click({ selector: "[role=menuitem]", text });
    }, item),
  ]);
  const path = await download.path();
  const saved = Date.now();
  return { time: saved - (await page.evaluate(() => window.probe.chosen)), path };
}
