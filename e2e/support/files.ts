import type { Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const FIXTURES = fileURLToPath(new URL("../../fixtures/", import.meta.url));

/** The absolute path of a file under fixtures/, such as `samples/shop.jar`. */
export function fixture(path: string): string {
  return resolve(FIXTURES, path);
}

async function visitIfBlank(page: Page): Promise<void> {
  if (page.url() === "about:blank") await page.goto("./");
}

/** Picks files as the Open button does. */
export async function openFiles(page: Page, ...paths: string[]): Promise<void> {
  await visitIfBlank(page);
  await page.locator("input[type=file]").first().setInputFiles(paths);
}

/** Drops files or folders on the page through the browser's own input path, as a file manager would. */
export async function dropFiles(page: Page, ...paths: string[]): Promise<void> {
  await visitIfBlank(page);
  // Until the app has rendered, nothing handles the drop and the browser would navigate to the file.
  await page.locator("input[type=file]").first().waitFor({ state: "attached" });
  const middle = await page.evaluate(() => ({ x: innerWidth / 2, y: innerHeight / 2 }));
  const data = { items: [], files: paths.map((path) => resolve(path)), dragOperationsMask: 1 };
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await session.send("Input.dispatchDragEvent", { type, data, ...middle });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await session.detach();
}

/** Chooses an item of the Export menu, and gives the text of the file that it downloads. */
export async function download(page: Page, menuItemName: string): Promise<string> {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const [file] = await Promise.all([
    page.waitForEvent("download", { timeout: 0 }),
    page.getByRole("menuitem", { name: menuItemName }).click(),
  ]);
  return readFile(await file.path(), "utf8");
}
