import { expect, fixture, openFiles, test } from "./support/index.ts";

test("the manifest can be read", async ({ page }) => {
  await openFiles(page, fixture("samples/multi-release.jar"));
  await page.getByRole("treeitem", { name: "META-INF" }).click();
  await page.getByRole("treeitem", { name: "MANIFEST.MF" }).click();
  await expect(page.getByRole("grid", { name: "Text" })).toContainText("Multi-Release: true");
});

test("packages are compacted, and an archive has a version badge", async ({ page }) => {
  await openFiles(page, fixture("classes/kotlin.jar"));
  await expect(page.getByRole("treeitem", { name: "demo.kotlin" })).toHaveAttribute("aria-level", "2");
  await expect(page.getByRole("treeitem", { name: "kotlin.jar" })).toHaveAccessibleDescription("17");
});

test("the tree works by keyboard", async ({ page }) => {
  await openFiles(page, fixture("samples/shop.jar"));
  await expect(page.getByRole("treeitem", { name: "Cents" })).toBeVisible();
  await page.getByRole("tree").focus();
  await page.keyboard.type("ce");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#\/class\/shop\.Cents/);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByRole("treeitem", { name: "shop", exact: true })).toHaveAttribute("aria-expanded", "false");
});

test("Ctrl+K goes to a class by fuzzy name", async ({ page }) => {
  await openFiles(page, fixture("classes/java.jar"));
  await expect(page.getByRole("button", { name: "Go to class" })).toBeVisible();
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("combobox", { name: "Class name" }).fill("TyAnn");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#\/class\/demo\.TypeAnnotations(\?|$)/);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("two entries of one name are both listed, and each opens as itself", async ({ page }) => {
  await openFiles(page, fixture("samples/same-name-twice.jar"));
  const copies = page.getByRole("treeitem", { level: 3, name: /^A/ });
  await copies.nth(1).click();
  await expect(page.getByRole("heading", { level: 2, name: "Needs Java 11" })).toBeVisible();
  await copies.nth(0).click();
  await expect(page.getByRole("heading", { level: 2, name: "Needs Java 8" })).toBeVisible();
});

test("tabs follow the arrow keys, and each is one step in the history", async ({ page }) => {
  await openFiles(page, fixture("samples/A.class"));
  await page.getByRole("tab", { name: "Constant pool" }).click();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("grid", { name: "Bytecode" })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("grid", { name: "Constant pool" })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("grid", { name: "Class" })).toBeVisible();
});

test("Back brings a table's filter back", async ({ page }) => {
  await openFiles(page, fixture("samples/shop.jar"));
  await page.getByRole("treeitem", { name: "Cart", exact: true }).click();
  await page.getByRole("searchbox", { name: "Filter Class" }).fill("getOwner");
  await page.getByRole("link", { name: "getOwner", exact: true }).click();
  await expect(page.getByRole("grid", { name: "Bytecode" })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("searchbox", { name: "Filter Class" })).toHaveValue("getOwner");
});
