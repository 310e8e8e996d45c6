import { expect, test } from "./support/index.ts";
import { clipboardText, detailsLink, grid, openClassAt, selectedRow } from "./support/panel.ts";

// Indices and offsets are those of `javap -v -p shop.Cart`.
const POOL = "Constant pool";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a reference leads to its entry, and Back returns", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool&index=16");
  const selected = selectedRow(page, POOL);
  await expect(selected).toContainText("Intrinsics.checkNotNullParameter(Object, String): void");
  await selected.getByRole("link", { name: "#12" }).click();
  await expect(selected).toContainText("kotlin.jvm.internal.Intrinsics");
  await page.goBack();
  await expect(selected).toContainText("Methodref");
});

test("an entry leads to the instruction that uses it and to its declaration", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool&index=22");
  await detailsLink(page, "<init> @12").click();
  await expect(selectedRow(page, "Bytecode")).toContainText("putfield");
  await page.goBack();
  await detailsLink(page, "owner").click();
  await expect(selectedRow(page, "Class")).toContainText("private final String owner");
});

test("an entry leads to the member or attribute that uses it", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool&index=23");
  await detailsLink(page, "note").click();
  await expect(selectedRow(page, "Class")).toContainText("private String note");
  await page.goto("./#/class/shop.Cart?view=pool&index=41");
  await detailsLink(page, "bootstrap 0").click();
  await expect(selectedRow(page, "Class")).toContainText("metafactory");
});

test("a link clears a filter that would hide its entry", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool");
  await page.getByRole("searchbox", { name: `Filter ${POOL}` }).fill("Methodref kotlin.LazyKt");
  await expect(grid(page, POOL).getByRole("row")).toHaveCount(2);
  await grid(page, POOL).getByRole("link", { name: "#50" }).click();
  await expect(selectedRow(page, POOL)).toContainText("NameAndType");
});

test("entries can be walked, copied and sorted", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool&index=1");
  const table = grid(page, POOL);
  await table.press("ArrowDown");
  await expect(page).toHaveURL(/index=2/);
  await table.press("ControlOrMeta+c");
  await expect.poll(() => clipboardText(page)).toMatch(/^#2\tClass\tshop\.Cart\t#1\t\d+$/);
  await table.getByRole("button", { name: "Kind" }).click();
  await table.press("Home");
  await table.press("ArrowDown");
  await expect(selectedRow(page, POOL)).toContainText("#4Classjava.lang.Object");
});
