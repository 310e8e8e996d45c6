import type { Locator, Page } from "@playwright/test";
import { writeFile } from "node:fs/promises";
import { classWithAttribute } from "../src/classfile/test-support.ts";
import { openFiles } from "./support/files.ts";
import { expect, test } from "./support/index.ts";
import { clipboardText, grid, openClassAt, selectedRow } from "./support/panel.ts";

// Indices and offsets are those of `javap -v -p shop.Cart`.
test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const field = (page: Page): Locator => page.getByRole("region", { name: "Selected field" });
const tree = (page: Page): Locator => page.getByRole("treegrid", { name: "Structure" });
const chosen = (page: Page): Locator => grid(page, "Bytes").getByRole("gridcell", { selected: true });

async function openBytes(page: Page, bytes: Uint8Array): Promise<void> {
  const path = test.info().outputPath("A.class");
  await writeFile(path, bytes);
  await openFiles(page, path);
  await page.getByRole("tab", { name: "Hex" }).click();
}

test("a byte names its field, and a structure highlights its bytes", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=hex");
  await grid(page, "Bytes").getByRole("gridcell").nth(9).click();
  await expect(field(page)).toContainText("constant_pool_count");
  await page.keyboard.press("ArrowRight");
  await expect(field(page)).toHaveText("constant_pool[1] Utf8 › tag = 1 CONSTANT_Utf8");
  await expect(page).toHaveURL(/byte=10/);
  await expect(tree(page).getByRole("row", { selected: true })).toContainText("tag");
  await tree(page).press("Home");
  await expect(chosen(page)).toHaveText(["ca", "fe", "ba", "be"]);
  await tree(page).press("ControlOrMeta+c");
  await expect.poll(() => clipboardText(page)).toBe("ca fe ba be");
});

test("the tab shows what was chosen last, and links back", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool&index=2");
  await page.getByRole("tab", { name: "Hex" }).click();
  await expect(chosen(page)).toHaveText(["07", "00", "01"]);
  await page.getByRole("tab", { name: "Bytecode" }).click();
  await grid(page, "Bytecode").getByText("putfield").first().click();
  await page.getByRole("tab", { name: "Hex" }).click();
  await expect(chosen(page)).toHaveText(["b5", "00", "16"]);
  await field(page).getByRole("link", { name: "#22" }).click();
  await expect(selectedRow(page, "Constant pool")).toContainText("Fieldref");
  await page.getByRole("tab", { name: "Hex" }).click();
  await expect(field(page)).toContainText("constant_pool[22] = #22 Fieldref");
});

test("a broken class opens at the byte where reading stopped", async ({ page }) => {
  await openBytes(page, classWithAttribute("SourceFile", [0, 1]).with(10, 60));
  await expect(field(page)).toContainText("reading stopped at 0x000a");
  await expect(page.getByRole("main").getByText("constant #1 has unknown tag 60")).toHaveCount(1);
  await expect(chosen(page).first()).toHaveText("3c");
  await expect(grid(page, "Bytes").locator(".tint-fault")).toHaveText(["3c"]);
  await page.getByRole("tab", { name: "Class" }).click();
  await page.getByRole("link", { name: "Show the byte" }).click();
  await expect(page).toHaveURL(/view=hex.*byte=10/);
});

test("the last byte of a file too tall for an element can be reached", async ({ page }) => {
  const buffer = Buffer.alloc(64 * 2 ** 20);
  buffer.set(classWithAttribute("SourceFile", [0, 1]));
  buffer[buffer.length - 1] = 0xab;
  await openBytes(page, buffer);
  await expect(page.getByText(/\d bytes after the end of the class/)).toBeVisible();
  await page.getByRole("textbox", { name: "Go to offset" }).fill("0x3ffffff");
  await page.keyboard.press("Enter");
  await expect(field(page)).toContainText("trailing bytes");
  await expect(grid(page, "Bytes").getByRole("gridcell", { name: "ab" })).toBeInViewport({ ratio: 0.9 });
});
