import type { Locator, Page } from "@playwright/test";
import { fixture, openFiles } from "./files.ts";

/** Opens a fixture at a class's address, such as `shop.Cart?view=pool`. */
export async function openClassAt(page: Page, file: string, address: string): Promise<void> {
  await openFiles(page, fixture(file));
  await page.getByRole("heading", { name: /^Needs Java/ }).waitFor();
  await page.goto(`./#/class/${address}`);
}

export function grid(page: Page, name: string): Locator {
  return page.getByRole("grid", { name, exact: true });
}

export function selectedRow(page: Page, gridName: string): Locator {
  return grid(page, gridName).getByRole("row", { selected: true });
}

export function detailsLink(page: Page, name: string): Locator {
  return page.getByRole("complementary", { name: "Details" }).getByRole("link", { name, exact: true }).first();
}

export function clipboardText(page: Page): Promise<string> {
  return page.evaluate(() => navigator.clipboard.readText());
}
