import { readFileSync } from "node:fs";
import { download, expect, fixture, openFiles, test } from "./support/index.ts";
import { clipboardText, grid, selectedRow } from "./support/panel.ts";

const expected = JSON.parse(readFileSync(fixture("samples/expected.json"), "utf8"));

for (const [name, { findings }] of Object.entries(expected).filter(([, sample]) => sample.findings)) {
  test(`the report of ${name} has its finding, and no other`, async ({ page }) => {
    await openFiles(page, fixture(`samples/${name}`));
    expect(JSON.parse(await download(page, "Report (JSON)")).findings).toMatchObject(findings);
  });
}

test("the target is in the address, decides the outcome, and outlives a look at the class", async ({ page }) => {
  await openFiles(page, fixture("samples/one-stray.jar"));
  await page.getByLabel("Run on Java").selectOption("11");
  await expect(page.getByRole("heading", { name: "Will fail on Java 11" })).toBeVisible();
  await expect(page).toHaveURL(/java=11/);
  await grid(page, "Findings").getByRole("link").click();
  await expect(page.getByRole("heading", { name: "Needs Java 17", exact: true })).toBeVisible();
  await page.getByRole("link", { name: "Overview" }).click();
  await expect(page.getByLabel("Run on Java")).toHaveValue("11");
  await page.getByLabel("Run on Java").selectOption("17");
  await expect(page.getByRole("heading", { name: "Should work on Java 17" })).toBeVisible();
});

test("a finding leads to its instruction, and its fix and the report can be copied", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./#/?java=8");
  await openFiles(page, fixture("samples/newer-api.jar"));
  await expect(page.getByRole("heading", { name: "Will fail on Java 8" })).toBeVisible();
  await page.getByRole("radio", { name: "Maven" }).check();
  await page.getByRole("button", { name: "Copy: Compile for Java 8" }).click();
  await expect.poll(() => clipboardText(page)).toMatch(/release>8</);
  await page.getByRole("button", { name: "Copy report as Markdown" }).click();
  await expect.poll(() => clipboardText(page)).toMatch(/\| error \| newer-api \| `newer-api\.jar` \|/);
  await grid(page, "Findings").getByRole("link").click();
  await expect(selectedRow(page, "Bytecode")).toContainText("ByteBuffer.flip");
});
