// Expected values are those of fixtures/samples/expected.json and of javap.
import { expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Page } from "puppeteer-core";
import { fixture } from "./support/files.ts";
import { click, downloaded, goTo, pickFile, pickFolder, shows, test } from "./support/firefox.ts";
import { readBuild, startSite } from "./support/site.ts";

test.skip(!process.env.E2E_FIREFOX, "No Firefox was found. Install it, or set FIREFOX_PATH.");
// One worker, so that Firefox starts once. Under the driver, about one page in fifteen blocks for good in a worker's
// `new Worker`; without it, none did in 200. A retried test is reported as flaky.
test.describe.configure({ mode: "default", retries: 4 });

const SHOP = fixture("samples/shop.jar");
const CLEAR = "#/class/shop.Cart?view=bytecode&method=clear$shop()V&pc=4";

const rowsOf = (grid: string): string => `[role=grid][aria-label="${grid}"] [role=row]`;
const showsVerdict = (page: Page): Promise<void> => shows(page, "h1", /^Needs Java 17: 7 classes/);
const showsClear = (page: Page): Promise<void> =>
  shows(page, `${rowsOf("Bytecode")}[aria-selected=true]`, /invokeinterface.*List\.clear.*#118/);

async function openShop(page: Page): Promise<Page> {
  await pickFile(page, SHOP);
  await showsVerdict(page);
  return page;
}

test("a jar gives its verdict, every view of a class, search results and exports", async ({ visit, firefox }) => {
  const page = await openShop(await visit("./"));
  await goTo(page, CLEAR);
  await showsClear(page);
  for (const [tab, selector, text] of [
    ["Graph", "[role=option]", /invokeinterface/],
    ["Kotlin", rowsOf("Kotlin declarations"), /internal fun clear\(\)/],
    ["Constant pool", rowsOf("Constant pool"), /^#2Classshop\.Cart/],
    ["javap", "[role=row]", /InterfaceMethod java\/util\/List\.clear:\(\)V/],
    ["Source", "[role=row]", /\.clear\(\)/],
  ] as const) {
    await click(page, "[role=tablist]", tab);
    await shows(page, "[role=tab][aria-selected=true]", new RegExp(`^${tab}$`));
    await shows(page, `[role=tabpanel] ${selector}`, text);
  }
  await goTo(page, "#/search?q=c.ear&regex=1");
  await shows(page, rowsOf("Search results"), /clear\$shop/);

  async function exported(item: string, name: string): Promise<string> {
    await click(page, "button[aria-haspopup=menu]", "Export");
    await click(page, "[role=menu]", item);
    return downloaded(firefox, name);
  }
  expect(JSON.parse(await exported("Report (JSON)", "shop-report.json"))).toMatchObject({
    minimumJava: 17,
    sources: [{ path: "shop.jar", majors: { 61: 7 } }],
  });
  expect((await exported("javap text", "shop-javap.txt")).match(/^Classfile /gm)).toHaveLength(7);
});

test("a folder opens, and is back after a reload and among the recent files", async ({ visit }, info) => {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(SHOP)))) {
    if (name.endsWith("/")) continue;
    mkdirSync(dirname(info.outputPath("classes", name)), { recursive: true });
    writeFileSync(info.outputPath("classes", name), bytes);
  }
  const page = await visit("./");
  await pickFolder(page, info.outputPath("classes"));
  await showsVerdict(page);

  const other = await page.browserContext().newPage();
  await other.goto(page.url());
  await click(other, "li", "classes");
  await showsVerdict(other);

  await page.bringToFront();
  await goTo(page, CLEAR);
  await page.reload();
  await showsClear(page);
});

test("a link with code opens where the file has never been", async ({ visit }) => {
  const page = await openShop(await visit("./"));
  await goTo(page, CLEAR);
  await showsClear(page);
  await click(page, "button", "Share");
  const box = await page.waitForSelector('::-p-aria([name="Link with code"][role="textbox"])');
  await showsClear(await visit(await box!.evaluate((input) => (input as HTMLInputElement).value)));
});

test("with the server stopped, the app loads and opens a jar", async ({ visit }) => {
  const site = await startSite();
  site.deploy("/lens/", readBuild());
  let page: Page;
  try {
    page = await visit(`${site.origin}/lens/`);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  } finally {
    await site.stop();
  }
  // Puppeteer's own reload would bypass the service worker.
  await page.goto(`${site.origin}/lens/?again`);
  await openShop(page);
  await goTo(page, CLEAR);
  await showsClear(page);
});
