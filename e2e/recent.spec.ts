import type { Locator, Page } from "@playwright/test";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createHash } from "node:crypto";
import { dropFiles, expect, fixture, openFiles, test } from "./support/index.ts";
import { selectedRow } from "./support/panel.ts";

const SHOP = fixture("samples/shop.jar");
const hashOf = (bytes: Buffer | string): string => createHash("sha256").update(bytes).digest("hex").slice(0, 16);
const SHOP_LINK = `./#/class/shop.Cart?file=${hashOf(readFileSync(SHOP))}`;
const verdict = (page: Page): Locator => page.getByRole("heading", { name: /^Needs Java/ });
const rows = (page: Page): Locator => page.getByRole("region", { name: "Recent files" }).getByRole("listitem");
const closer = (page: Page, name: string): Locator => page.getByRole("button", { name: `Close ${name}` });
const title = (page: Page): Locator => page.getByRole("heading", { level: 1 });

async function newTab(page: Page, address: string = "./"): Promise<Page> {
  const tab = await page.context().newPage();
  await tab.goto(address);
  return tab;
}

/** Opens the paths, and gives a second tab once that lists them. */
async function keep(page: Page, ...paths: string[]): Promise<Page> {
  await dropFiles(page, ...paths);
  const tab = await newTab(page);
  await expect(rows(tab)).toHaveCount(paths.length);
  return tab;
}

test("a reload a moment after opening restores the same instruction", async ({ page }) => {
  await openFiles(page, fixture("classes/java.jar"));
  await verdict(page).waitFor();
  await page.goto(`#/class/demo.Flow?view=bytecode&method=${encodeURIComponent("loop([I)I")}&pc=28`);
  await expect(selectedRow(page, "Bytecode")).toContainText("28goto");
  const address = page.url();
  await page.reload();
  await expect(selectedRow(page, "Bytecode")).toContainText("28goto");
  expect(page.url()).toBe(address);
});

test("copies outlive a file that changed and a folder that vanished", async ({ page }, info) => {
  const [jar, folder] = [info.outputPath("app.jar"), info.outputPath("classes")];
  mkdirSync(folder, { recursive: true });
  copyFileSync(SHOP, jar);
  copyFileSync(fixture("samples/A.class"), `${folder}/A.class`);
  copyFileSync(fixture("samples/edges.jar"), `${folder}/edges.jar`);
  const tab = await keep(page, jar, folder);
  const before = await verdict(page).innerText();
  writeFileSync(jar, "rebuilt");
  rmSync(folder, { recursive: true });
  await page.reload();
  await expect(verdict(page)).toHaveText(before);
  await rows(tab).getByText("app.jar").click();
  await expect(verdict(tab)).toContainText("Needs Java 17: 7 classes");
});

test("a link opens a kept file, and a closed file stays closed", async ({ page }) => {
  const tab = await keep(page, SHOP);
  await tab.goto(SHOP_LINK);
  await expect(title(tab)).toContainText("Cart");
  await expect(title(await newTab(page, SHOP_LINK))).toContainText("Cart");
  await closer(tab, "shop.jar").click();
  await expect(rows(tab)).toHaveCount(1);
  await tab.reload();
  await expect(rows(tab)).toHaveCount(1);
  await expect(closer(tab, "shop.jar")).toHaveCount(0);
});

test("a file forgotten in another tab stays readable", async ({ page }) => {
  const tab = await keep(page, SHOP);
  await page.reload();
  await verdict(page).waitFor();
  await tab.getByRole("button", { name: "Forget shop.jar" }).click();
  await expect(rows(tab)).toHaveCount(0);
  await page.goto(SHOP_LINK);
  await expect(title(page)).toContainText("Cart");
  await page.reload();
  await expect(page.getByText("This browser has no copy of shop.jar")).toBeVisible();
});

test("switching off forgets everything in every tab, and keeps no more", async ({ page }) => {
  const tab = await keep(page, SHOP);
  const third = await newTab(page);
  await tab.getByRole("switch").uncheck();
  await expect(third.getByRole("switch")).not.toBeChecked();
  await expect(rows(third)).toHaveCount(0);
  await openFiles(tab, fixture("samples/edges.jar"));
  await verdict(tab).waitFor();
  await tab.reload();
  await expect(tab.getByText("Nothing is kept")).toBeVisible();
  await expect(rows(third)).toHaveCount(0);
});

test("the thirty-first file drops the oldest, and Forget all the rest", async ({ page }) => {
  await page.goto("./");
  const jar = readFileSync(SHOP);
  const files = Array.from({ length: 31 }, (_, at) => ({
    name: `v${at}.jar`,
    mimeType: "",
    buffer: Buffer.concat([Buffer.from(`#!/bin/sh\n${"#".repeat(at)}\n`), jar]),
  }));
  await page.locator("input[type=file]").first().setInputFiles(files);
  const tab = await newTab(page);
  await expect(rows(tab).getByText("v30.jar")).toBeAttached();
  await expect(rows(tab)).toHaveCount(30);
  await expect(rows(tab).getByText("v0.jar")).toHaveCount(0);
  await tab.getByRole("button", { name: "Forget all" }).click();
  await expect(rows(tab)).toHaveCount(0);
});

const FAULTS = {
  missing: "delete window.indexedDB",
  blocked: `for (const name of ["indexedDB", "localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { get() { throw new DOMException("Denied", "SecurityError"); } })`,
  full: `IDBObjectStore.prototype.put = () => { throw new DOMException("Full", "QuotaExceededError"); }`,
};

for (const [fault, script] of Object.entries(FAULTS)) {
  test(`inspection goes on while storage is ${fault}`, async ({ page }) => {
    await page.addInitScript(script);
    await page.goto(SHOP_LINK);
    await openFiles(page, SHOP);
    await closer(page, "shop.jar").waitFor({ state: "attached" });
    await expect(title(page)).toContainText("Cart");
    await page.reload();
    await expect(page.getByRole("button", { name: "Choose files" })).toBeVisible();
  });
}

test("a newer release in another tab can upgrade, and this tab goes on", async ({ page }) => {
  const tab = await keep(page, SHOP);
  await tab.evaluate(
    () => new Promise((done) => indexedDB.open("classlens", 99).addEventListener("success", () => done(null))),
  );
  await openFiles(page, fixture("samples/edges.jar"));
  await expect(verdict(page)).toContainText("Needs Java 21");
  await page.reload();
  await expect(page.getByText("storage is not available")).toBeVisible();
});

// Never change this example: browsers hold data of this shape.
test("the frozen version 1 opens whole", async ({ page }) => {
  const frozen = {
    // A Java 8 class Z with no members, in two chunks.
    chunks: ["yv66vgAAADQABQEAAVoHAAEB", "ABBqYXZhL2xhbmcvT2JqZWN0BwADACEAAgAEAAAAAAAAAAA="],
    files: [
      { hash: "102f63e45d54c769", name: "Z.class", kind: "file", size: 53, openedAt: 1750000000000 },
      { hash: "922b7b8f720db620", name: "out", kind: "folder", size: 53, openedAt: 1750000060000 },
    ],
    listing: [["main/Z.class", 53, 1740000000000]],
    session:
      '{"format":1,"files":[{"hash":"102f63e45d54c769","name":"Z.class"},{"hash":"922b7b8f720db620","name":"out"}]}',
  };
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("./blank");
  await page.evaluate(async ({ chunks, files, listing, session }) => {
    const request = indexedDB.open("classlens", 1);
    request.addEventListener("upgradeneeded", () => {
      const db = request.result;
      const [fileStore, chunkStore] = [
        db.createObjectStore("files", { keyPath: "hash" }),
        db.createObjectStore("chunks"),
      ];
      db.createObjectStore("listings").put(listing, files[1].hash);
      for (const file of files) {
        fileStore.put(file);
        chunks.forEach((text, at) =>
          chunkStore.put(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer, [file.hash, at]),
        );
      }
    });
    await new Promise((done) => request.addEventListener("success", done));
    sessionStorage.setItem("classlens.session", session);
  }, frozen);
  const tab = await newTab(page);
  await expect(rows(tab)).toHaveText([/out 53 bytes Jun 1[56], 2025/, /Z\.class 53 bytes Jun 1[56], 2025/]);
  await page.goto("./#/versions");
  await page.goto("./#/");
  await expect(verdict(page)).toContainText("Needs Java 8: 2 classes");
  await expect(page.locator('a[href*="file=922b7b8f720db620"]').first()).toBeAttached();
});
