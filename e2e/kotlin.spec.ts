import type { Locator, Page } from "@playwright/test";
import { expect, fixture, openFiles, test } from "./support/index.ts";
import { openClassAt } from "./support/panel.ts";

const CHECKOUT = "suspend fun checkout(total: Cents, retries: Int = ...): Result<Cents>";

function rows(page: Page): Locator {
  return page.getByRole("grid", { name: "Kotlin declarations" }).getByRole("row");
}

function selected(page: Page): Locator {
  return rows(page).and(page.locator("[aria-selected=true]"));
}

function details(page: Page): Locator {
  return page.getByRole("complementary", { name: "Details" });
}

test("explains the header and reads declarations as Kotlin", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=kotlin");
  await expect(page.getByRole("region", { name: "Metadata header" })).toContainText("mv=2.4.0 language level 2.4");
  await expect(details(page)).toContainText("compiled by the JVM IR backend");
  await rows(page).filter({ hasText: CHECKOUT }).getByText("function").click();
  await expect(details(page)).toContainText("checkout-oGs4zUc$default");
  await page.getByRole("link", { name: "@Metadata" }).click();
  await expect(details(page)).toContainText("compiled by the JVM IR backend");
});

test("a function leads to its method, and the method leads back", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=kotlin");
  await rows(page).getByRole("link", { name: "clear$shop()" }).click();
  await expect(page.getByRole("grid", { name: "Bytecode" })).toContainText("List.clear");
  await page.getByRole("link", { name: "internal fun clear()" }).click();
  await expect(selected(page)).toContainText("internal fun clear()");
});

test("a companion's constant leads to its field in the outer class", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart$Companion?view=kotlin");
  await rows(page).getByRole("link", { name: "LIMIT" }).click();
  await expect(page).toHaveURL(/#\/class\/shop\.Cart\?.*view=class/);
  await expect(page.getByRole("row", { selected: true })).toContainText("LIMIT");
});

test("a type leads to its class, and Back returns", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=kotlin");
  await rows(page).getByRole("link", { name: "Cents", exact: true }).first().click();
  await expect(rows(page).filter({ hasText: "value class Cents" })).toBeVisible();
  await page.goBack();
  await expect(rows(page).filter({ hasText: CHECKOUT })).toBeVisible();
});

test("an address that names a setter selects its property", async ({ page }) => {
  await openClassAt(
    page,
    "samples/shop.jar",
    `shop.Cart?view=kotlin&method=${encodeURIComponent("setItems(Ljava/util/List;)V")}`,
  );
  await expect(selected(page)).toContainText("lateinit var items: MutableList<String>");
});

test("a multi-file facade leads to its parts", async ({ page }) => {
  await openClassAt(page, "classes/kotlin.jar", "demo.kotlin.Text?view=kotlin");
  await rows(page).getByRole("link", { name: "demo.kotlin.Text__WordsKt" }).click();
  await expect(rows(page).filter({ hasText: "fun words(text: String): List<String>" })).toBeVisible();
});

test("newer metadata shows its header and a note", async ({ page }) => {
  await openFiles(page, fixture("samples/kotlin-future.class"));
  await page.getByRole("tab", { name: "Kotlin" }).click();
  await expect(page.getByRole("region", { name: "Metadata header" })).toContainText("mv=9.9.0");
  await expect(page.getByRole("note").filter({ hasText: "9.9 is newer" })).toBeVisible();
});

test("a class without metadata says so", async ({ page }) => {
  await openFiles(page, fixture("samples/A.class"));
  await page.getByRole("tab", { name: "Kotlin" }).click();
  await expect(page.getByText("There is no Kotlin metadata to show")).toBeVisible();
});

test("a suspend function and its continuation class lead to each other", async ({ page }) => {
  await openClassAt(page, "classes/kotlin.jar", "demo.kotlin.FunctionsKt?view=bytecode");
  const methods = page.getByRole("grid", { name: "Methods" }).getByRole("row");
  await methods.filter({ hasText: /^fetch-.*mangled\d+$/ }).click();
  await page.getByRole("paragraph").getByRole("link", { name: "FunctionsKt$fetch$1" }).click();
  await expect(page.getByText("keeps the state of a suspend function")).toBeVisible();
  await page.getByRole("link", { name: /^Kotlin: suspend fun fetch/ }).click();
  await expect(selected(page)).toContainText("suspend fun fetch");
});

test("a companion's field in the outer class leads back to its property", async ({ page }) => {
  await openClassAt(page, "samples/shop.jar", "shop.Cart?view=class");
  await page.getByRole("row").filter({ hasText: "LIMIT" }).getByRole("link", { name: "Kotlin" }).click();
  await expect(selected(page)).toContainText("const val LIMIT");
});

test("a module file gives its language level and leads to the parts", async ({ page }) => {
  await openClassAt(page, "classes/kotlin.jar", "demo.kotlin.Text");
  await page.evaluate(() => (location.hash = "#/entry/META-INF%2Fdemo.kotlin_module"));
  await expect(page.getByRole("region", { name: "Module header" })).toContainText("language level 2.4");
  await page.getByRole("grid", { name: "Kotlin module" }).getByRole("link", { name: "Text__WordsKt" }).click();
  await expect(rows(page).filter({ hasText: "fun words(text: String)" })).toBeVisible();
});
