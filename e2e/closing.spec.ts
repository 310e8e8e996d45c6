import { expect, fixture, openFiles, test } from "./support/index.ts";
import { grid } from "./support/panel.ts";

test("closing a file lets the page free the file and every answer about it", async ({ page }) => {
  await page.addInitScript(() => {
    const held: [string, WeakRef<object>][] = [];
    const asked = new Map<string, string>();
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...message) {
      const { id, path, argumentList } = message[0];
      const first = argumentList?.[0]?.value;
      if (path?.[0] === "open" && first[0].file.name === "shop.jar") held.push(["file", new WeakRef(first[0].file)]);
      if (/^\d+:\d+$/.test(first) || path?.[0] === "search") asked.set(id, path[0]);
      this.addEventListener("message", note);
      send.apply(this, message);
    };
    function note({ data: { id, value } }: MessageEvent): void {
      if (asked.has(id) && typeof value === "object" && value) held.push([asked.get(id)!, new WeakRef(value)]);
    }
    Object.assign(self, {
      seen: () => held.map(([name]) => name),
      alive: () => held.flatMap(([name, one]) => (one.deref() ? name : [])),
    });
  });
  await openFiles(page, fixture("samples/zip64.jar"));
  await expect(page.getByRole("heading", { name: "Needs Java 8" })).toBeVisible();
  await openFiles(page, fixture("samples/shop.jar"));
  await expect(page.getByRole("heading", { name: "Needs Java 17" })).toBeVisible();
  await page.goto("./#/search?q=checkout");
  await expect(grid(page, "Search results")).toContainText("Cart");
  await page.getByRole("treeitem", { name: "Cart", exact: true }).click();
  for (const name of ["Constant pool", "Kotlin", "Bytecode"]) {
    await page.getByRole("tab", { name }).click();
    await expect(page.getByRole("grid", { name })).toBeVisible();
  }
  async function alive(): Promise<unknown> {
    await page.requestGC();
    return page.evaluate("alive()");
  }
  expect(await page.evaluate("seen()")).toEqual(expect.arrayContaining(["search", "poolView", "kotlinView"]));
  expect(await alive()).toEqual(expect.arrayContaining(["file", "bytecodeView"]));
  await page.getByRole("button", { name: "Close shop.jar" }).click();
  await expect(page.getByRole("heading", { name: "Needs Java 8" })).toBeVisible();
  await expect.poll(alive).toEqual([]);
});
