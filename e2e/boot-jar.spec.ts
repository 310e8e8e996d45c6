// Finding the dependency that is too new in a Spring Boot jar, from the drop to the copied fix.
import { writeFileSync } from "node:fs";
import type { Page, TestInfo } from "@playwright/test";
import { classBytes, jar, zip } from "../src/workspace/test-support.ts";
import { expect, holdScan, openFiles, test } from "./support/index.ts";
import { clipboardText, grid } from "./support/panel.ts";

const names = (folder: string, count: number): string[] => Array.from({ length: count }, (_, at) => `${folder}/C${at}`);

/** An application of major `own`, twenty Java 8 libraries of `size` classes, one for Java 19 and one for Java 21. */
function bootJar(info: TestInfo, own: number, size: number): string {
  const libraries = Array.from({ length: 20 }, (_, at) => [`BOOT-INF/lib/old-${at}.jar`, jar(names(`old${at}`, size))]);
  const pdf = zip({
    ...Object.fromEntries(names("org/pdf", 5).map((name) => [`${name}.class`, classBytes(name, 65)])),
    "META-INF/maven/org.pdf/pdf-core/pom.properties": "groupId=org.pdf\nartifactId=pdf-core\nversion=4.0\n",
  });
  const entries = {
    "BOOT-INF/classes/shop/Main.class": classBytes("shop/Main", own),
    ...Object.fromEntries(libraries),
    "BOOT-INF/lib/csv-2.1.jar": jar(["org/csv/Reader"], 63),
    "BOOT-INF/lib/pdf-core-4.0.jar": pdf,
  };
  const path = info.outputPath("orders.jar");
  writeFileSync(path, zip(entries, 0));
  return path;
}

const outcome = (page: Page) => page.getByRole("region", { name: "Will it run?" });

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

for (const viewport of [
  { width: 1440, height: 900 },
  { width: 390, height: 844 },
]) {
  test(`at ${viewport.width} px, a drop leads to the library, its class and the fix`, async ({ page }, info) => {
    await page.setViewportSize(viewport);
    await openFiles(page, bootJar(info, 61, 2));
    await expect(page.getByRole("heading", { name: "Needs Java 21: 5 classes in pdf-core-4.0.jar" })).toBeInViewport();
    await expect(page.getByText(/orders\.jar itself need Java 17.*csv-2\.1\.jar.*Java 19/)).toBeInViewport();

    await page.getByLabel("Run on Java").selectOption("17");
    await expect(page.getByRole("heading", { name: "Will fail on Java 17: 2 errors" })).toBeVisible();
    await expect(grid(page, "Findings").getByRole("row")).toContainText(["Archive", "pdf-core-4.0.jar", "csv-2.1.jar"]);
    await expect(grid(page, "Archives").getByRole("row").nth(1)).toContainText(/pdf-core.*21/);
    for (const name of ["Findings", "Archives"])
      expect(await grid(page, name).evaluate((one) => one.scrollWidth - one.clientWidth), name).toBe(0);

    await page.getByRole("button", { name: "Copy: Choose the library's VERSION" }).click();
    await expect.poll(() => clipboardText(page)).toContain('force("org.pdf:pdf-core:VERSION")');
    await page.getByRole("button", { name: "Copy report as Markdown" }).click();
    await expect.poll(() => clipboardText(page)).toMatch(/class-too-new \| `orders\.jar!\/BOOT-INF\/lib\/pdf-core/);

    await grid(page, "Findings").getByText("csv-2.1.jar").click();
    const detail = page.getByRole("region", { name: "The selected finding" });
    await expect(detail).toContainText("Run on Java 21 or later, which other open classes need");
    await detail.getByRole("link", { name: "Reader" }).click();
    await expect(page.getByRole("heading", { name: "Needs Java 19", exact: true })).toBeVisible();
    await page.goBack();
    await page.getByLabel("Run on Java").selectOption("21");
    await expect(page.getByRole("heading", { name: "Should work on Java 21" })).toBeVisible();
  });
}

test("when the application shares the highest version, the answer names the files", async ({ page }, info) => {
  await openFiles(page, bootJar(info, 65, 2));
  await expect(page.getByText("The classes of orders.jar itself need Java 21.")).toBeVisible();
  const files = page.getByRole("list", { name: "Files that set the version" });
  await expect(files.getByRole("listitem")).toHaveText(["pdf-core-4.0.jar 5 classes", "orders.jar 1 class"]);
  await page.getByLabel("Run on Java").selectOption("17");
  await expect(grid(page, "Archives").getByText("too new for Java 17")).toHaveCount(3);
  await files.getByRole("link", { name: "orders.jar" }).click();
  await expect(grid(page, "Classes").getByRole("link")).toHaveText(["shop.Main"]);
});

test("a pasted error names the library, and the one that would fail next", async ({ page }, info) => {
  await openFiles(page, bootJar(info, 61, 2));
  await page.getByRole("link", { name: "Explain an error" }).click();
  await page
    .getByRole("textbox", { name: "Paste an error or a link" })
    .fill(
      "java.lang.UnsupportedClassVersionError: org/pdf/C3 has been compiled by a more recent version of the Java Runtime (class file version 65.0), this version of the Java Runtime only recognizes class file versions up to 61.0",
    );
  await page.getByRole("button", { name: "Go", exact: true }).click();
  const card = page.getByRole("region", { name: "org.pdf.C3 needs Java 21, but ran on Java 17" });
  await expect(card).toContainText(/pdf-core-4\.0\.jar.*Also too new for Java 17.*csv-2\.1\.jar/);
  await card.getByRole("link", { name: "Check all open files against Java 17" }).click();
  await expect(page.getByRole("heading", { name: "Will fail on Java 17: 2 errors" })).toBeVisible();
});

test("nothing stands below the verdict until it is final, and a large jar's findings wait to be asked for", async ({
  page,
}, info) => {
  await page.goto("./");
  const release = await holdScan(page);
  const twice = info.outputPath("copy.jar");
  writeFileSync(twice, jar(["old0/C0"]));
  await openFiles(page, bootJar(info, 61, 110), twice);
  await expect(page.getByText("The answer comes once")).toBeVisible();
  await expect(outcome(page)).toBeHidden();
  await release();
  const toggle = outcome(page).getByRole("button", { name: "1 note" });
  await expect(toggle).toHaveAttribute("aria-expanded", "false");
  await toggle.click();
  await expect(grid(page, "Findings")).toContainText("Duplicate class");
});
