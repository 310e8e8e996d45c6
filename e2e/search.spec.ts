import type { Locator, Page } from "@playwright/test";
import { zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, fixture, holdScan, openFiles, test } from "./support/index.ts";
import { detailsLink, grid, openClassAt, selectedRow } from "./support/panel.ts";

function matches(page: Page): Locator {
  return grid(page, "Search results").getByRole("link").filter({ hasText: /./ });
}

test("a string in a nested jar leads to its instruction, and Back to the results", async ({ page }) => {
  const buffer = Buffer.from(zipSync({ "lib/inner.jar": readFileSync(fixture("classes/java.jar")) }));
  await page.goto("./");
  await page
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "outer.jar", mimeType: "application/zip", buffer });
  await page.getByRole("button", { name: "Search" }).waitFor();
  await page.keyboard.press("Control+Shift+F");
  await page.getByRole("searchbox", { name: "Search", exact: true }).pressSequentially("you have");
  await expect(page.getByRole("button", { name: "Strings 1", exact: true })).toBeVisible();
  await expect(grid(page, "Search results")).toContainText("inner.jar");
  await grid(page, "Search results")
    .getByRole("link", { name: /You have/ })
    .click();
  await expect(selectedRow(page, "Bytecode")).toContainText("invokedynamic");
  await page.goBack();
  await expect(selectedRow(page, "Search results")).toContainText("You have");
});

test("an expression that never ends can be cancelled, and the next one runs", async ({ page }) => {
  await openClassAt(page, "classes/java.jar", "demo.Main");
  await page.goto(`./#/search?regex=1&q=${encodeURIComponent("^(.*.*)*\\0\\0$")}`);
  await page.getByRole("button", { name: "Cancel search" }).click();
  await expect(page.getByText("The search was cancelled")).toBeVisible();
  const field = page.getByRole("searchbox", { name: "Search", exact: true });
  await field.fill("(");
  await expect(page.getByRole("alert")).toContainText("not a valid regular expression");
  await field.fill("^through.*class$");
  await expect(matches(page)).toHaveText(["throughSubclass"]);
});

test("results are marked incomplete until the scan ends", async ({ page }) => {
  await page.goto("./");
  const release = await holdScan(page);
  await openFiles(page, fixture("classes/java.jar"));
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox", { name: "Search", exact: true }).fill("throughSubclass");
  await expect(page.getByText("Incomplete: still scanning")).toBeVisible();
  await release();
  await expect(matches(page)).toHaveText(["throughSubclass"]);
  await expect(page.getByText("Incomplete")).toBeHidden();
});

test("a method's usages include a call through a subclass, and a class shows its subtypes", async ({ page }) => {
  await openClassAt(page, "classes/java.jar", "demo.Inheritance$Base?method=next()I");
  await detailsLink(page, "Find usages").click();
  await grid(page, "Usages")
    .getByRole("link", { name: /throughSubclass/ })
    .click();
  await expect(selectedRow(page, "Bytecode")).toContainText("invokevirtual");
  await page.goto("./#/class/demo.Inheritance$Base");
  await page.getByRole("link", { name: "Find usages of this class" }).click();
  await expect(detailsLink(page, "Inheritance$Derived")).toBeVisible();
});

for (const width of [1440, 1024, 390]) {
  test(`from a string to its usages, the instruction and back, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await openClassAt(page, "classes/java.jar", "demo.Main");
    const fits = (name: string): Promise<boolean> =>
      grid(page, name).evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth);
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox", { name: "Search", exact: true }).fill("you have");
    await expect(matches(page)).toHaveText([/You have/]);
    expect(await fits("Search results")).toBe(true);
    await grid(page, "Search results").getByRole("link", { name: "Find usages" }).click();
    await expect(grid(page, "Usages").getByRole("row").nth(1)).toContainText("java.jar");
    expect(await fits("Usages")).toBe(true);
    await grid(page, "Usages").getByRole("link", { name: "concat" }).click();
    await expect(selectedRow(page, "Bytecode")).toContainText("invokedynamic");
    await page.goBack();
    await expect(selectedRow(page, "Usages")).toContainText("concat");
    await expect(grid(page, "Usages")).toBeFocused();
    await page.goBack();
    await expect(selectedRow(page, "Search results")).toContainText("You have");
  });
}

test("Back returns to a row beyond the first page", async ({ page }) => {
  await openFiles(page, fixture("classes/java.jar"), fixture("classes/kotlin.jar"));
  await expect(page.getByText(/classes in 2 files/)).toBeVisible();
  await page.goto("./#/search?q=e");
  await page.getByRole("button", { name: /^Show more/ }).click();
  await expect(grid(page, "Search results")).not.toHaveAttribute("aria-rowcount", "301");
  await grid(page, "Search results").press("End");
  const place = await selectedRow(page, "Search results").getAttribute("aria-rowindex");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#\/class/);
  await page.goBack();
  await expect(selectedRow(page, "Search results")).toHaveAttribute("aria-rowindex", place ?? "");
});

test("a search without hits says where else to look", async ({ page }) => {
  await page.goto("./#/search?q=");
  await expect(page.getByRole("button", { name: "Choose files" })).toBeVisible();
  await openFiles(page, fixture("classes/java.jar"));
  await expect(page.getByRole("contentinfo")).toContainText("in 1 file");
  await expect(page).toHaveURL(/#\/search/);
  await page.goto("./#/search?q=throughSubclass&kinds=string");
  await expect(grid(page, "Search results")).toContainText("Choose All for the 1 other result");
  await page.getByRole("searchbox", { name: "Search", exact: true }).fill("Integer::parseInt");
  await page.getByRole("link", { name: "Integer.parseInt(String): int" }).click();
  await expect(grid(page, "Usages")).toContainText("method handle");
});
