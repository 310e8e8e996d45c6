import { unzipSync } from "fflate";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { download, dropFiles, expect, fixture, holdScan, openFiles, test } from "./support/index.ts";

const expected = JSON.parse(readFileSync(fixture("samples/expected.json"), "utf8"));

function unpack(jar, folder) {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(fixture(jar))))) {
    if (name.endsWith("/")) continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}

test("a dropped jar gives the answer and names the class to blame", async ({ page }) => {
  await dropFiles(page, fixture("samples/boot-with-script.jar"));
  await expect(page.getByRole("heading", { name: "Needs Java 17: 1 class in b-1.0.jar" })).toBeVisible();
  await expect(page.getByRole("treeitem", { name: "boot-with-script.jar" })).toBeVisible();
});

test("a single class opens directly, with the answer in its header", async ({ page }) => {
  await openFiles(page, fixture("samples/preview.class"));
  await expect(page.getByRole("heading", { name: "Needs Java 25" })).toBeVisible();
  await expect(page.getByRole("tab", { name: "Class" })).toHaveAttribute("aria-selected", "true");
  await expect(page.getByRole("note")).toContainText("--enable-preview");
});

for (const how of ["dropped", "picked"]) {
  test(`a ${how} build folder finds classes by their true names`, async ({ page }, info) => {
    const folder = info.outputPath("classes");
    unpack("samples/shop.jar", join(folder, "kotlin/main"));
    await page.goto("./");
    if (how === "dropped") await dropFiles(page, folder);
    else await page.locator("input[webkitdirectory]").setInputFiles(folder);
    await expect(page.getByRole("heading", { name: "Needs Java 17: 7 classes in classes" })).toBeVisible();
    await page.goto("./#/class/shop.Cart");
    await expect(page.getByRole("heading", { level: 1 })).toContainText("Cart");
  });
}

test("later drops add to what is open, and each file can be closed", async ({ page }) => {
  await dropFiles(page, fixture("samples/zip64.jar"));
  await expect(page.getByRole("heading", { name: "Needs Java 8" })).toBeVisible();
  await dropFiles(page, fixture("samples/edges.jar"));
  await expect(page.getByRole("heading", { name: "Needs Java 21" })).toBeVisible();
  await page.getByRole("button", { name: "Close edges.jar" }).click();
  await expect(page.getByRole("heading", { name: "Needs Java 8" })).toBeVisible();
  await page.getByRole("button", { name: "Close zip64.jar" }).click();
  await expect(page.getByRole("button", { name: "Try a sample" })).toBeVisible();
});

test("all the samples at once: each is refused by name or reported as expected", async ({ page }) => {
  const names = Object.keys(expected);
  await openFiles(page, ...names.map((name) => fixture(`samples/${name}`)));
  const report = JSON.parse(await download(page, "Report (JSON)"));
  for (const name of names) {
    const { refused, sources = {} } = expected[name];
    if (refused) await expect(page.getByRole("alert").filter({ hasText: name })).toContainText(new RegExp(refused));
    for (const [path, { problems: _problems, ...facts }] of Object.entries(sources)) {
      expect(
        report.sources.find((source) => source.path === name + path),
        name + path,
      ).toMatchObject(facts);
    }
  }
});

test("a broken class shows its offset and cause, and the rest of its jar opens", async ({ page }) => {
  await openFiles(page, fixture("samples/one-broken.jar"));
  await expect(page.getByRole("heading", { name: "Needs Java 8" })).toBeVisible();
  await page.getByRole("grid", { name: "Problems" }).getByRole("link", { name: "demo/B.class" }).click();
  await expect(page.getByRole("alert").first()).toContainText(
    /demo\/B\.class: constant #1 has unknown tag \d+ \(offset 0x0a\)/,
  );
  await page.getByRole("tab", { name: "Bytecode" }).click();
  await expect(page.getByText("No method of this class could be read.")).toBeVisible();
});

test("an address waits for the file that holds its class", async ({ page }) => {
  await page.goto("./#/class/shop.Cart?view=pool");
  await expect(page.getByText("shop.Cart is not in any open file")).toBeVisible();
  await dropFiles(page, fixture("samples/shop.jar"));
  await expect(page.getByRole("grid", { name: "Constant pool" })).toBeVisible();
});

test("no request carries file data or leaves the host", async ({ page, context, baseURL }) => {
  const requests = [];
  context.on("request", (request) => requests.push(request));
  await dropFiles(page, fixture("samples/shop.jar"));
  await page.getByRole("treeitem", { name: "Cart", exact: true }).click();
  for (const name of ["Constant pool", "Bytecode", "Kotlin"]) {
    await page.getByRole("tab", { name }).click();
    await expect(page.getByRole("grid", { name })).toBeVisible();
  }
  await download(page, "Report (JSON)");
  const sent = requests.filter((request) => !request.url().startsWith("blob:"));
  expect(sent.some((request) => request.url().includes("scan.worker"))).toBe(true);
  for (const request of sent) {
    expect([request.method(), request.postData()]).toEqual(["GET", null]);
    expect(request.url().replace(baseURL, "")).toMatch(/^(assets\/)?[\w.-]*$/);
    expect(request.url()).not.toMatch(/shop|Cart/);
  }
});

test("the tree and a class open while the scan is held up, and the scan can be cancelled", async ({ page }) => {
  await page.goto("./");
  const release = await holdScan(page);
  await openFiles(page, fixture("samples/shop.jar"));
  await expect(page.getByText("Scanning 0 of 7 classes")).toBeVisible();
  await page.getByRole("treeitem", { name: "Cart", exact: true }).click();
  await expect(page.getByRole("grid", { name: "Class" })).toContainText("getOwner");
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("link", { name: "Overview" }).click();
  await expect(page.getByRole("heading", { name: "No answer yet: the scan was cancelled" })).toBeVisible();
  await release();
  await page.getByRole("button", { name: "Resume" }).click();
  await expect(page.getByRole("heading", { name: "Needs Java 17" })).toBeVisible();
});
