import { test as base, expect } from "@playwright/test";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import type { Browser, Page } from "puppeteer-core";
import { launchFirefox } from "../../tools/firefox.ts";

interface Firefox {
  readonly browser: Browser;
  readonly downloads: string;
}

/** Opens an address in a tab that shares no storage with any other. */
type Visit = (url: string) => Promise<Page>;

/** Playwright's runner, with Puppeteer's pages. It fails on an uncaught error or a console error in any of them. */
export const test = base.extend<{ visit: Visit }, { firefox: Firefox }>({
  firefox: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
    async ({}, provide): Promise<void> => {
      const downloads = mkdtempSync(join(tmpdir(), "classlens-downloads-"));
      const browser = await launchFirefox(process.env.E2E_FIREFOX!, downloads);
      await provide({ browser, downloads });
      await browser.close();
      rmSync(downloads, { recursive: true });
    },
    { scope: "worker", timeout: 60_000 },
  ],
  visit: async ({ firefox: { browser }, baseURL }, provide, info): Promise<void> => {
    const errors: string[] = [];
    const pages: Page[] = [];
    await provide(async (url) => {
      const page = await (await browser.createBrowserContext()).newPage();
      pages.push(page);
      page.on("pageerror", (error) => errors.push(String(error)));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await page.goto(new URL(url, baseURL).href);
      return page;
    });
    for (const [at, page] of pages.entries()) {
      if (info.status !== info.expectedStatus) await page.screenshot({ path: `${info.outputPath(`page-${at}`)}.png` });
      await page.browserContext().close();
    }
    expect(errors, "errors in the page").toEqual([]);
  },
});

/** Waits until some element that the selector finds has this text. */
export async function shows(page: Page, selector: string, text: RegExp): Promise<void> {
  const texts = (): Promise<string[]> =>
    page.evaluate((wanted) => [...document.querySelectorAll(wanted)].map((one) => one.textContent), selector);
  await expect.poll(texts, { intervals: [50] }).toContainEqual(expect.stringMatching(text));
}

export async function pickFile(page: Page, path: string): Promise<void> {
  await (await page.waitForSelector("input[type=file]"))!.uploadFile(path);
}

/** BiDi cannot pick a folder. So it picks the files, whose names must differ, and each is told its path as a picker would. */
export async function pickFolder(page: Page, folder: string): Promise<void> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => join(folder, path))
    .filter((path) => statSync(path).isFile());
  const input = await page.waitForSelector("input[webkitdirectory]");
  await input!.evaluate(
    (element, paths) => {
      element.multiple = true;
      Object.defineProperty(File.prototype, "webkitRelativePath", {
        get() {
          return paths.find((path) => path.endsWith(`/${this.name}`));
        },
      });
    },
    files.map((path) => relative(dirname(folder), path).replaceAll(sep, "/")),
  );
  await input!.uploadFile(...files);
}

/** Clicks, with the mouse, this text within an element that the selector finds. */
export function click(page: Page, selector: string, text: string): Promise<void> {
  return page.locator(`${selector} ::-p-text(${JSON.stringify(text)})`).click();
}

export async function goTo(page: Page, fragment: string): Promise<void> {
  await page.evaluate((hash) => (location.hash = hash), fragment);
}

export async function downloaded({ downloads }: Firefox, name: string): Promise<string> {
  const path = join(downloads, name);
  // Firefox makes an empty file first, and moves the whole download over it.
  const read = (): string => (existsSync(path) ? readFileSync(path, "utf8") : "");
  await expect.poll(read).not.toBe("");
  return read();
}
