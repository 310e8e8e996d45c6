import { expect, fixture, openFiles, test } from "./support/index.ts";

test("a pane is resized by pointer and by key, and keeps its size after a reload", async ({ page }) => {
  await page.goto("./");
  await openFiles(page, fixture("samples/shop.jar"));
  const handle = page.getByRole("separator", { name: "Resize file tree" });
  const left = async () => Math.round((await handle.boundingBox()).x);
  const { width } = page.viewportSize();
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(width / 2, 300);
  await page.mouse.up();
  expect(await left()).toBe(width / 2);
  await handle.press("ArrowLeft");
  await expect(handle).toHaveAttribute("aria-valuenow", "45");
  expect(await left()).toBe(Math.round(0.45 * width));
  await page.reload();
  await openFiles(page, fixture("samples/shop.jar"));
  expect(await left()).toBe(Math.round(0.45 * width));
});

test("a finger drags a divider without making it jump, and a double click resets it", async ({ browser }) => {
  const page = await browser.newPage({ hasTouch: true, viewport: { width: 1024, height: 768 } });
  await openFiles(page, fixture("samples/shop.jar"));
  const handle = page.getByRole("separator", { name: "Resize file tree" });
  const left = async () => Math.round((await handle.boundingBox()).x);
  const start = await left();
  const session = await page.context().newCDPSession(page);
  for (const [type, x] of [["touchStart", 5], ["touchMove", 55], ["touchMove", 105], ["touchEnd"]] as const) {
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: x ? [{ x: start + x, y: 200 }] : [] });
  }
  await expect.poll(left).toBe(start + 100);
  await handle.dblclick();
  await expect.poll(left).toBe(start);
  await page.close();
});
