import type { Page } from "@playwright/test";
import { dropFiles, expect, fixture, test } from "./support/index.ts";
import { grid, openClassAt, selectedRow } from "./support/panel.ts";
import { readBuild, startSite } from "./support/site.ts";

const DECOMPILED = "Decompiled source";

const decompilers = (page: Page): number => page.workers().filter((worker) => /decompile\./.test(worker.url())).length;

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("decompiles offline, in a worker that is under the policy", async ({ page }) => {
    const site = await startSite();
    site.deploy("/", readBuild());
    await page.goto(site.origin);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await site.stop();
    await page.reload();
    await dropFiles(page, fixture("samples/shop.jar"));
    await page.getByRole("heading", { name: /^Needs Java/ }).waitFor();
    const started = page.waitForEvent("worker", (worker) => /decompile\./.test(worker.url()));
    await page.evaluate(() => (location.hash = "#/class/shop.Cart?view=source"));
    const script = (await started).url();
    await expect(grid(page, DECOMPILED)).toContainText("public final class Cart");
    await expect(page.getByText("Decompiled to Java by Vineflower")).toBeVisible();
    const policy = await page.evaluate(
      async (url) => (await fetch(url)).headers.get("Content-Security-Policy"),
      script,
    );
    expect(policy).toContain("script-src 'self' 'wasm-unsafe-eval';");
  });
});

test("an inner class is shown in its outermost, and a member leads to its bytecode", async ({ page }) => {
  await openClassAt(page, "classes/java.jar", "demo.Nesting$Inner?view=source");
  await expect(selectedRow(page, DECOMPILED)).toContainText("protected class Inner");
  await grid(page, DECOMPILED).getByRole("link", { name: "create" }).click();
  await expect(grid(page, "Bytecode")).toContainText("invokespecial");
  await page.getByRole("tab", { name: "Source" }).click();
  await expect(selectedRow(page, DECOMPILED)).toContainText("static Nesting create(");
});

test("Cancel and navigation each end the worker", async ({ page, context }) => {
  // While the decompiler's code is held back, its worker cannot finish.
  await context.route(/vf\.runtime/, () => {});
  await openClassAt(page, "classes/java.jar", "demo.Flow?view=source");
  await expect.poll(() => decompilers(page)).toBe(1);
  await page.getByRole("tabpanel").getByRole("button", { name: "Cancel" }).click();
  await expect.poll(() => decompilers(page)).toBe(0);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect.poll(() => decompilers(page)).toBe(1);
  await page.getByRole("tab", { name: "Hex" }).click();
  await expect.poll(() => decompilers(page)).toBe(0);
  await context.unrouteAll();
  await page.goBack();
  await expect(grid(page, DECOMPILED)).toContainText("class Flow");
});

test("real source replaces the decompiled text, and its lines are tied to instructions", async ({ page }) => {
  await openClassAt(page, "classes/java.jar", "demo.Nesting?view=source");
  await expect(grid(page, DECOMPILED)).toBeVisible();
  await dropFiles(page, fixture("src/java"));
  await expect(page.getByRole("tree").getByRole("treeitem", { level: 1, name: /^java(?!\.jar)/ })).toBeVisible();
  await page.goto(`./#/class/demo.Nesting?view=source&method=${encodeURIComponent("<init>(Z)V")}&pc=1`);
  await expect(selectedRow(page, "Source")).toContainText("this(high ? 1 : 0);");
  await expect(grid(page, "Source")).toContainText("// Branches before the constructor calls");
  await grid(page, "Source").getByRole("row").filter({ hasText: "this.secret = secret" }).getByRole("link").click();
  await expect(selectedRow(page, "Bytecode")).toContainText("aload_0");
  await page.getByRole("tab", { name: "Source" }).click();
  await expect(selectedRow(page, "Source")).toContainText("this.secret = secret");
  await page.getByRole("radio", { name: "Decompiled" }).check();
  await expect(selectedRow(page, DECOMPILED)).toContainText("this.secret = secret");
  await page.getByRole("tab", { name: "Bytecode" }).click();
  await page.getByRole("tab", { name: "Source" }).click();
  await expect(page).toHaveURL(/text=decompiled/);
  await expect(page.getByRole("radio", { name: "Decompiled" })).toBeChecked();
});

test("a link made in an original that is not open selects the same instruction in the decompiled text", async ({
  page,
}) => {
  await openClassAt(page, "classes/java.jar", "demo.Nesting?view=source&method=<init>(Z)V&pc=1&line=1&text=original");
  await expect(selectedRow(page, DECOMPILED)).toContainText("this(high ? 1 : 0);");
});

test("the build has the licences of what the page and its workers bundle, and of nothing else", () => {
  const text = String(readBuild().get("licences.txt"));
  for (const name of ["react-dom", "comlink", "pbf", "prismjs", "@run-slicer/vf"]) expect(text).toContain(`\n${name} `);
  expect(text).toMatch(/TeaVM[^]*Apache License\s+Version 2\.0/);
  expect(text).not.toContain("\nvitest ");
});
