import { expect, fixture, openFiles, test } from "./support/index.ts";
import { grid, openClassAt, selectedRow } from "./support/panel.ts";

test("inlined instructions show their own file and line, and the call site", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?method=lengths()Ljava/util/List;&pc=33");
  await expect(selectedRow(page, "Bytecode")).toContainText("_Collections.kt:1820");
  await expect(page.getByRole("complementary", { name: "Details" })).toContainText(/Called at\s*Shop\.kt:10/);
});

test("a pasted frame leads to the instructions of its line, which stay marked", async ({ page }) => {
  await openFiles(page, fixture("samples/shop.jar"));
  await page.getByRole("heading", { name: /^Needs Java/ }).waitFor();
  await page.goto("./#/error");
  await page.getByRole("textbox", { name: "Paste an error or a link" }).fill("\tat shop.Cart.lengths(Shop.kt:17)");
  await page.getByRole("button", { name: "Go", exact: true }).click();
  await expect(page.getByRole("region", { name: "Stack frames" })).toContainText("inlined from _Collections.kt:1821");
  await page.getByRole("link", { name: "shop.Cart.lengths" }).click();
  await expect(selectedRow(page, "Bytecode").getByRole("gridcell", { name: "60", exact: true })).toBeVisible();
  await grid(page, "Bytecode").press("ArrowDown");
  await expect(page).toHaveURL(/pc=62.*line=17/);
  await expect(selectedRow(page, "Bytecode")).toHaveClass(/on-line/);
});
