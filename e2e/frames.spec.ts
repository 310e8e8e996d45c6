import { classWithCode } from "../src/analysis/frames/test-code.ts";
import { expect, fixture, openFiles, test } from "./support/index.ts";

test("the selected instruction shows its stack and its locals by name", async ({ page }) => {
  await openFiles(page, fixture("classes/java.jar"));
  await expect(page.getByRole("heading", { name: /^Needs Java/ })).toBeVisible();
  // `javap -c` has the istore_2 of `int i = 0` at offset 3.
  await page.goto(`#/class/demo.Flow?view=bytecode&method=${encodeURIComponent("loop([I)I")}&pc=3`);
  const details = page.getByRole("complementary", { name: "Details" });
  await expect(details).toContainText("int (popped)");
  await expect(details).toContainText("values: int[]");
  await expect(details).toContainText("i: unset → int (written)");
});

test("an underflow and dead code are explained at their instructions", async ({ page }) => {
  await page.goto("./");
  const buffer = Buffer.from(classWithCode({ code: "pop return nop" }));
  await page
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "A.class", mimeType: "application/java-vm", buffer });
  await expect(page.getByRole("heading", { name: /^Needs Java/ })).toBeVisible();
  const details = page.getByRole("complementary", { name: "Details" });
  await page.goto("#/class/A?view=bytecode&method=m()V&pc=0");
  await expect(details).toContainText("Stack underflow");
  await page.goto("#/class/A?view=bytecode&method=m()V&pc=2");
  await expect(details).toContainText("Unreachable");
});
