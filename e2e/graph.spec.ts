// Offsets are those that `javap -c` prints for the fixtures.
import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { branches, classWithCode, nops } from "../src/views/graph/test-support.ts";
import { expect, test } from "./support/index.ts";
import { grid, openClassAt, selectedRow } from "./support/panel.ts";

const graph = (page: Page): Locator => page.getByRole("listbox", { name: "Control-flow graph" });
const selected = (page: Page): Locator => graph(page).getByRole("option", { selected: true });

function show(page: Page, name: string, method: string, rest: string = ""): Promise<void> {
  return openClassAt(page, "classes/java.jar", `demo.${name}?view=graph&method=${encodeURIComponent(method)}${rest}`);
}

async function showBuilt(page: Page, code: number[], name: string = "m"): Promise<void> {
  await page.goto("./");
  const buffer = Buffer.from(classWithCode(code, [], name));
  await page
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "A.class", mimeType: "application/java-vm", buffer });
  await page.getByRole("tab", { name: "Graph" }).click();
}

/** The exported file's text and element names, as an XML parser sees them. */
async function exported(page: Page): Promise<{ source: string; text: string; tags: string[] }> {
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export SVG" }).click();
  const source = await readFile(await (await saved).path(), "utf8");
  return page.evaluate((xml) => {
    const file = new DOMParser().parseFromString(xml, "image/svg+xml");
    const tags = [...new Set([...file.querySelectorAll("*")].map(({ localName }) => localName))].toSorted();
    return { source: xml, text: file.documentElement.textContent, tags };
  }, source);
}

test("shares the selection with the table, and stays on the graph for another method", async ({ page }) => {
  await show(page, "Flow", "loop([I)I");
  await expect(graph(page).getByRole("group")).toHaveCount(7);
  await graph(page)
    .getByRole("option", { name: /if_icmpge/ })
    .click();
  await expect(page.getByRole("complementary", { name: "Details" })).toContainText("if_icmpge");
  await page.keyboard.press("Enter");
  await expect(selected(page)).toContainText("31 iload_1");
  await page.keyboard.press("ArrowDown");
  await expect(page).toHaveURL(/pc=32/);
  await page.getByRole("tab", { name: "Bytecode" }).click();
  await expect(selectedRow(page, "Bytecode")).toContainText("ireturn");
  await page.getByRole("tab", { name: "Graph" }).click();
  await expect(selected(page)).toContainText("32 ireturn");
  await grid(page, "Methods").getByText("guarded").click();
  await expect(graph(page)).toContainText("NumberFormatException | NullPointerException");
});

test("pans, zooms and fits", async ({ page }) => {
  await show(page, "Flow", "strings(Ljava/lang/String;)I");
  const blocks = graph(page).getByRole("group");
  const entry = (): Promise<DOMRect> => blocks.first().evaluate((block) => block.getBoundingClientRect().toJSON());
  const start = await entry();
  await page.mouse.move(start.x + 20, start.y + 30);
  await page.mouse.down();
  await page.mouse.move(start.x + 70, start.y + 60);
  await page.mouse.up();
  expect((await entry()).x).toBeCloseTo(start.x + 50, 0);
  await expect(selected(page)).toHaveCount(0);
  await page.mouse.wheel(0, 30);
  await expect.poll(async () => (await entry()).y).toBeCloseTo(start.y, 0);
  await page.keyboard.press("+");
  expect((await entry()).width).toBeCloseTo(start.width * 1.25, 0);
  await expect(blocks.last()).not.toBeInViewport();
  await page.getByRole("button", { name: "Fit" }).click();
  await expect(blocks.last()).toBeInViewport();
  await expect(blocks.first()).toBeInViewport();
});

test("on a phone, a link's instruction is brought into view", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await show(page, "Flow", "strings(Ljava/lang/String;)I", "&pc=117");
  await expect(selected(page)).toBeInViewport({ ratio: 0.9 });
});

test("a folded block opens for the selected instruction", async ({ page }) => {
  await showBuilt(page, nops(999));
  await graph(page).getByRole("option", { name: "988 more" }).click();
  await expect(selected(page)).toContainText("6 nop");
  await page.goto(page.url().replace("pc=6", "pc=700"));
  await expect(selected(page)).toContainText("700 nop");
  await expect(selected(page)).toBeInViewport();
});

test("a method that is too large leads to the table", async ({ page }) => {
  await showBuilt(page, branches(5000));
  await expect(page.getByText("It has 5,001 basic blocks")).toBeVisible();
  await page.getByRole("link", { name: "Show it in the Bytecode table" }).click();
  await expect(grid(page, "Bytecode")).toContainText("ifeq");
});

test("a layout that never answers is stopped at the time limit", async ({ page }) => {
  await page.clock.install();
  await page.context().route(/layout\.worker/, (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  const started = page.waitForEvent("worker", (worker) => worker.url().includes("layout"));
  await showBuilt(page, nops(1));
  const ended = (await started).waitForEvent("close");
  await page.clock.fastForward(10_000);
  await expect(page.getByText("The layout was stopped after 10 seconds.")).toBeVisible();
  await ended;
});

test("strings stay text in the exported file, which needs nothing else", async ({ page }) => {
  await show(page, "Constants", "loaded()[Ljava/lang/Object;", "&pc=0");
  const { source, text, tags } = await exported(page);
  expect(tags).toEqual(["g", "path", "rect", "svg", "text", "title", "tspan"]);
  for (const literal of ["<img src=x onerror=alert(1)>", "a\\u0000b", "x\\ud800y"]) expect(text).toContain(literal);
  expect(source).not.toMatch(/var\(|url\(|href|class=/);
});

test("names stay text in the exported file", async ({ page }) => {
  await showBuilt(page, nops(1), "<img>&\u0001");
  const { text, tags } = await exported(page);
  expect(text).toContain("<img>&\\u0001");
  expect(tags).not.toContain("parsererror");
});
