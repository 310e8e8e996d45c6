// Offsets and pool indices are those that `javap -c` prints for the fixtures.
import type { Locator, Page } from "@playwright/test";
import { expect, fixture, openFiles, test } from "./support/index.ts";

async function show(page: Page, name: string, query: string, jar: string = "classes/java.jar"): Promise<void> {
  await openFiles(page, fixture(jar));
  await expect(page.getByRole("heading", { name: /^Needs Java/ })).toBeVisible();
  await page.goto(`#/class/${name}?view=bytecode${query}`);
}

const method = (key: string): string => `&method=${encodeURIComponent(key)}`;
const table = (page: Page, name: string = "Bytecode"): Locator => page.getByRole("grid", { name, exact: true });
const selected = (page: Page, name?: string): Locator => table(page, name).getByRole("row", { selected: true });
const details = (page: Page): Locator => page.getByRole("complementary", { name: "Details" });

test("opens on the first method with code, and a chosen method is a step in the history", async ({ page }) => {
  await show(page, "demo.Flow", "");
  await expect(selected(page, "Methods")).toContainText("<init>()");
  await expect(page).toHaveURL(/method=/);
  await table(page, "Methods").getByText("loop").click();
  await expect(table(page)).toContainText("i += 1");
  await expect(details(page)).toContainText("static int loop(int[] values)");
  await page.goBack();
  await expect(table(page)).toContainText("Object.<init>()");
  await page.goForward();
  await expect(selected(page, "Methods")).toContainText("loop(int[])");
});

test("a jump leads to its target, and Back returns to the jump", async ({ page }) => {
  await show(page, "demo.Flow", method("loop([I)I"));
  await table(page).getByRole("link", { name: "↑ 4" }).click();
  await expect(selected(page)).toContainText("4iload_2");
  await expect(details(page)).toContainText("28 goto");
  await page.goBack();
  await expect(selected(page)).toContainText("28goto");
  await page.goForward();
  await expect(page).toHaveURL(/pc=4\b/);
});

test("the selected jump's arrow is highlighted, and a filter hides the arrows", async ({ page }) => {
  await show(page, "demo.Flow", `${method("loop([I)I")}&pc=13`);
  // Offsets 13, 16 and 19.
  await expect(table(page).locator(".jump-active")).toHaveCount(3);
  await page.getByRole("searchbox", { name: "Filter Bytecode" }).fill("goto");
  await expect(table(page).getByRole("row")).toHaveCount(3);
  await expect(table(page).locator(".gutter svg")).toHaveCount(0);
});

test("the keys walk through a switch's cases and follow one", async ({ page }) => {
  await show(page, "demo.Flow", `${method("table(I)Ljava/lang/String;")}&pc=1`);
  await table(page).press("ArrowDown");
  await table(page).press("ArrowDown");
  await expect(selected(page)).toContainText("case 0");
  await table(page).press("Enter");
  await expect(selected(page)).toContainText('39ldc"zero"');
  await page.goBack();
  await expect(selected(page)).toContainText("case 0");
});

test("a handler leads to its first instruction", async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await show(page, "demo.Flow", method("guarded(Ljava/lang/String;)I"));
  const handler = table(page, "Exception handlers").getByRole("row").filter({ hasText: "NullPointerException" });
  await handler.getByRole("link", { name: "17" }).click();
  await expect(selected(page)).toContainText("catch NumberFormatException | NullPointerException");
});

test("an operand leads to its pool entry", async ({ page }) => {
  await show(page, "demo.Flow", method("guarded(Ljava/lang/String;)I"));
  await table(page).getByRole("link", { name: "#60" }).click();
  await expect(selected(page, "Constant pool")).toContainText("parseInt");
  await page.goBack();
  await expect(selected(page)).toContainText("1invokestatic");
});

test("an inherited member leads to the class that declares it", async ({ page }) => {
  await show(page, "demo.Inheritance", method("throughSubclass(Ldemo/Inheritance$Derived;)I"));
  await table(page).getByRole("link", { name: "next" }).click();
  await expect(selected(page, "Methods")).toContainText("next()");
  await expect(page).toHaveURL(/Base\?/);
  await page.goBack();
  await table(page).getByRole("link", { name: "count" }).click();
  await expect(page.getByRole("row", { selected: true })).toContainText("count");
  await expect(page).toHaveURL(/Base\?.*field=count/);
});

test("invokedynamic leads to the lambda's body", async ({ page }) => {
  await show(page, "demo.Lambdas", method("plain()Ljava/util/function/IntUnaryOperator;"));
  await table(page).getByRole("link", { name: "lambda$plain$0" }).click();
  await expect(table(page)).toContainText("imul");
  await page.goBack();
  await expect(details(page)).toContainText("IntUnaryOperator.applyAsInt(int): int");
});

test("a Kotlin method leads to its declaration", async ({ page }) => {
  await show(page, "shop.Cart", method("clear$shop()V"), "samples/shop.jar");
  await page.getByRole("link", { name: /^Kotlin: .*fun clear/ }).click();
  await expect(selected(page, "Kotlin declarations")).toContainText("fun clear");
  await page.goBack();
  await expect(selected(page, "Methods")).toContainText("clear$shop");
});

test("says why there is nothing to show", async ({ page }) => {
  await show(page, "demo.Generics", method("gone()V"));
  await expect(page.getByText("This class has no such method.")).toBeVisible();
  await table(page, "Methods").getByText("address").click();
  await expect(page.getByText("This method is native.")).toBeVisible();
  await table(page, "Methods").getByText("find").click();
  await expect(page.getByText("This method is abstract.")).toBeVisible();
});

test("in a narrow window the method list folds out, follows the keys and folds away", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await show(page, "demo.Flow", method("loop([I)I"));
  const toggle = page.getByRole("button", { name: /^Methods/ });
  await expect(toggle).toContainText("loop(int[])");
  await expect(table(page, "Methods")).toBeHidden();
  await toggle.press("Enter");
  await expect(table(page, "Methods")).toBeFocused();
  await page.keyboard.press("Home");
  await expect(toggle).toContainText("<init>()");
  await page.keyboard.press("Enter");
  await expect(toggle).toBeFocused();
  await toggle.click();
  await table(page, "Methods").getByText("loop").click();
  await expect(table(page, "Methods")).toBeHidden();
  await expect(table(page)).toContainText("iinc");
});
