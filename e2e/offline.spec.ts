import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { test as base, dropFiles, expect, fixture } from "./support/index.ts";
import { nextRelease, readBuild, startSite, type Site } from "./support/site.ts";

const FOLDER = "/tools/lens/";

const test = base.extend<{ site: Site }>({
  site: async ({ context }, provide) => {
    const site = await startSite();
    site.deploy(FOLDER, readBuild());
    await provide(site);
    await Promise.all(context.pages().map((page) => page.close()));
    await site.stop();
  },
});
test.use({ serviceWorkers: "allow" });

async function visit(page: Page, site: Site, folder = FOLDER): Promise<void> {
  await page.goto(site.origin + folder);
  const controller = () =>
    page.evaluate(() => {
      const worker = navigator.serviceWorker.controller;
      return worker?.state === "activated" && worker.scriptURL;
    });
  await expect.poll(controller).toBe(`${site.origin}${folder}service.worker.js`);
}

/** Needs the scan workers and the chunks of several panels. */
async function inspectNewJar(page: Page): Promise<void> {
  await dropFiles(page, fixture("samples/shop.jar"));
  await expect(page.getByRole("heading", { name: /^Needs Java/ })).toBeVisible();
  await page.evaluate(() => (location.hash = "#/class/shop.Cart?view=kotlin"));
  await page.getByRole("link", { name: "clear$shop()" }).first().click();
  await expect(page.getByRole("grid", { name: "Bytecode" })).toContainText("List.clear");
}

const checkForUpdate = (page: Page) => page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());
const reloadButton = (page: Page) =>
  page.getByRole("region", { name: "Update" }).getByRole("button", { name: "Reload" });

async function acceptRelease(page: Page, release: string): Promise<void> {
  await reloadButton(page).click();
  await expect(page.locator("html")).toHaveAttribute("data-release", release);
}

test("reloads with the server stopped, and has every file of the build", async ({ page, site }) => {
  await visit(page, site);
  await site.stop();
  await page.reload();
  await page.getByRole("button", { name: "Try a sample" }).click();
  await expect(page.getByRole("heading", { name: /^Needs Java/ })).toBeVisible();
  const files = [...readBuild()].filter(([path]) => path !== "service.worker.js");
  const sizes = await page.evaluate(
    (paths) => Promise.all(paths.map(async (path) => (await (await fetch(path)).arrayBuffer()).byteLength)),
    files.map(([path]) => path),
  );
  expect(sizes).toEqual(files.map(([, bytes]) => bytes.length));
});

test("the tab of the first visit opens a new jar and new panels once the server is gone", async ({ page, site }) => {
  await visit(page, site);
  await site.stop();
  await inspectNewJar(page);
  await expect(reloadButton(page)).toBeHidden();
});

test("what is not part of the app comes from the server each time", async ({ page, site }) => {
  await visit(page, site);
  for (const text of ["first", "second"]) {
    site.deploy(`${FOLDER}files/`, new Map([["a.jar", Buffer.from(text)]]));
    expect(await page.evaluate(async () => (await fetch("files/a.jar")).text())).toBe(text);
  }
});

test("an old tab outlives an update that another tab accepted", async ({ page: old, context, site }) => {
  await visit(old, site);
  const [oldCache] = await cacheNames(old);
  const other = await context.newPage();
  await visit(other, site);
  for (const release of ["second", "third"]) {
    site.deploy(FOLDER, nextRelease(readBuild(), release));
    await checkForUpdate(other);
    await acceptRelease(other, release);
  }
  // No tab runs the second release.
  await expect.poll(() => cacheNames(other)).toHaveLength(2);
  await other.close();
  await site.stop();

  await inspectNewJar(old);
  await expect(old.locator("html")).not.toHaveAttribute("data-release");
  await acceptRelease(old, "third");
  await expect.poll(() => cacheNames(old)).toHaveLength(1);
  expect(await cacheNames(old)).not.toContain(oldCache);
});

test("a release with a file missing is not installed", async ({ page, site }) => {
  await visit(page, site);
  site.deploy(FOLDER, new Map([...nextRelease(readBuild(), "second")].filter(([path]) => !path.includes("scan."))));
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing!;
    await new Promise((changed) => worker.addEventListener("statechange", changed));
    return worker.state;
  });
  expect(outcome).toBe("redundant");
  await expect(reloadButton(page)).toBeHidden();
});

test("updating one copy leaves a copy in another folder working offline", async ({ page, site }) => {
  site.deploy(`${FOLDER}beta/`, readBuild());
  await visit(page, site, `${FOLDER}beta/`);
  await visit(page, site);
  const before = await cacheNames(page);
  site.deploy(FOLDER, nextRelease(readBuild(), "second"));
  await checkForUpdate(page);
  await acceptRelease(page, "second");
  await expect.poll(() => cacheNames(page)).not.toContain(before[1]);
  await site.stop();
  await visit(page, site, `${FOLDER}beta/`);
  await inspectNewJar(page);
});

test("the manifest is valid and its icons have the sizes that it declares", async ({ page, context, site }) => {
  await visit(page, site);
  const { url, errors, data = "" } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data);
  for (const path of [manifest.start_url, manifest.scope, manifest.file_handlers[0].action]) {
    expect(new URL(path, url).href).toBe(site.origin + FOLDER);
  }
  expect(Object.values(manifest.file_handlers[0].accept).flat()).toEqual([".class", ".jar"]);
  const apple = { src: await page.locator("link[rel=apple-touch-icon]").getAttribute("href"), sizes: "180x180" };
  for (const { src, sizes } of [...manifest.icons, apple]) {
    const measured = await page.evaluate(async (path) => {
      const { width, height } = await createImageBitmap(await (await fetch(path)).blob());
      return `${width}x${height}`;
    }, src);
    expect(measured).toBe(sizes);
  }
});

test("opens the files that the system launches it with", async ({ page }) => {
  // Only an installed app gets real launches.
  await page.addInitScript(
    (bytes) => {
      const files = [{ getFile: async () => new File([new Uint8Array(bytes)], "shop.jar") }];
      const setConsumer = (consume: (launch: object) => void): void => consume({ files });
      Object.defineProperty(window, "launchQueue", { value: { setConsumer } });
    },
    [...readFileSync(fixture("samples/shop.jar"))],
  );
  await page.goto("./");
  await expect(page.getByRole("tree")).toContainText("shop.jar");
});

const tryFetch = (url: string): Promise<string> =>
  fetch(url, { mode: "no-cors" }).then(
    () => "sent",
    () => "refused",
  );

test("the policy keeps the page and its workers from another origin", async ({ page, site, pageErrors }) => {
  const other = await startSite();
  try {
    other.deploy("/", new Map(["control", "upload"].map((name) => [name, Buffer.from(name)])));
    site.deploy("/plain/", new Map([["index.html", Buffer.from('<link rel="icon" href="data:,">')]]));
    await page.goto(`${site.origin}/plain/`);
    expect(await page.evaluate(tryFetch, `${other.origin}/control`)).toBe("sent");

    // This page came from the server, so it has only the meta tag.
    await visit(page, site);
    expect(await page.evaluate(tryFetch, `${other.origin}/upload`)).toBe("refused");
    const [worker, response] = await Promise.all([page.waitForEvent("worker"), page.reload()]);
    expect(await worker.evaluate(tryFetch, `${other.origin}/upload`)).toBe("refused");
    expect(other.requests).toEqual(["/control"]);

    const meta = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    expect(response?.headers()["content-security-policy"]).toBe(meta);
    expect(pageErrors.splice(0).filter((error) => !error.includes("Content Security Policy"))).toEqual([]);
  } finally {
    await other.stop();
  }
});
