import { unzipSync } from "fflate";
import { execFileSync, spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { listenNear } from "../bin/listen.ts";
import { blobOf } from "../src/archive/file-part.ts";
import { unpackParcel } from "../src/ui/launcher/parcel.ts";
import { expect, fixture, test } from "./support/index.ts";

test.describe.configure({ mode: "default" });

const SHOP = fixture("samples/shop.jar");
const running: ChildProcess[] = [];
let scratch: string;
let installed: string;
let command: string;

// Every test runs the packed command, installed away from the checkout and its node_modules.
test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "classlens-"));
  const staged = join(scratch, "staged");
  cpSync(process.env.E2E_PORT ? `.cache/e2e-${process.env.E2E_PORT}/dist` : "dist", join(staged, "dist"), {
    recursive: true,
  });
  cpSync("lib", join(staged, "lib"), { recursive: true });
  // Without its scripts, packing takes the build under test and does not make another.
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  writeFileSync(join(staged, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const npm = (...args: string[]): string =>
    execFileSync("npm", args, { cwd: scratch, encoding: "utf8", stdio: "pipe" });
  npm("install", "--global", "--offline", "--prefix", scratch, `./${npm("pack", staged).trim()}`);
  rmSync(staged, { recursive: true });
  installed = join(scratch, "lib/node_modules/classlens");
  command = join(scratch, "bin/classlens");
});
test.afterEach(() => running.splice(0).forEach((child) => child.kill()));
test.afterAll(() => rmSync(scratch, { recursive: true }));

async function launch(...paths: string[]): Promise<URL> {
  const child = spawn(command, ["--port", "0", "--no-open", ...paths], { stdio: ["ignore", "pipe", "inherit"] });
  running.push(child);
  return new URL(/http:\S+/.exec(String(await once(child.stdout, "data")))![0]);
}

function write(path: string, content: string | Uint8Array): string {
  const file = join(scratch, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

/** Unlike fetch, this sends the path and the Host header as they are. */
async function statusOf({ hostname, port }: URL, path: string, host = hostname): Promise<number> {
  const [response] = await once(get({ hostname, port, path, headers: { host } }), "response");
  return response.resume().statusCode;
}

test("the printed address opens the named files and folders, and then drops its token", async ({ page }) => {
  const odd = write("a b#%20?é&.jar", readFileSync(fixture("samples/one-stray.jar")));
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(SHOP))))
    if (!name.endsWith("/")) write(`classes/${name}`, bytes);
  await page.goto((await launch(odd, join(scratch, "classes"))).href);
  await expect(page.getByRole("heading", { name: /^Needs Java/ })).toBeVisible();
  await expect(page.getByRole("treeitem", { name: "a b#%20?é&.jar" })).toBeVisible();
  expect(new URL(page.url()).search).toBe("");
  await page.goto(new URL("#/class/shop.Cart", page.url()).href);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Cart");
});

test("an address from an earlier run says so", async ({ page, pageErrors }) => {
  await page.goto(new URL("?launch=stale", await launch(SHOP)).href);
  await expect(page.getByRole("alert")).toContainText("earlier run of the launcher");
  expect(pageErrors.splice(0)).toEqual([expect.stringContaining("403")]);
});

test("a folder gives its classes and archives with their times, and no secret or link target", async () => {
  const large = Uint8Array.from({ length: 3_000_001 }, (_, at) => at % 251);
  utimesSync(write("home/caches/A.class", "first"), 1e9, 1e9);
  write("home/caches/large.jar", large);
  write("home/z/Empty.class", "");
  symlinkSync(write("home/gradle.properties", "password=hunter2"), join(scratch, "home/inner.jar"));
  symlinkSync(write("outside/secret.jar", "hunter2"), join(scratch, "home/outer.jar"));
  symlinkSync(join(scratch, "outside"), join(scratch, "home/linked"));
  const url = await launch(join(scratch, "home"));
  const parcel = await (await fetch(new URL(`launched/0${url.search}`, url))).blob();
  expect((await parcel.text()).includes("hunter2")).toBe(false);
  const files = new Map((await unpackParcel(parcel)).files.map(({ path, file }) => [path, file]));
  expect([...files.keys()].toSorted()).toEqual([
    "caches/A.class",
    "caches/large.jar",
    "gradle.properties",
    "z/Empty.class",
  ]);
  expect(await blobOf(files.get("caches/A.class")!).text()).toBe("first");
  expect(files.get("caches/A.class")!.lastModified).toBe(1e12);
  expect(Buffer.from(await blobOf(files.get("caches/large.jar")!).arrayBuffer()).equals(large)).toBe(true);
});

test("a file deleted after the launch is named, and the rest opens", async ({ page }) => {
  const gone = write("gone.jar", "");
  const url = await launch(gone, SHOP);
  rmSync(gone);
  await page.goto(url.href);
  await expect(page.getByRole("alert")).toContainText("could not read gone.jar");
  await expect(page.getByRole("heading", { name: /^Needs Java 17/ })).toBeVisible();
});

test("a wrong token, host, method or path is refused", async () => {
  const url = await launch(SHOP);
  const file = `/launched/0${url.search}`;
  expect(await statusOf(url, file, `localhost:${url.port}`)).toBe(200);
  for (const path of ["/launched/", "/launched/0", `/launched/0?launch=${"%C3%A9".repeat(48)}`, `${file}0`])
    expect(await statusOf(url, path), path).toBe(403);
  for (const host of ["evil.example", "localhost.evil.example", "127.0.0.1.evil.example"])
    expect([await statusOf(url, file, host), await statusOf(url, "/", host)], host).toEqual([403, 403]);
  for (const path of ["/../package.json", "/%2e%2e/package.json", "/%", "//", "/launched/1", "/launched/length"])
    expect(await statusOf(url, path + url.search), path).toBe(404);
  expect((await fetch(url, { method: "POST" })).status).toBe(405);
});

test("a worker's script carries the page's policy", async () => {
  const url = await launch();
  const worker = readdirSync(join(installed, "dist/assets")).find((name) => name.startsWith("workspace.worker"));
  const { headers } = await fetch(new URL(`assets/${worker}`, url), { method: "HEAD" });
  expect(headers.get("Content-Security-Policy")).toMatch(/connect-src 'self'.*frame-ancestors 'none'/);
  expect(headers.get("Content-Type")).toContain("text/javascript");
  expect(headers.get("X-Content-Type-Options")).toBe("nosniff");
  expect((await fetch(url)).headers.get("Cache-Control")).toBe("no-cache");
});

test("the packed licences cover the package that opens a browser, and its dependencies", () => {
  const { dependencies } = JSON.parse(readFileSync("node_modules/open/package.json", "utf8"));
  const bundled = ["open", ...Object.keys(dependencies)];
  const licences = readFileSync(join(installed, "dist/licences.txt"), "utf8");
  expect(bundled.filter((name) => !licences.includes(`=\n${name} `))).toEqual([]);
});

test("a mistake on the command line gets one line and a failing status", async () => {
  const { port } = await launch();
  for (const [args, message] of [
    [["--", "-missing.jar"], "-missing.jar does not exist."],
    [["--prot", "1"], "Unknown option --prot."],
    [["--port"], "--port needs a number"],
    [["--port=65536"], 'not "65536"'],
    [["--port", port], `Port ${port} is in use.`],
  ] as const) {
    const { status, stderr } = spawnSync(command, ["--no-open", ...args], {
      encoding: "utf8",
      env: { ...process.env, NODE_NO_WARNINGS: "1" },
    });
    expect([status, ...stderr.trim().split("\n")]).toEqual([1, expect.stringContaining(message)]);
  }
});

test("a busy preferred port gives way to another", async () => {
  const busy = Number((await launch()).port);
  const server = createServer();
  const port = await listenNear(server, busy);
  expect(server.address()).toMatchObject({ address: "127.0.0.1", port });
  expect(port).not.toBe(busy);
  server.close();
});

test("without a browser the launcher says so and keeps serving", async () => {
  test.skip(process.platform !== "linux", "Only on Linux does an empty PATH hide the browser.");
  const child = spawn(process.execPath, [command, "--port", "0"], { env: { PATH: "" } });
  running.push(child);
  const [output, errors] = await Promise.all([once(child.stdout, "data"), once(child.stderr, "data")]);
  expect(String(errors)).toContain("Could not start a browser");
  expect((await fetch(/http:\S+/.exec(String(output))![0])).status).toBe(200);
});
