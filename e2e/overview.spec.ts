import { expect, fixture, openFiles, test } from "./support/index.ts";

test("the sample's answer leads to the class that sets it, and Back and Forward work", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("button", { name: "Try a sample" }).click();
  const verdict = page.getByRole("heading", { name: "Needs Java 21: 1 class in sample.jar" });
  await expect(verdict).toBeVisible();
  await page
    .getByRole("list", { name: "Classes that set the version" })
    .getByRole("link", { name: "library.Receipt" })
    .click();
  await expect(page).toHaveURL(/#\/class\/library\.Receipt/);
  await page.goBack();
  await expect(verdict).toBeVisible();
  await page.goForward();
  await expect(page.getByRole("treeitem", { name: "Receipt" })).toHaveAttribute("aria-selected", "true");
});

test("a bar of the chart filters the classes", async ({ page }) => {
  await openFiles(page, fixture("samples/one-stray.jar"));
  const classes = page.getByRole("grid", { name: "Classes" }).getByRole("link");
  await expect(classes).toHaveCount(3);
  await page.getByRole("link", { name: "Java 8 major 52 2 classes" }).click();
  await expect(classes).toHaveCount(2);
  await page.getByRole("link", { name: "Remove the filter Java 8" }).click();
  await expect(classes).toHaveCount(3);
});

test("each archive has a row with its Java and Kotlin, which lists its classes", async ({ page }) => {
  await openFiles(page, fixture("samples/shop.jar"), fixture("samples/library.aar"));
  const row = (name) => page.getByRole("grid", { name: "Archives" }).getByRole("row", { name }).getByRole("gridcell");
  await expect(row("shop.jar")).toHaveText(["shop.jar", "17", "2.4", "7", "sets the minimum Java", ""]);
  await expect(row("classes.jar").nth(1)).toHaveText("11");
  await row("classes.jar").getByRole("link").click();
  await expect(page.getByRole("grid", { name: "Classes" }).getByRole("link")).toHaveCount(1);
});

for (const [name, note] of [
  ["module-info.jar", "module-info.class is not counted"],
  ["multi-release.jar", "Not counted: 2 classes under META-INF/versions"],
  ["multi-release-unflagged.jar", "the manifest does not say Multi-Release: true"],
]) {
  test(`${name} needs Java 8, and the Overview says what it left out`, async ({ page }) => {
    await openFiles(page, fixture(`samples/${name}`));
    await expect(page.getByRole("heading", { name: "Needs Java 8" })).toBeVisible();
    await expect(page.getByText(note)).toBeVisible();
  });
}

test("the table of versions is there before any file is open", async ({ page }) => {
  await page.goto("./");
  await expect(page.getByRole("listitem").filter({ hasText: "65" })).toHaveText("65 Java 21");
  await page.getByRole("link", { name: "Java versions" }).click();
  await expect(page.getByRole("row", { name: "Java 17" }).getByRole("gridcell")).toHaveText([
    "61",
    "0x3D",
    "Java 17",
    "2021-09-14",
    "long-term",
    "7.3",
  ]);
});

test("the theme can be changed, and is remembered", async ({ page }) => {
  await page.goto("./");
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await page.getByRole("button", { name: "Theme" }).click();
  await page.reload();
  await expect(page.getByRole("button", { name: "Theme: dark" })).toBeVisible();
  await expect(page.locator("body")).not.toHaveCSS("background-color", "rgb(255, 255, 255)");
});
