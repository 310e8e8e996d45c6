import { unzipSync } from "fflate";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { download, expect, fixture, openFiles, test } from "./support/index.ts";
import { clipboardText, grid, openClassAt, selectedRow } from "./support/panel.ts";

const SHOP = unzipSync(readFileSync(fixture("samples/shop.jar")));
const CLEAR = "shop.Cart?view=bytecode&method=clear$shop()V&pc=4";

test("the javap tab keeps the instruction, and its pool numbers are links", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", CLEAR);
  await page.getByRole("tab", { name: "javap" }).click();
  const row = selectedRow(page, "javap text");
  await expect(row).toContainText("4: invokeinterface #118,  1          // InterfaceMethod java/util/List.clear:()V");
  await grid(page, "javap text").press("ArrowDown");
  await page.getByRole("tab", { name: "Bytecode" }).click();
  await expect(selectedRow(page, "Bytecode")).toContainText(/9.*return/);
  await page.goBack();
  await grid(page, "javap text").getByRole("link", { name: "#118" }).click();
  await expect(selectedRow(page, "Constant pool")).toContainText(/#118.*InterfaceMethodref/);
});

test("the switches change the text, survive a reload, and the text can be copied", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openClassAt(page, "samples/shop.jar", "shop.Cart$Companion?view=javap");
  await page.getByRole("checkbox", { name: "-v" }).uncheck();
  await page.getByRole("checkbox", { name: "-s" }).check();
  await page.getByRole("radio", { name: "-public" }).check();
  await expect(page).toHaveURL(/switches=s\.public/);
  await page.reload();
  await page.getByRole("button", { name: "Copy javap text" }).click();
  await expect.poll(() => clipboardText(page)).toBe(`Compiled from "Shop.kt"
public final class shop.Cart$Companion {
  public final shop.Cart empty();
    descriptor: ()Lshop/Cart;

  public shop.Cart$Companion(kotlin.jvm.internal.DefaultConstructorMarker);
    descriptor: (Lkotlin/jvm/internal/DefaultConstructorMarker;)V
}
`);
});

test("the javap export holds each class under its entry name", async ({ page }) => {
  await openFiles(page, fixture("samples/shop.jar"), fixture("samples/library.aar"));
  const text = await download(page, "javap text");
  const classes = Object.keys(SHOP).filter((name) => name.endsWith(".class"));
  const headers = text.match(/^Classfile .*/gm);
  expect(headers).toHaveLength(classes.length + 1);
  expect(headers).toEqual(expect.arrayContaining(classes.map((name) => `Classfile ${name}`)));
  const cart = SHOP["shop/Cart.class"];
  expect(text).toContain(
    `size ${cart.length} bytes\n  SHA-256 checksum ${createHash("sha256").update(cart).digest("hex")}\n`,
  );
});

test("the Kotlin export lists the declarations of each Kotlin class", async ({ page }) => {
  await openFiles(page, fixture("samples/shop.jar"), fixture("samples/edges.jar"));
  const { format, classes } = JSON.parse(await download(page, "Kotlin declarations (JSON)"));
  expect([format, classes.length]).toEqual([1, 7]);
  const cart = classes.find(({ source, entry }) => source === "shop.jar" && entry === "shop/Cart.class");
  expect(cart.declarations.find(({ name }) => name === "clear")).toMatchObject({
    kind: "function",
    jvmMethod: "clear$shop()V",
    visibility: "internal",
    modifiers: [],
    parameters: [],
    type: "kotlin.Unit",
  });
});

test("a class or any other entry can be saved to disk", async ({ page }) => {
  await openFiles(page, fixture("samples/shop.jar"));
  await expect(page.getByRole("heading", { name: "Needs Java" })).toBeVisible();
  for (const [address, entry] of [
    ["class/shop.Cart", "shop/Cart.class"],
    ["entry/META-INF/MANIFEST.MF", "META-INF/MANIFEST.MF"],
  ]) {
    await page.goto(`./#/${address}`);
    await expect(page.getByRole("heading", { level: 1 })).toContainText(/Cart|MANIFEST/.exec(entry)[0]);
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save to disk" }).click(),
    ]);
    expect(file.suggestedFilename()).toBe(entry.split("/")[1]);
    expect(new Uint8Array(readFileSync(await file.path()))).toEqual(SHOP[entry]);
  }
});
