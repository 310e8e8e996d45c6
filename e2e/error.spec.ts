import type { Page } from "@playwright/test";
import { dropFiles, expect, fixture, openFiles, test } from "./support/index.ts";

const TOO_NEW = `password=hunter2
java.lang.UnsupportedClassVersionError: com/x/Foo has been compiled by a more recent version of the Java Runtime (class file version 65.0), this version of the Java Runtime only recognizes class file versions up to 61.0`;
const NO_METHOD = "java.lang.NoSuchMethodError: 'long demo.Lib.size()'";

async function paste(page: Page, text: string): Promise<void> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((value) => navigator.clipboard.writeText(value), text);
  await page.keyboard.press("ControlOrMeta+v");
}

test("a pasted error is explained with no file open, and stays out of the address", async ({ page }) => {
  await page.goto("./");
  await paste(page, TOO_NEW);
  await expect(page.getByRole("heading", { name: "com.x.Foo needs Java 21, but ran on Java 17" })).toBeVisible();
  await expect(page).toHaveURL(/\/#\/error$/);
  await expect(page.getByRole("link", { name: /against Java 17/ })).toHaveAttribute("href", "#/?java=17");
});

test("the paste box takes typed text, and says when it knows no error in it", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("textbox", { name: "Paste an error or a link" }).fill("It broke.\nAgain.");
  await page.getByRole("button", { name: "Go", exact: true }).click();
  await expect(page.getByRole("heading", { name: /No error that Classlens knows/ })).toBeVisible();
});

test("with files open, a missing method leads to the instruction that calls it", async ({ page }) => {
  await openFiles(page, fixture("samples/wrong-dependency.war"));
  await expect(page.getByRole("heading", { name: /^Needs Java/ })).toBeVisible();
  await page.getByRole("link", { name: "Explain an error" }).click();
  await paste(page, NO_METHOD);
  await expect(page.getByText("size()I")).toBeVisible();
  await page.getByRole("listitem").filter({ hasText: "at pc" }).getByRole("link").click();
  await expect(page.getByRole("row", { selected: true }).filter({ hasText: "invoke" })).toContainText("size");
});

test("files dropped after the paste are searched, and the page stays", async ({ page }) => {
  await page.goto("./");
  await paste(page, NO_METHOD);
  await expect(page.getByText("Drop your jars")).toBeVisible();
  await dropFiles(page, fixture("samples/wrong-dependency.war"));
  await expect(page.getByRole("heading", { name: "Called from" })).toBeVisible();
  await expect(page).toHaveURL(/\/#\/error$/);
});
