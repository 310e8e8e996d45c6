import type { Page } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { download, dropFiles, expect, fixture, test } from "./support/index.ts";

const SECRET = "hunter2";
const PROPERTIES = `signing.password=${SECRET}\r\norg.gradle.jvmargs=-Xmx2g \\\r\n  -Dhttp.proxyPassword=${SECRET}\r\n`;
const SHOP = readFileSync(fixture("samples/shop.jar"));

function write(root: string, files: Readonly<Record<string, string | Uint8Array>>): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** Every record of every database, and the web storage, as text. */
function stored(page: Page): Promise<string> {
  return page.evaluate(async () => {
    // oxlint-disable-next-line unicorn/consistent-function-scoping -- it runs in the page
    const result = <T>(request: IDBRequest<T>): Promise<T> =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    let text = JSON.stringify([localStorage, sessionStorage]);
    for (const { name = "" } of await indexedDB.databases()) {
      const db = await result(indexedDB.open(name));
      for (const store of Array.from(db.objectStoreNames)) {
        for (const value of await result(db.transaction(store).objectStore(store).getAll())) {
          text += value instanceof ArrayBuffer ? new TextDecoder("latin1").decode(value) : JSON.stringify(value);
        }
      }
      db.close();
    }
    return text;
  });
}

test("a project and a user home explain Gradle's JVM and give no password away", async ({ page }, info) => {
  const zipped = write(info.outputPath(), {
    "packed.zip": zipSync({ "x/gradle.properties": strToU8(PROPERTIES) }, { level: 0 }),
  });
  const project = write(info.outputPath("shop"), {
    "gradle.properties": `${PROPERTIES}org.gradle.java.home : /opt/jdk-11`,
    "gradle/wrapper/gradle-wrapper.properties": `distributionUrl=https\\://me:${SECRET}@example.org/gradle-8.5-bin.zip`,
    "local.properties": `key=${SECRET}`,
  });
  const home = write(info.outputPath(".gradle"), {
    "gradle.properties": `\ufefforg.gradle.java.home=/opt/jdk-17\n${PROPERTIES}`,
    "init.d/mirror.gradle": `password = "${SECRET}"`,
    [`caches/modules-2/files-2.1/org.shop/shop/1.2/${"a".repeat(40)}/shop-1.2.jar`]: SHOP,
  });
  await dropFiles(page, join(zipped, "packed.zip"), project, home);
  const section = page.getByRole("region", { name: "Gradle's JVM" });
  const story = /8\.5.*Java 17.*Chosen by.*jdk-17.*user home.*Beats.*jdk-11.*mirror\.gradle.*-Xmx2g/;
  await expect(section).toContainText(story);
  await expect(section).toContainText("packed.zip is not kept");
  await expect(page.getByRole("grid", { name: "Archives" })).toContainText("org.shop:shop:1.2");
  expect(await page.content()).not.toContain(SECRET);
  for (const item of ["Report (JSON)", "javap text", "Kotlin declarations (JSON)"]) {
    expect(await download(page, item)).not.toContain(SECRET);
  }
  await expect.poll(() => stored(page)).toContain("/opt/jdk-17");
  expect(await stored(page)).toContain("/opt/jdk-11");
  expect(await stored(page)).not.toContain(SECRET);

  await page.reload();
  await expect(section).toContainText(story);
});

test("a loose gradle.properties shows only its JVM keys", async ({ page }, info) => {
  await dropFiles(page, join(write(info.outputPath(), { "gradle.properties": PROPERTIES }), "gradle.properties"));
  await expect(page.getByRole("region", { name: "Gradle's JVM" })).toContainText("JAVA_HOME");
  await page.getByRole("treeitem", { name: /gradle\.properties/, level: 2 }).click();
  await expect(page.getByText("Classlens shows only the JVM settings")).toBeVisible();
  expect(await page.content()).not.toContain(SECRET);
  await expect.poll(() => stored(page)).toContain("-Xmx2g");
  expect(await stored(page)).not.toContain(SECRET);
});
