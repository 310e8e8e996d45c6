import type { Locator, Page } from "@playwright/test";
import { randomBytes } from "node:crypto";
import { mkdirSync, rmSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { classBytes, zip } from "../src/workspace/test-support.ts";
import { download, dropFiles, expect, holdScan, test } from "./support/index.ts";
import { grid } from "./support/panel.ts";
import { workerOf } from "./support/workers.ts";

const [JAVA_8, JAVA_17] = [52, 61];
const CHANGED = "changed, moved or deleted on disk";

/** Stored, so that two builds have the same size. */
const build = (major: number): Uint8Array =>
  zip({ "p/A.class": classBytes("p/A", major), "p/B.class": classBytes("p/B", major) }, 0);

/** Every first build has one time, so a later write has another however soon it comes. */
function writeFirst(path: string, bytes: Uint8Array): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  utimesSync(path, 1e9, 1e9);
  return path;
}

const goTo = (page: Page, fragment: string): Promise<unknown> =>
  page.evaluate((hash) => (location.hash = hash), fragment);
const needs = (page: Page, java: number): Locator => page.getByRole("heading", { name: `Needs Java ${java}` });
const notice = (page: Page): Locator =>
  page.getByRole("region", { name: "Messages" }).getByRole("alert").filter({ hasText: "out of date" });
const refusal = (page: Page): Locator => page.getByRole("tabpanel").getByRole("alert");

async function expectExportRefused(page: Page, title: string, name: string): Promise<void> {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("menuitem", { name: title }).click();
  await expect(page.getByRole("alert").filter({ hasText: title })).toContainText(`${name} was ${CHANGED}`);
}

for (const [what, change] of Object.entries({
  "rebuilt with the same size": (path: string) => writeFileSync(path, build(JAVA_17)),
  truncated: (path: string) => truncateSync(path, 40),
  deleted: (path: string) => rmSync(path),
})) {
  test(`a jar that is ${what} gets a message for a cached class too, and a new build takes its place`, async ({
    page,
  }, info) => {
    const path = writeFirst(info.outputPath("app.jar"), build(JAVA_8));
    await dropFiles(page, path);
    await page.getByRole("treeitem", { name: "A", exact: true }).click();
    await expect(grid(page, "Class")).toBeVisible();
    change(path);
    await page.getByRole("tab", { name: "Constant pool" }).click();
    await expect(notice(page)).toContainText(`app.jar was ${CHANGED}`);
    await expect(refusal(page)).toContainText("app.jar: p/A.class can no longer be read");
    await expect(page.getByRole("grid")).toHaveCount(0);

    writeFileSync(path, build(JAVA_17));
    await dropFiles(page, path);
    await expect(needs(page, 17)).toBeVisible();
    await expect(grid(page, "Constant pool")).toBeVisible();
    await expect(page.getByRole("treeitem", { level: 1 })).toHaveCount(1);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.getByText("different build")).toBeHidden();
  });
}

test("search and exports do not pass off a rebuilt jar's old content, even if the new is the same", async ({
  page,
}, info) => {
  const path = writeFirst(info.outputPath("app.jar"), build(JAVA_8));
  await dropFiles(page, path);
  await expect(needs(page, 8)).toBeVisible();
  writeFileSync(path, build(JAVA_8));
  await goTo(page, "#/search?q=A");
  await expect(notice(page)).toBeVisible();
  await expectExportRefused(page, "Report (JSON)", "app.jar");
  await expectExportRefused(page, "javap text", "app.jar");
  await dropFiles(page, path);
  await expect(notice(page)).toBeHidden();
  expect((await download(page, "javap text")).match(/^Classfile /gm)).toHaveLength(2);
});

test("a loose class that is rebuilt is noticed when the window gets the focus back", async ({ page }, info) => {
  const path = writeFirst(info.outputPath("A.class"), classBytes("p/A", JAVA_8));
  await dropFiles(page, path);
  await expect(grid(page, "Class")).toBeVisible();
  writeFileSync(path, classBytes("p/A", JAVA_17));
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(refusal(page)).toContainText("A.class can no longer be read");
  await dropFiles(page, path);
  await expect(needs(page, 17)).toBeVisible();
  await expect(page.getByRole("treeitem")).toHaveCount(1);
});

test("a rebuild that keeps size and time, which the browser misses, is found by checksum", async ({ page }, info) => {
  const jar = writeFirst(info.outputPath("app.jar"), build(JAVA_8));
  const loose = writeFirst(info.outputPath("C.class"), classBytes("p/C", JAVA_8));
  await dropFiles(page, jar, loose);
  await expect(needs(page, 8)).toBeVisible();
  writeFirst(jar, build(JAVA_17));
  await expectExportRefused(page, "javap text", "app.jar");
  writeFirst(loose, classBytes("p/C", JAVA_17));
  for (const name of ["A", "C"]) {
    await goTo(page, `#/class/p.${name}`);
    await expect(refusal(page)).toContainText(`${name}.class can no longer be read`);
  }
});

const jarOf = (name: string, major: number): Uint8Array => zip({ [`${name}.class`]: classBytes(name, major) }, 0);

test("in a folder of jars, those that changed are refused and the others keep their own content", async ({
  page,
}, info) => {
  const [a, , c, d] = ["A", "B", "C", "D", "E"].map((name, at) =>
    writeFirst(info.outputPath(`libs/${name}.jar`), jarOf(name, JAVA_8 + at)),
  );
  await page.goto("./");
  // The files change after the page has been given them, and before the worker reads them as one stream.
  await page.evaluate(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...message) {
      if (message[0].path?.[0] !== "open") return send.apply(this, message);
      Worker.prototype.postMessage = send;
      Object.assign(self, { release: () => send.apply(this, message) });
    };
  });
  await dropFiles(page, dirname(a));
  await page.waitForFunction("self.release !== undefined");
  rmSync(a);
  truncateSync(c, 40);
  writeFileSync(d, jarOf("D", JAVA_17));
  await page.evaluate("release()");
  await expect(page.getByRole("heading", { name: "Needs Java 12: 1 class in E.jar" })).toBeVisible();
  await expect(grid(page, "Problems").getByRole("row").filter({ hasText: CHANGED })).toHaveText([
    /A\.jar/,
    /C\.jar/,
    /D\.jar/,
  ]);
  await goTo(page, "#/class/B");
  await expect(needs(page, 9)).toBeVisible();
  await expect(notice(page)).toContainText("libs was");

  writeFileSync(c, jarOf("C", JAVA_8));
  await dropFiles(page, dirname(a));
  await expect(notice(page)).toBeHidden();
  await goTo(page, "#/");
  await expect(page.getByRole("heading", { name: "Needs Java 17: 1 class in D.jar" })).toBeVisible();
  await expect(page.getByRole("treeitem", { level: 1 })).toHaveCount(1);
});

test("a jar that is written over while the scan's stream is open gives no mixed content", async ({ page }, info) => {
  const padding = randomBytes(200_000);
  const large = (major: number): Uint8Array =>
    zip(
      Object.fromEntries(
        Array.from({ length: 60 }, (_, at) => [`C${at}.class`, Buffer.concat([classBytes(`C${at}`, major), padding])]),
      ),
      0,
    );
  const path = writeFirst(info.outputPath("app.jar"), large(JAVA_8));
  await page.goto("./");
  const release = await holdScan(page);
  const worker = await workerOf(page, "workspace");
  // The stream would be closed after a pause as long as this test may make.
  await worker.evaluate(() => {
    const later = setTimeout;
    Object.assign(self, { setTimeout: (work: () => void, ms = 0) => later(work, ms >= 1000 ? 60_000 : ms) });
  });
  await dropFiles(page, path);
  await workerOf(page, "scan");
  writeFileSync(path, large(JAVA_17));
  await release();
  await expect(notice(page)).toBeVisible();
  await expect(page.getByText(/^Scanning/)).toBeHidden();
  await expect(grid(page, "Problems")).toContainText(CHANGED);
  await expect(page.getByText("CRC")).toHaveCount(0);
  await expect(needs(page, 17)).toBeHidden();
});
