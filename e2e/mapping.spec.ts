import { expect, fixture, openFiles, test } from "./support/index.ts";
import { grid } from "./support/panel.ts";

const JAR = fixture("obfuscated/shop.jar");
const MAPPING = fixture("obfuscated/mapping.txt");

test("a mapping shows original names until it is switched off or closed, and a reload restores it", async ({
  page,
}) => {
  const panel = page.getByRole("region", { name: "Mapping" });
  const title = page.getByRole("heading", { level: 1 });
  await openFiles(page, MAPPING);
  await expect(panel).toContainText("Drop the jar");
  await openFiles(page, JAR);
  await expect(panel).toContainText("Covers 5 of 5 classes");
  await grid(page, "Classes").getByRole("link", { name: "shop.pay.Receipt" }).click();
  await expect(page).toHaveURL(/#\/class\/shop\.b\.a/);
  await expect(title).toContainText("Receipt");
  await expect(page.getByRole("treeitem", { selected: true })).toHaveAccessibleName("Receipt");

  await page.getByRole("switch", { name: "Original names" }).click();
  await expect(title).toContainText("shop.b");
  await expect(page.getByRole("treeitem", { selected: true })).toHaveAccessibleName("a");

  await page.reload();
  await expect(title).toContainText("Receipt");
  await page.getByRole("button", { name: "Close the mapping" }).click();
  await expect(panel).toBeHidden();
  await expect(title).toContainText("shop.b");
});

test("a mapping of other code says that it matches nothing", async ({ page }) => {
  await openFiles(page, fixture("samples/A.class"), MAPPING);
  await expect(page.getByRole("region", { name: "Mapping" })).toContainText("Matches no open class");
});

test("Bytecode has the original names, and Hex the raw ones", async ({ page }) => {
  await openFiles(page, JAR, MAPPING);
  await grid(page, "Classes").waitFor();
  await page.goto("./#/class/shop.a.a?view=bytecode&method=a(I)V");
  await expect(grid(page, "Methods")).toContainText("applyDiscount");
  await expect(grid(page, "Bytecode")).toContainText("totalCents");
  await page.goto("./#/class/shop.a.a?view=hex&method=a(I)V&pc=2");
  await expect(page.getByRole("tabpanel")).toContainText("a.a: int");
  await expect(page.getByRole("tabpanel")).not.toContainText("totalCents");
});

test("the switch is in sight on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openFiles(page, JAR, MAPPING);
  await expect(page.getByRole("switch", { name: "Original names" })).toBeInViewport();
});
