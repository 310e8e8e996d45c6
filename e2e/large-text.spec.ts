import type { Page } from "@playwright/test";
import { expect, fixture, openFiles, test } from "./support/index.ts";
import { grid, openClassAt, selectedRow } from "./support/panel.ts";
import { LEGS } from "./support/tour.ts";

/** As in the browser's settings, where the default is 16. */
async function setFontSize(page: Page, standard: number): Promise<void> {
  await page.goto("./");
  const session = await page.context().newCDPSession(page);
  await session.send("Page.enable");
  await session.send("Page.setFontSizes", { fontSizes: { standard } });
  await expect(page.locator("html")).toHaveCSS("font-size", `${standard}px`);
}

/** Runs in the page. The frame hides what overflows it, so the parts are measured as well as the document. */
function layoutFaults(): string[] {
  const faults: string[] = [];
  const check = (selector: string, fault: string, isFaulty: (element: Element, box: DOMRect) => boolean): void => {
    for (const element of document.querySelectorAll(selector)) {
      const box = element.getBoundingClientRect();
      if (box.width > 1 && isFaulty(element, box)) faults.push(`${fault}: ${element.cloneNode().outerHTML}`);
    }
  };
  check("html, .app, main, .start, .document, dialog", "too wide", (one) => one.scrollWidth > one.clientWidth + 1);
  check(
    ":is(.toolbar, .status-bar) :is(a, button):not(dialog *)",
    "off the screen",
    (_, { left, right, top, bottom }) => left < 0 || top < 0 || right > innerWidth || bottom > innerHeight,
  );
  check(
    ".table-row, .table-header, .tree-item, .hex-row",
    "lower than its text",
    (row, { height }) => height < 1.2 * parseFloat(getComputedStyle(row).fontSize),
  );
  check(".table-row + .table-row, .tree-item + .tree-item", "over the row before", (row, { top }) => {
    return top < row.previousElementSibling.getBoundingClientRect().bottom - 1;
  });
  check("[role=grid], [role=treegrid], [role=tree]", "too low for a row", (list, { height }) => {
    return height < 1.9 * (list.querySelector("[role=row], [role=treeitem]")?.clientHeight ?? 0);
  });
  return faults;
}

for (const [name, walk] of Object.entries(LEGS)) {
  test(`text at 200% fits in ${name}`, async ({ page }) => {
    // In rem this is also the size of a page zoomed to 200%: 40 by 25.
    await page.setViewportSize({ width: 1280, height: 800 });
    await setFontSize(page, 32);
    await walk(page, async (view) => expect.soft(await page.evaluate(layoutFaults), view).toEqual([]));
  });
}

test("in a low window, the row that the keys reach comes into view", async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 400 });
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=pool&index=1");
  await selectedRow(page, "Constant pool").waitFor();
  await grid(page, "Constant pool").press("End");
  await expect(selectedRow(page, "Constant pool")).not.toHaveAttribute("aria-rowindex", "2");
  await expect(selectedRow(page, "Constant pool")).toBeInViewport();
});

test("the toolbar stays on one line as the window narrows", async ({ page }) => {
  await openFiles(page, fixture("samples/A.class"));
  await page.getByRole("button", { name: "Export" }).waitFor();
  const { height } = await page.getByRole("banner").boundingBox();
  for (const width of [1280, 1240, 1024, 1010, 768, 390]) {
    await page.setViewportSize({ width, height: 768 });
    expect((await page.getByRole("banner").boundingBox()).height, `${width} px`).toBe(height);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("the toolbar is one line of targets for a finger, and wraps when the text doubles", async ({ page }) => {
    const controls = page.getByRole("banner").locator(".quiet:visible, .icon-button:visible");
    await openFiles(page, fixture("samples/A.class"));
    await page.getByRole("button", { name: "Export" }).waitFor();
    const boxes = await controls.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    expect(new Set(boxes.map(({ top }) => top)).size).toBe(1);
    for (const { width, height } of boxes) expect(Math.min(width, height)).toBeGreaterThanOrEqual(36);

    await setFontSize(page, 32);
    await openFiles(page, fixture("samples/A.class"));
    await page.getByRole("button", { name: "Export" }).waitFor();
    for (const control of await controls.all()) await expect(control).toBeInViewport({ ratio: 1 });
  });
});
