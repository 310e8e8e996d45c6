import type { Locator, Page } from "@playwright/test";
import { expect, fixture, openFiles, test } from "./support/index.ts";
import { grid, openClassAt, selectedRow } from "./support/panel.ts";

/** Presses the key until the target has the focus. */
async function reach(page: Page, key: string, target: Locator): Promise<void> {
  await target.waitFor();
  for (let presses = 0; presses < 30; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

function background(target: Locator): Promise<string> {
  return target.evaluate((element) => getComputedStyle(element).backgroundColor);
}

test("a suspend function's bytecode is read by keyboard alone", async ({ page }) => {
  const { keyboard } = page;
  await page.goto("./");
  await reach(page, "Tab", page.getByRole("button", { name: "Skip to content" }));
  await keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await reach(page, "Tab", page.getByRole("button", { name: "Try a sample" }));
  await keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: /^Needs Java/ })).toBeFocused();

  await page.getByRole("button", { name: "Go to class" }).waitFor();
  await keyboard.press("ControlOrMeta+k");
  await keyboard.type("LendingDesk");
  await keyboard.press("Enter");
  await expect(grid(page, "Class")).toBeFocused();
  await keyboard.press("]");
  await expect(grid(page, "Constant pool")).toBeFocused();
  await keyboard.press("]");
  await expect(grid(page, "Methods")).toBeFocused();
  await keyboard.type("/borrow");
  await keyboard.press("Enter");
  await expect(grid(page, "Methods").getByRole("row").nth(1)).toContainText("borrow");
  await keyboard.press("Home");
  await expect(page).toHaveURL(/method=borrow.*Continuation/);
  await expect(grid(page, "Bytecode")).toContainText("LendingDesk$borrow$1");
  await reach(page, "F6", grid(page, "Bytecode"));
  await keyboard.press("End");
  await expect(selectedRow(page, "Bytecode")).toContainText("athrow");
  await reach(page, "F6", page.getByRole("complementary", { name: "Details" }));
  await expect(page.getByRole("complementary", { name: "Details" })).toContainText("athrow");
  await keyboard.press("F6");
  await expect(page.getByRole("link", { name: "Classlens" })).toBeFocused();
  await keyboard.press("Shift+F6");
  await expect(page.getByRole("complementary", { name: "Details" })).toBeFocused();
});

test("? lists the shortcuts and gives the focus back, but is an ordinary character in a field", async ({ page }) => {
  const dialog = page.getByRole("dialog", { name: "Keyboard shortcuts" });
  const sample = page.getByRole("button", { name: "Try a sample" });
  await page.goto("./");
  await sample.press("?");
  await expect(dialog).toContainText("Go to a class by name");
  await page.keyboard.press("Escape");
  await expect(sample).toBeFocused();
  const field = page.getByRole("textbox", { name: "Paste an error or a link" });
  await field.pressSequentially("[why?]");
  await expect(field).toHaveValue("[why?]");
  await expect(dialog).toBeHidden();
  await page.getByRole("button", { name: "Keyboard shortcuts" }).click();
  await expect(dialog).toBeVisible();
});

test("the focus outlives a dismissed notice and a closed file", async ({ page }) => {
  const files = ["error-page.jar", "classes.dex", "shop.jar", "one-stray.jar"];
  await openFiles(page, ...files.map((name) => fixture(`samples/${name}`)));
  const dismiss = page.getByRole("button", { name: "Dismiss", exact: true });
  await page.getByRole("heading", { name: /^Needs Java/ }).waitFor();
  await dismiss.first().press("Enter");
  await expect(dismiss).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await page.getByRole("button", { name: "Close shop.jar" }).press("Enter");
  await expect(page.getByRole("tree")).toBeFocused();
  await expect(page.getByRole("treeitem", { level: 1 })).toHaveCount(1);
  await page.keyboard.press("Home");
  await page.keyboard.press("Delete");
  await expect(page.getByRole("heading", { name: "See inside any class or jar" })).toBeFocused();
});

test("a link and Back each leave the focus on the row that they select", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=class&method=lengths()Ljava/util/List;");
  await selectedRow(page, "Class").waitFor();
  await grid(page, "Class").press("Enter");
  await expect(grid(page, "Methods")).toBeFocused();
  await page.goBack();
  await expect(grid(page, "Class")).toBeFocused();
});

test("the end of the scan and a copy are announced", async ({ page, context }) => {
  const live = (text: string): Locator => page.locator("[aria-live]").filter({ hasText: text });
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool&index=2");
  await expect(live("Finished reading 7 classes")).toBeAttached();
  await selectedRow(page, "Constant pool").waitFor();
  await grid(page, "Constant pool").press("ControlOrMeta+c");
  await expect(live("Copied")).toBeAttached();
});

test("a cell that is cut off gives its text on hover, and on Space", async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 700 });
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool");
  const descriptor = "(Ljava/lang/Object;Ljava/lang/String;)V";
  await page.getByRole("searchbox", { name: "Filter Constant pool" }).fill(`Utf8 ${descriptor}`);
  const cell = grid(page, "Constant pool").getByRole("gridcell", { name: descriptor }).first();
  await cell.click();
  await expect(cell).toHaveAttribute("title", /Ljava\/lang\/String;\)V/);
  await page.keyboard.press("Space");
  await expect(page.getByRole("dialog")).toContainText(descriptor);
  await page.keyboard.press("Escape");
  await expect(grid(page, "Constant pool")).toBeFocused();
});

test("the selected row stands out in forced colours", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool&index=2");
  const colour = await background(selectedRow(page, "Constant pool"));
  expect(colour).not.toBe(await background(page.locator("body")));
  expect(colour).not.toBe(await background(grid(page, "Constant pool").getByRole("row").nth(5)));
});
