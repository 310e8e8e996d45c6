import type { Locator, Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { download, expect, fixture, openFiles } from "./support/index.ts";
import { grid, openClassAt } from "./support/panel.ts";
import { diesOn, kill, test, workerOf } from "./support/workers.ts";

const SHOP = fixture("samples/shop.jar");
const CRASHES = `addEventListener("message", (event) => { event.stopImmediatePropagation(); throw new Error("crash"); })`;

const alertWith = (page: Page, text: string | RegExp): Locator => page.getByRole("alert").filter({ hasText: text });
const treeItem = (page: Page, name: string): Locator => page.getByRole("treeitem", { name });
const goTo = (page: Page, fragment: string): Promise<unknown> =>
  page.evaluate((hash) => (location.hash = hash), fragment);

test("scan, export and search each go on in a new worker when theirs is killed", async ({ page, tamperWith }) => {
  for (const kind of ["scan", "export", "search"]) tamperWith(kind, diesOn("true"), 1);
  await openFiles(page, SHOP);
  await expect(page.getByRole("heading", { name: "Needs Java 17: 7 classes" })).toBeVisible();
  expect((await download(page, "javap text")).match(/^Classfile /gm)).toHaveLength(7);
  await goTo(page, "#/search?regex=1&q=^checko.t$");
  await expect(grid(page, "Search results")).toContainText("checkout");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("classes whose scan and export workers keep crashing are named as skipped, and still open", async ({
  page,
  tamperWith,
}) => {
  for (const kind of ["scan", "export"]) tamperWith(kind, CRASHES);
  await openFiles(page, SHOP);
  await expect(grid(page, "Problems")).toContainText("was skipped: the worker that was scanning it stopped");
  await download(page, "javap text");
  await expect(alertWith(page, "leaves out 7 classes")).toContainText(/shop\/.*\.class was skipped/);
  await grid(page, "Problems").getByRole("link", { name: "shop/Cart.class" }).click();
  await expect(grid(page, "Class")).toContainText("getOwner");
});

test("a search, layout or decompilation that loses its worker says so, and the next one runs", async ({
  page,
  tamperWith,
  pageErrors,
}) => {
  tamperWith("search", diesOn("true"), 2);
  tamperWith("layout", CRASHES, 1);
  tamperWith("decompile", diesOn("true"), 1);
  await openClassAt(page, "classes/java.jar", "demo.Flow?view=graph&method=loop([I)I");
  await expect(alertWith(page, "The graph could not be laid out")).toBeVisible();
  await page.getByRole("tab", { name: "Source" }).click();
  await expect(alertWith(page, "demo/Flow.class could not be decompiled")).toBeVisible();
  await page.getByRole("tab", { name: "Graph" }).click();
  await expect(page.getByRole("listbox", { name: "Control-flow graph" })).toBeVisible();
  await goTo(page, "#/class/demo.spi.Greeter?view=source");
  await expect(grid(page, "Decompiled source")).toContainText("interface Greeter");
  await goTo(page, "#/search?regex=1&q=^through.*class$");
  await expect(alertWith(page, "The search was not finished")).toBeVisible();
  await page.getByRole("searchbox", { name: "Search", exact: true }).fill("^through.*lass$");
  await expect(grid(page, "Search results")).toContainText("throughSubclass");
  expect(pageErrors.splice(0).filter((error) => !error.includes("crash"))).toEqual([]);
});

test("a killed workspace worker is replaced, with the files, links and view that it had", async ({ page }) => {
  const links = readFileSync(fixture("links-format-1.json"), "utf8");
  await page.goto(`./#/class/shop.Cart?code=${/code=(\w+)/.exec(links)![1]}`);
  await expect(grid(page, "Class")).toContainText("getOwner");
  await openFiles(page, fixture("classes/java.jar"));
  await expect(treeItem(page, "java.jar")).toBeVisible();
  await goTo(page, "#/class/demo.Flow?view=pool");
  await expect(grid(page, "Constant pool")).toContainText("demo");
  await kill(await workerOf(page, "workspace"));
  await expect(
    page.getByRole("status").filter({ hasText: "A new one has taken over java.jar, shop.Cart." }),
  ).toBeVisible();
  await page.getByRole("tab", { name: "Class", exact: true }).click();
  await expect(grid(page, "Class")).toContainText("loop");
  await page.getByRole("button", { name: "Close java.jar" }).click();
  await expect(page.getByRole("treeitem")).toHaveText([/from a link/]);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("an export that the workspace worker dies on fails with a message, and can be made again", async ({
  page,
  tamperWith,
}) => {
  tamperWith("workspace", diesOn(`name === "report"`), 1);
  await openFiles(page, SHOP);
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("menuitem", { name: "Report (JSON)" }).click();
  await expect(alertWith(page, "“Report (JSON)” could not be exported")).toContainText(
    "worker that reads files stopped",
  );
  await expect(page.getByRole("heading", { name: "Needs Java 17" })).toBeVisible();
  expect(JSON.parse(await download(page, "Report (JSON)")).minimumJava).toBe(17);
});

test("a file that kills each workspace worker is named and left closed, and the others open", async ({
  page,
  tamperWith,
}) => {
  tamperWith("workspace", diesOn(`name === "open" && first.some(({ file }) => file.name === "edges.jar")`));
  await openFiles(page, SHOP, fixture("samples/edges.jar"), fixture("samples/zip64.jar"));
  await expect(alertWith(page, "stopped each time on edges.jar, which is left closed")).toBeVisible();
  await expect(page.getByRole("treeitem", { level: 1 })).toHaveText([/shop\.jar/, /zip64\.jar/]);
});

test("a view that kills each workspace worker is left for the Overview", async ({ page, tamperWith }) => {
  tamperWith("workspace", diesOn(`name === "poolView"`));
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool");
  await expect(alertWith(page, "stopped twice on the view that was shown")).toBeVisible();
  await expect(page.getByRole("heading", { name: "Needs Java 17: 7 classes" })).toBeVisible();
});

test("a workspace worker that hangs is replaced", async ({ page, tamperWith }) => {
  await page.clock.install();
  const deaf = `addEventListener("message", (event) => {
    if ((self.isDeaf ||= event.data.path?.[0] === "open")) event.stopImmediatePropagation();
  })`;
  tamperWith("workspace", deaf, 1);
  await openFiles(page, SHOP);
  const worker = await workerOf(page, "workspace");
  await expect.poll(() => worker.evaluate("self.isDeaf")).toBe(true);
  await page.clock.runFor(90_000);
  await expect(page.getByRole("heading", { name: "Needs Java 17" })).toBeVisible();
});

test("if no workspace worker will run, the page stops trying and says so", async ({ page, tamperWith }) => {
  tamperWith("workspace", `throw new Error("crash")`);
  await page.goto("./");
  await expect(alertWith(page, "no new one will run. Reload the page.")).toBeVisible();
  await openFiles(page, SHOP);
  await expect(alertWith(page, "shop.jar could not be opened")).toBeVisible();
});
