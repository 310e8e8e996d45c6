import { unzipSync, zipSync } from "fflate";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { kotlinHome } from "../tools/inputs.ts";
import { dropFiles, expect, fixture, openFiles, test } from "./support/index.ts";
import { grid, openClassAt, selectedRow } from "./support/panel.ts";

const FROZEN = JSON.parse(readFileSync(fixture("links-format-1.json"), "utf8"));
const CLEAR = "shop.Cart?view=bytecode&method=clear$shop()V&pc=4";

async function links(page) {
  await page.getByRole("button", { name: "Share" }).click();
  const value = (name) => page.getByRole("textbox", { name }).inputValue();
  return { withCode: await value("Link with code"), withoutCode: await value("Link without code") };
}

// javap: "4: invokeinterface #118,  1  // InterfaceMethod java/util/List.clear:()V"
async function expectClearSelected(page) {
  await expect(selectedRow(page, "Bytecode")).toContainText(/invokeinterface.*List\.clear.*#118/);
}

test("a link with code opens in a fresh profile, with its pool and Kotlin, and survives a reload", async ({
  page,
  browser,
}) => {
  await openClassAt(page, "samples/shop.jar", CLEAR);
  const { withCode } = await links(page);
  await expect(page.getByRole("dialog")).toContainText("This link contains the code");
  await expect(page.getByRole("dialog")).toContainText(`${withCode.length.toLocaleString("en")} characters`);
  expect(withCode).toMatch(/^[^\s()]+[A-Za-z0-9]$/);

  const other = await browser.newPage();
  await other.goto(withCode);
  await expectClearSelected(other);
  expect(new URL((await links(other)).withoutCode).hash).toBe(FROZEN.withoutCode);
  await other.keyboard.press("Escape");
  await other.getByRole("tab", { name: "Kotlin" }).click();
  await expect(selectedRow(other, "Kotlin declarations")).toContainText("internal fun clear()");
  await other.getByRole("tab", { name: "Constant pool" }).click();
  await expect(other).toHaveURL(/view=pool/);
  await other.reload();
  await expect(grid(other, "Constant pool")).toContainText("shop/Cart");
  await other.getByRole("button", { name: "Close Cart.class" }).click();
  await expect(other.getByRole("button", { name: "Try a sample" })).toBeVisible();
  await other.close();
});

test("the frozen link with code opens", async ({ page }) => {
  await page.goto(`./${FROZEN.withCode}`);
  await expectClearSelected(page);
});

test("the frozen excerpt opens, is labelled, and gives way to the real file", async ({ page }) => {
  await page.goto(`./${FROZEN.excerpt}`);
  await expectClearSelected(page);
  await expect(page.getByRole("note")).toContainText(/Excerpt.*internal fun clear\(\)/);
  await dropFiles(page, fixture("samples/shop.jar"));
  await expect(page.getByText("Excerpt.")).toBeHidden();
  await expectClearSelected(page);
});

test("the frozen link without code asks for the file by name, and is what Share gives", async ({ page }) => {
  await page.goto(`./${FROZEN.withoutCode}`);
  await expect(page.getByText("Drop shop.jar to open this view")).toBeVisible();
  await dropFiles(page, fixture("samples/shop.jar"));
  await expectClearSelected(page);
  await expect(page.getByText("different build")).toBeHidden();
  expect(new URL((await links(page)).withoutCode).hash).toBe(FROZEN.withoutCode);
});

test("a different build is named as such, until the right one is dropped", async ({ page }, info) => {
  const rebuilt = info.outputPath("shop.jar");
  writeFileSync(rebuilt, zipSync(unzipSync(readFileSync(fixture("samples/shop.jar"))), { level: 1 }));
  await page.goto(`./${FROZEN.withoutCode}`);
  await dropFiles(page, rebuilt);
  await expectClearSelected(page);
  await expect(page.getByText("different build")).toBeVisible();
  await dropFiles(page, fixture("samples/shop.jar"));
  await expect(page.getByText("different build")).toBeHidden();
  await expectClearSelected(page);
});

test("the right jar inside a folder is not a different build", async ({ page }, info) => {
  mkdirSync(info.outputPath("libs"), { recursive: true });
  writeFileSync(info.outputPath("libs/shop.jar"), readFileSync(fixture("samples/shop.jar")));
  await page.goto(`./${FROZEN.withoutCode}`);
  await dropFiles(page, info.outputPath("libs"));
  await expectClearSelected(page);
  await expect(page.getByText("different build")).toBeHidden();
});

test("a link that was cut off or altered says so, and shows no bytecode", async ({ page }) => {
  const link = FROZEN.withCode;
  const altered = link.slice(0, 500) + (link[500] === "a" ? "b" : "a") + link.slice(501);
  for (const damaged of [
    link.slice(0, -1),
    link.slice(0, 50),
    altered,
    link.replace("shop.Cart", "shop.Card"),
    FROZEN.withoutCode.slice(0, -5),
  ]) {
    await page.goto("./#/versions");
    await expect(page.getByRole("alert")).toBeHidden();
    await page.goto(`./${damaged}`);
    await expect(page.getByRole("alert")).toContainText("cut off or altered");
    await expect(grid(page, "Bytecode")).toBeHidden();
  }
});

test("on a phone, a link that was cut short still leads to its place in the reader's own file", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`./${FROZEN.withCode.slice(0, 1000)}`);
  await page.getByRole("link", { name: "Look for shop.Cart in a file of your own" }).click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Choose files" }).click();
  await (await chooser).setFiles(fixture("samples/shop.jar"));
  await expect(selectedRow(page, "Bytecode")).toContainText("List.clear");
});

test("on a phone, an excerpt shows its instruction and offers to open the whole file", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`./${FROZEN.excerpt}`);
  await expect(selectedRow(page, "Bytecode")).toBeInViewport({ ratio: 0.9 });
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: /^Choose / }).click();
  await (await chooser).setFiles(fixture("samples/shop.jar"));
  await expect(page.getByText("Excerpt.")).toBeHidden();
  await expect(selectedRow(page, "Bytecode")).toContainText("List.clear");
});

test("a link from another host opens when pasted", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./");
  await page.evaluate((text) => navigator.clipboard.writeText(text), `See http://localhost:1/${FROZEN.withCode}.`);
  await page.keyboard.press("ControlOrMeta+v");
  await expectClearSelected(page);
});

test("kotlin-stdlib.jar has no broken class, and its largest is shared as an excerpt", async ({ page }) => {
  test.setTimeout(600_000);
  await openFiles(page, `${kotlinHome()}/lib/kotlin-stdlib.jar`);
  await expect(page.getByRole("heading", { name: "Needs Java 8" })).toBeVisible();
  await expect(grid(page, "Problems")).toBeHidden();
  await page.goto("./#/class/kotlin.collections.ArraysKt___ArraysKt?method=sum([I)I&pc=1");
  const row = await selectedRow(page, "Bytecode").textContent();
  const { withCode } = await links(page);
  expect(withCode.length).toBeLessThanOrEqual(8000);
  await expect(page.getByRole("dialog")).toContainText("excerpt");
  await page.goto("about:blank");
  await page.goto(withCode);
  await expect(page.getByText("Excerpt.")).toBeVisible();
  await expect(selectedRow(page, "Bytecode")).toHaveText(row);
});
