// Names and strings from a file stay text wherever they go. The references are the browser's parsers and markdown-it.
import type { Locator, Page } from "@playwright/test";
import MarkdownIt from "markdown-it";
import { readFile } from "node:fs/promises";
import type { Address } from "../src/links/address.ts";
import { formatFragment } from "../src/links/fragment.ts";
import { hostileJar, HTML, INHERITED, MAPPING, MIXED, NAMES } from "./support/hostile.ts";
import { download, expect, test } from "./support/index.ts";
import { clipboardText, grid } from "./support/panel.ts";

test.use({ viewport: { width: 1600, height: 1200 }, permissions: ["clipboard-read", "clipboard-write"] });

const OLD = `${HTML}\u202e.jar`;
const NEW = "__proto__";
/** What hides or reorders text, and what an object or a function turns into. */
const UNFIT = /(?![\t\n])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\uffff]|\[object |\[native code/u;

function pick(page: Page, ...files: [name: string, content: Buffer | string][]): Promise<void> {
  const picked = files.map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) }));
  return page.locator("input[type=file]").first().setInputFiles(picked);
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await pick(page, [OLD, hostileJar(61, "a")], [NEW, hostileJar(65, "b")]);
  await expect(page.getByRole("heading", { name: /^Needs Java 21.* in __proto__$/ })).toBeVisible();
});

async function go(page: Page, address: Address): Promise<void> {
  await page.evaluate((hash) => (location.hash = hash), formatFragment(address));
}

function classAt(name: string, view: Extract<Address, { page: "class" }>["view"]): Address {
  return { page: "class", name: name.replaceAll("/", "."), view, method: `${name}(I)V` };
}

/** Waits until `place` shows the text as it is, and then looks over the whole page. */
async function expectAsText(place: Locator, text: string = HTML): Promise<void> {
  await expect(place).toContainText(text);
  const { injected, texts } = await place.page().evaluate(() => ({
    injected: document.querySelectorAll("img[src=x], [onerror], body script, a[href*='//x'], a[href^=javascript]")
      .length,
    texts: [...document.querySelectorAll("*")].flatMap((element) => [
      ...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
      ...["title", "aria-label"].flatMap((name) => element.getAttribute(name) ?? []),
    ]),
  }));
  expect(injected).toBe(0);
  expect(texts.filter((one) => UNFIT.test(one))).toEqual([]);
}

async function expectEveryView(page: Page, name: string, text: string): Promise<void> {
  const panel = page.getByRole("tabpanel");
  for (const [view, place] of [
    ["class", panel.getByRole("grid")],
    ["pool", grid(page, "Constant pool")],
    ["bytecode", grid(page, "Bytecode")],
    ["kotlin", grid(page, "Kotlin declarations")],
    ["hex", panel.filter({ hasText: "this_class" })],
    ["javap", panel.getByRole("grid").filter({ hasText: "invokestatic" })],
    ["graph", panel.getByRole("listbox", { name: "Control-flow graph" })],
    ["source", panel.getByRole("grid").filter({ hasText: "public class" })],
  ] as const) {
    await go(page, classAt(name, view));
    await expectAsText(place, text);
  }
}

test("markup and hidden characters stay text in every view of a class", async ({ page }) => {
  await expectEveryView(page, MIXED, String.raw`a\u202eb`);
});

test("__proto__ is an ordinary name in every view of a class, and in an address", async ({ page }) => {
  await expectEveryView(page, "__proto__", "__proto__");
  for (const name of INHERITED) {
    await page.goto(`./#/class/${name}.${name}?${name}=1&row=${name}&switches=${name}&view=${name}`);
    await expectAsText(page.getByRole("tabpanel").getByRole("grid"), `${name}.${name}`);
    await go(page, { page: "home", target: { kotlin: name, gradle: name, agp: name } });
    await expectAsText(page.getByRole("main"), `Gradle ${name}`);
  }
});

test("names stay text in the pages about all files, in a mapping and among the recent files", async ({ page }) => {
  await expectAsText(page.getByRole("tree"));
  for (const [address, place] of [
    [{ page: "home", target: { java: 8 } }, grid(page, "Problems")],
    [{ page: "search", q: "onerror" }, grid(page, "Search results")],
    [{ page: "entry", path: "META-INF/MANIFEST.MF" }, page.getByRole("row").filter({ hasText: "__proto__: " })],
    [{ page: "usages", string: MIXED }, page.getByRole("grid")],
    [{ page: "entry", path: "text/__proto__" }, page.getByRole("row").filter({ hasText: /^1<img/ })],
    [{ page: "compare", class: MIXED.replaceAll("/", ".") }, grid(page, "Changed members")],
  ] as const) {
    await go(page, address);
    await expectAsText(place);
  }
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("dialog").getByRole("combobox").fill("onerror");
  await expectAsText(page.getByRole("dialog").getByRole("listbox"));
  await page.keyboard.press("Escape");

  await pick(page, ["constructor", MAPPING], [`${HTML}\u202e.class`, "no class"]);
  await expectAsText(page.getByRole("alert").filter({ hasText: ".class" }));
  await go(page, classAt("constructor", "bytecode"));
  await expectAsText(grid(page, "Bytecode"), String.raw`<b>\u202e`);
  await go(page, classAt("toString", "bytecode"));
  await expectAsText(grid(page, "Bytecode"), "__proto__(int)");

  const tab = await page.context().newPage();
  await tab.goto("./");
  for (const name of [HTML, NEW]) await expectAsText(tab.getByRole("region", { name: "Recent files" }), name);
});

async function saved(page: Page, button: string): Promise<{ name: string; text: string }> {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button }).click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}

test("the saved graph is XML with nothing but shapes and text, and downloads have plain names", async ({ page }) => {
  await go(page, classAt(MIXED, "graph"));
  const { name, text } = await saved(page, "Export SVG");
  expect(name).toMatch(/^\w[\w.-]{1,220}\.svg$/);
  const { tags, attributes, content } = await page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, "image/svg+xml").documentElement;
    const all = [root, ...root.querySelectorAll("*")];
    return {
      tags: all.map((one) => one.localName),
      attributes: all.flatMap((one) => one.getAttributeNames()),
      content: root.textContent,
    };
  }, text);
  expect(tags.filter((tag) => !/^(svg|title|g|rect|path|line|polygon|text|tspan)$/.test(tag))).toEqual([]);
  expect(attributes.filter((attribute) => /^on|href/.test(attribute))).toEqual([]);
  expect(content).toContain("</text><script>");
  expect(content).not.toMatch(UNFIT);

  for (const [entry, expected] of [
    ["CON", /^_CON(\.\w+)?$/],
    ["../../up", /^up(\.\w+)?$/],
    ["é".repeat(5000), /^[é_]{9,110}(\.\w+)?$/],
  ] as const) {
    await go(page, { page: "entry", path: `text/${entry}` });
    await expect(page.getByRole("heading", { level: 1 })).toContainText(entry.slice(-2));
    expect((await saved(page, "Save to disk")).name).toMatch(expected);
  }
});

test("the Markdown report renders names only as code, each in its own cell", async ({ page }) => {
  await go(page, { page: "home", target: { java: 8, kotlin: "[k](//x)`|" } });
  await page.getByRole("button", { name: "Copy report as Markdown" }).click();
  await expect.poll(() => clipboardText(page)).toContain("Classlens report");
  const markdown = await clipboardText(page);
  const tokens = new MarkdownIt({ html: true, linkify: true }).parse(markdown, {});
  const inline = tokens.flatMap(({ children }) => children ?? []);
  const textOf = (kind: string): string => inline.flatMap(({ type, content }) => (type === kind ? content : [])).join();
  expect(new Set(inline.map(({ type }) => type))).toEqual(
    new Set(["text", "code_inline", "strong_open", "strong_close"]),
  );
  expect(tokens.filter(({ type }) => /html|fence|list|quote/.test(type))).toEqual([]);
  expect(textOf("text")).not.toMatch(/[@#<`|\\]/);
  for (const name of [HTML, "<script>", "[a](javascript:alert(1))", "@me", "**b**", ...INHERITED])
    expect(textOf("code_inline")).toContain(name);
  expect(markdown).not.toMatch(UNFIT);
});

test("no cell that is copied for a spreadsheet is a formula, or spills into the next", async ({ page }) => {
  await go(page, { page: "search", q: ".", regex: true, kinds: "field" });
  await expect(grid(page, "Search results")).toContainText("=cmd|");
  await page.getByRole("button", { name: /^Copy/ }).click();
  await expect.poll(() => clipboardText(page)).toContain("\n'=cmd|");
  const [header = [], ...rows] = (await clipboardText(page)).split("\n").map((line) => line.split("\t"));
  expect(rows.length).toBeGreaterThan(NAMES.length);
  expect(rows.filter((cells) => cells.length !== header.length)).toEqual([]);
  // A cell that starts with a quote must be one whole quoted field, as in RFC 4180.
  expect(rows.flat().filter((cell) => /^\s*[=+\-@＝]|\r|^(?!"([^"]|"")*"$)"/.test(cell))).toEqual([]);
});

test("the JSON exports give every name back as it is in the file", async ({ page }) => {
  const { classes } = JSON.parse(await download(page, "Kotlin declarations (JSON)"));
  const declared = classes.flatMap(({ declarations }) => declarations.map(({ name }) => name));
  expect(declared).toEqual(expect.arrayContaining(NAMES));

  const { sources, findings } = JSON.parse(await download(page, "Report (JSON)"));
  expect(sources.map(({ path }) => path)).toEqual(expect.arrayContaining([OLD, NEW, `${NEW}!/__proto__.jar`]));
  const { majors, problems } = sources.find(({ path }) => path === NEW);
  expect(majors).toEqual({ 65: NAMES.length + INHERITED.length });
  expect(problems).toHaveLength(NAMES.length);
  const duplicates = findings.filter(({ kind }) => kind === "duplicate-class").map(({ subject }) => subject);
  expect(duplicates).toEqual(expect.arrayContaining([HTML, ...INHERITED]));
});
