import { readFileSync } from "node:fs";
import { expect, fixture, openFiles, test } from "./support/index.ts";
import { grid, selectedRow } from "./support/panel.ts";

const [OLD, NEW, STRIPPED] = [fixture("compare/old.jar"), fixture("compare/new.jar"), fixture("compare/stripped.jar")];

test("a changed method is in the address, and its diff leads to the instruction", async ({ page }) => {
  await openFiles(page, OLD, NEW);
  await page.getByRole("link", { name: "Compare", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Binary compatibility breaks in 8 classes" })).toBeVisible();
  await page.getByLabel("Filter Changed classes").fill("$Code");
  await grid(page, "Changed classes").getByText("lib.Api$Code").click();
  await grid(page, "Changed members").getByRole("row", { name: "insertedAtTarget" }).getByText("changed").click();
  await expect(page).toHaveURL(/class=lib.Api%24Code&method=insertedAtTarget/);
  await expect(page.getByText("1 changed line")).toBeVisible();
  await grid(page, "Bytecode diff").getByRole("row", { name: "tick" }).getByRole("link").first().click();
  await expect(selectedRow(page, "Bytecode")).toContainText("tick");
});

test("the pickers choose among three files, and swap", async ({ page }) => {
  await openFiles(page, OLD, NEW, STRIPPED);
  await page.getByRole("link", { name: "Compare", exact: true }).click();
  await page.getByRole("combobox", { name: "New" }).selectOption("stripped.jar");
  await expect(page.getByRole("heading", { name: "No changes" })).toBeVisible();
  await page.getByRole("button", { name: "Swap" }).click();
  await expect(page).toHaveURL(/old=stripped.jar&new=old.jar/);
  await expect(page.getByRole("heading", { name: "No changes" })).toBeVisible();
  await expect(page.getByRole("button", { name: "Swap" })).toBeFocused();
  await page.getByRole("combobox", { name: "Old" }).selectOption("old.jar");
  await expect(page).toHaveURL(/old=old.jar&new=stripped.jar/);
});

test("with too few files it says what to do, and a duplicate opens its copies in one archive", async ({ page }) => {
  await page.goto("./#/compare");
  await expect(page.getByText("Open two jars or classes to compare")).toBeVisible();
  await openFiles(page, fixture("samples/same-name-twice.jar"));
  await page.getByRole("link", { name: "Overview" }).click();
  await grid(page, "Findings").getByText("Duplicate class").click();
  await page.getByRole("link", { name: "Compare the two copies" }).click();
  await expect(page).toHaveURL(/oldEntry=\d+&new=same-name-twice.jar&newEntry=\d+/);
  await expect(grid(page, "Changed classes").getByRole("row", { name: "changed" })).toHaveCount(1);
});

test("on a phone, a second file of the same name is chosen from the page and compared", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openFiles(page, OLD);
  await page.getByRole("link", { name: "Compare", exact: true }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Choose files" }).click(),
  ]);
  await chooser.setFiles({ name: "old.jar", mimeType: "application/zip", buffer: readFileSync(NEW) });
  await expect(page.getByRole("combobox", { name: "New" })).toHaveValue("old.jar (2)");
  await grid(page, "Changed classes").getByText("lib.Api$MadeFinal").click();
  await expect(page.getByRole("region", { name: "The selected change" })).toContainText("Now final");
});

test("two unrelated jars are said to be so", async ({ page }) => {
  await page.goto("./#/compare");
  await openFiles(page, OLD, fixture("classes/java.jar"));
  await expect(page.getByText("The two have no class in common")).toBeVisible();
});
