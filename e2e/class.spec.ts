import { expect, test } from "./support/index.ts";
import { clipboardText, detailsLink, grid, openClassAt, selectedRow } from "./support/panel.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a class reads as Java, and its supertype is a link", async ({ page }) => {
  await openClassAt(page, "classes/java.jar", "demo.Inheritance$Derived?view=class");
  const table = grid(page, "Class");
  await expect(table).toContainText("public static class Inheritance$Derived extends Inheritance$Base");
  await expect(table).toContainText("69.0 Java 25");
  await table.getByRole("link", { name: "demo.Inheritance$Base", exact: true }).click();
  await expect(table).toContainText("protected int count");
  await page.goBack();
  await expect(selectedRow(page, "Class")).toContainText("Superclass");
});

test("a method leads to its bytecode and its Kotlin declaration", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=class&method=clear$shop()V");
  await selectedRow(page, "Class").getByRole("link", { name: "clear$shop" }).click();
  await expect(grid(page, "Bytecode")).toContainText("List.clear");
  await page.goBack();
  await selectedRow(page, "Class").getByRole("link", { name: "Kotlin" }).click();
  await expect(selectedRow(page, "Kotlin declarations")).toContainText("fun clear");
});

test("a method's details lead to an instruction and to the pool", async ({ page }) => {
  await openClassAt(page, "classes/java.jar", "demo.Nesting?view=class&method=%3Cinit%3E(Z)V");
  await detailsLink(page, "9").click();
  await expect(selectedRow(page, "Bytecode")).toContainText("iconst_0");
  await page.goBack();
  await page.getByRole("listitem").filter({ hasText: "Descriptor" }).getByRole("link").click();
  await expect(selectedRow(page, "Constant pool")).toContainText("(Z)V");
});

test("the metadata annotation leads to the Kotlin tab", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=class&row=RuntimeVisibleAnnotations.0");
  await detailsLink(page, "{1 string}").click();
  await expect(grid(page, "Kotlin declarations")).toBeVisible();
});

test("rows can be filtered, sorted, walked and copied", async ({ page }) => {
  await openClassAt(page, "classes/java.jar", "demo.Constants?view=class");
  const table = grid(page, "Class");
  await page.getByRole("searchbox", { name: "Filter Class" }).fill("final int INT_");
  await expect(table.getByRole("row")).toHaveCount(3);
  await table.getByRole("button", { name: "Name" }).click();
  await table.press("Home");
  await expect(selectedRow(page, "Class")).toContainText("INT_MAX = 2147483647");
  await table.press("ArrowDown");
  await expect(page).toHaveURL(/field=INT_MIN/);
  await table.press("ControlOrMeta+c");
  await expect.poll(() => clipboardText(page)).toBe("INT_MIN\tpublic static final int INT_MIN = -2147483648\t");
});

test("a broken class shows its fault and what could be read", async ({ page }) => {
  await openClassAt(page, "samples/one-broken.jar", "demo.B?view=class");
  await expect(grid(page, "Class")).toContainText(/unknown tag.*offset 0x0a.*52\.0 Java 8/);
});
