import { expect, test } from "./support/index.ts";
import { grid, selectedRow } from "./support/panel.ts";

// `javap -c` has the switch of LendingDesk.borrow at offset 70, and its case 1 at 275. The source awaits `ledger.record`.
for (const viewport of [
  { width: 1440, height: 900 },
  { width: 1024, height: 768 },
  { width: 390, height: 844 },
]) {
  test(`a suspend function is read from its declaration to its bytes, ${viewport.width} wide`, async ({ page }) => {
    const phone = viewport.width < 768;
    const tab = (name) => page.getByRole("tab", { name });
    await page.setViewportSize(viewport);
    await page.goto("./");
    await page.getByRole("button", { name: "Try a sample" }).click();
    await page.getByRole("heading", { name: /^Needs Java/ }).waitFor();
    await page.goto("./#/class/library.LendingDesk");
    await tab("Kotlin").click();
    for (const each of await page.getByRole("tab").all()) await expect(each).toBeInViewport({ ratio: 0.99 });
    await grid(page, "Kotlin declarations")
      .getByRole("link", { name: /^borrow/ })
      .click();

    await page.getByRole("link", { name: "state machine" }).click();
    await expect(selectedRow(page, "Bytecode")).toContainText(/70\s*tableswitch/);
    const room = await grid(page, "Bytecode").boundingBox();
    expect(room.width).toBeGreaterThanOrEqual(Math.min(viewport.width, 560));
    expect(room.height).toBeGreaterThan(12 * 24);
    await grid(page, "Bytecode").getByRole("row", { name: "after record" }).first().getByRole("link").click();
    await expect(selectedRow(page, "Bytecode")).toContainText(/275.*state 1: after record/);

    if (phone) await page.getByRole("button", { name: /^Details/ }).click();
    const details = page.getByRole("complementary", { name: "Details" });
    for (const name of ["Stack before", "Stack after", "Locals"]) {
      await expect(details.getByRole("heading", { name })).toBeInViewport();
    }
    await expect(selectedRow(page, "Bytecode")).toBeInViewport({ ratio: 0.9 });

    await page.getByRole("paragraph").getByRole("link", { name: "LendingDesk$borrow$1" }).click();
    await expect(page.getByText("keeps the state of a suspend function")).toBeVisible();
    await page.goBack();

    await tab("Graph").click();
    await expect(page.getByRole("option", { selected: true })).toContainText("275");
    await expect(page.getByRole("option", { selected: true })).toBeInViewport();
    await tab("javap").click();
    await expect(selectedRow(page, "javap text")).toContainText("275:");
    await tab("Hex").click();
    await expect(page.getByRole("region", { name: "Selected field" })).toContainText(/borrow.*code\[275\]/);
  });
}
