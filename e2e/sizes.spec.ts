import { expect, fixture, openFiles, test } from "./support/index.ts";
import { openClassAt, selectedRow } from "./support/panel.ts";

test("the method list gives the code size and what HotSpot makes of it", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?method=lengths()Ljava/util/List;");
  await expect(selectedRow(page, "Methods")).toContainText("101");
  await expect(selectedRow(page, "Methods").getByRole("img", { name: "inlined only when hot" })).toBeVisible();
});

test("the Overview's largest methods lead to their bytecode", async ({ page }) => {
  await openFiles(page, fixture("samples/shop.jar"));
  await page.getByRole("region", { name: /^Largest/ }).scrollIntoViewIfNeeded();
  await expect(page.getByRole("list", { name: "Largest packages" })).toContainText("shop");
  await page.getByRole("list", { name: "Largest methods" }).getByRole("link", { name: "lengths" }).click();
  await expect(selectedRow(page, "Methods")).toContainText("lengths()");
});
