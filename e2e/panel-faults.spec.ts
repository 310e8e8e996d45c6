import { CLASS_VIEWS } from "../src/links/address.ts";
import { expect } from "./support/index.ts";
import { grid, openClassAt } from "./support/panel.ts";
import { test } from "./support/workers.ts";

test("a view that throws in the worker names its class, a panel that throws says so, and the rest works", async ({
  page,
  tamperWith,
  pageErrors,
}) => {
  // A view cannot read options that are null, and a panel cannot draw an answer that is a number.
  const sabotage = `addEventListener("message", (event) => {
    const { id, path, argumentList } = event.data;
    if (path?.[0] === "javapView") argumentList[1].value = null;
    if (path?.[0] !== "poolView") return;
    event.stopImmediatePropagation();
    postMessage({ id, type: "RAW", value: 7 });
  })`;
  tamperWith("workspace", sabotage);
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=javap");
  await expect(page.getByRole("alert")).toContainText(
    "shop.jar: shop/Cart.class could not be shown because of a fault in Classlens",
  );
  await page.getByRole("tab", { name: "Constant pool" }).click();
  await expect(page.getByRole("alert")).toContainText("The Constant pool panel could not be shown");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Cart");
  await page.getByRole("tab", { name: "Class", exact: true }).click();
  await expect(grid(page, "Class")).toContainText("getOwner");
  await page.getByRole("treeitem", { name: "Cents", exact: true }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Cents");
  expect(pageErrors.splice(0).join()).toContain("TypeError");
});

/** Each class has a word that the other lacks, in every view, and a method to select in. */
const FROM = { place: "shop.Cart?method=getOwner()Ljava/lang/String;&pc=1&index=2", word: "Cart|[oO]wner" };
const TO = { place: "shop.Cents?index=2", word: "Cents" };

test("with a slow worker, no view shows anything of the class before", async ({ page }) => {
  // Each question takes two frames, so that the page draws every state between two answers.
  await page.addInitScript(() => {
    const send = Worker.prototype.postMessage;
    let queue = Promise.resolve();
    Worker.prototype.postMessage = function (...message) {
      queue = queue
        .then(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
        .then(() => send.apply(this, message));
    };
  });
  await openClassAt(page, "samples/shop.jar", "shop.Cart");
  for (const view of CLASS_VIEWS) {
    await page.evaluate((hash) => (location.hash = hash), `#/class/${FROM.place}&view=${view}`);
    await expect(page.getByRole("tabpanel")).toContainText(new RegExp(FROM.word));
    const stale = await page.evaluate(
      ([hash, before, after]) =>
        new Promise((resolve) => {
          const seen: string[] = [];
          function look(): void {
            seen.push(
              ...(document.querySelector("main")!.innerText.match(new RegExp(`.*(${before}).*`)) ?? []).slice(0, 1),
            );
            if (
              document.querySelector("[role=tabpanel]")?.textContent.includes(after) &&
              document.querySelector("h1")?.textContent.includes(after)
            )
              resolve(seen);
            else requestAnimationFrame(look);
          }
          addEventListener("hashchange", () => requestAnimationFrame(look), { once: true });
          location.hash = hash;
        }),
      [`#/class/${TO.place}&view=${view}`, FROM.word, TO.word],
    );
    expect(stale, view).toEqual([]);
  }
});
