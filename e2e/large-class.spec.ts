import { Assembler } from "../tools/conformance/javap-assembler.ts";
import { expect, test } from "./support/index.ts";
import { grid, selectedRow } from "./support/panel.ts";

const METHODS = 4500;

function wideClass() {
  const assembler = new Assembler();
  const methods = Array.from({ length: METHODS }, (_, at) => assembler.member(0x0401, `method${at}`, "()V"));
  return Buffer.from(assembler.finish("Wide", { flags: 0x0421, methods }));
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  const file = { name: "Wide.class", mimeType: "application/java-vm", buffer: wideClass() };
  await page.locator("input[type=file]").first().setInputFiles(file);
  await expect(grid(page, "Class")).toContainText("method0");
});

test("a large class goes on from its first screen to its last member", async ({ page }) => {
  await expect
    .poll(async () => Number(await grid(page, "Class").getAttribute("aria-rowcount")))
    .toBeGreaterThan(METHODS);
  await expect(page.getByText("Reading the rest")).toBeHidden();
  await grid(page, "Class").press("End");
  await expect(selectedRow(page, "Class")).toContainText(`method${METHODS - 1}`);
  await expect(selectedRow(page, "Class")).toBeInViewport();
});

test("the rest of a large class arrives without moving what is on screen", async ({ page }) => {
  await page.getByRole("tab", { name: "Hex" }).click();
  const places = await page.evaluateHandle(() => {
    const seen = new Map();
    new MutationObserver(() => {
      const table = document.querySelector("[role=grid][aria-label=Class]");
      const parts = [
        document.querySelector("[aria-label='Filter Class']"),
        table?.querySelector("[aria-rowindex='12']"),
      ];
      if (table)
        seen.set(
          table.ariaRowCount,
          JSON.stringify(
            parts.map((part) => [part.getBoundingClientRect().x, part.getBoundingClientRect().y, part.textContent]),
          ),
        );
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
    return seen;
  });
  await page.getByRole("tab", { name: "Class" }).click();
  await expect.poll(() => places.evaluate((seen) => seen.size)).toBe(2);
  const [first, whole] = await places.evaluate((seen) => [...seen.values()]);
  expect(whole).toBe(first);
});

test("an address leads to a member past the first screen, and to a constant of a long pool", async ({ page }) => {
  await page.goto("./#/class/Wide?view=pool&index=4400");
  await expect(selectedRow(page, "Constant pool")).toContainText("#4400");
  await page.goto("./#/class/Wide?view=class&method=method3000()V");
  await expect(selectedRow(page, "Class")).toContainText("method3000");
  await expect(selectedRow(page, "Class")).toBeInViewport();
});
