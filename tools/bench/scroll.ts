import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Assembler, u4 } from "../conformance/javap-assembler.ts";
import { CACHE, type Served } from "./site.ts";
import { choose, firstRow, inFreshTab, longestTask, timeTo, visit } from "./tab.ts";
import { amount, markdown, median, medianOf, repeat, taskLength, verdict } from "./table.ts";

const LIMIT = 65_535;
const STALL_MS = 100;

const VIEWS = [
  { title: "65,535-byte method", grid: "Bytecode", query: "view=bytecode&method=run()V" },
  { title: "65,535-entry pool", grid: "Constant pool", query: "view=pool" },
] as const;

type Run = Record<"rows" | "open" | "task" | "typical" | "worst", number>;

function writeHugeClass(): string {
  const assembler = new Assembler();
  // iconst_0, ifeq past the next two, iconst_1, pop: many rows, and a jump to draw for every four.
  const block = [0x03, 0x99, 0, 5, 0x04, 0x57];
  const blocks = Array.from({ length: Math.floor(LIMIT / block.length) }, () => block).flat();
  const code = [...blocks, ...Array.from({ length: LIMIT - 1 - blocks.length }, () => 0), 0xb1];
  const method = assembler.member(0x09, "run", "()V", assembler.code(code));
  assembler.named("Huge");
  let last = assembler.named("java/lang/Object");
  while (last < LIMIT - 1) last = assembler.constant(3, u4(last));
  mkdirSync(CACHE, { recursive: true });
  const path = join(CACHE, "Huge.class");
  writeFileSync(path, assembler.finish("Huge", { major: 49, methods: [method] }));
  return path;
}

/** Runs in the page. Scrolls as a wheel does, then as a drag of the scroll bar to the end does. */
async function scrollThrough(label: string): Promise<{ frames: number[]; rows: number }> {
  const steps = 90;
  const grid = document.querySelector(`[role=grid][aria-label="${label}"]`);
  if (!grid) throw new Error(`There is no table called ${label}.`);
  const frames: number[] = [];
  await new Promise(requestAnimationFrame);
  for (const distance of [120, grid.scrollHeight / steps]) {
    for (let step = 0; step < steps; step++) {
      const start = performance.now();
      grid.scrollTop += distance;
      await new Promise(requestAnimationFrame);
      frames.push(performance.now() - start);
    }
  }
  const lastRow = grid.getAttribute("aria-rowcount");
  await window.probe.shown({ selector: `[aria-label="${label}"] [aria-rowindex="${lastRow}"]` });
  return { frames, rows: Number(lastRow) - 1 };
}

function measure(origin: string, file: string, { grid, query }: (typeof VIEWS)[number]): Promise<Run> {
  return inFreshTab(origin, async (page) => {
    await longestTask(page);
    await Promise.all([timeTo(page, firstRow("Class")), choose(page, file)]);
    const open = await visit(page, `#/class/Huge?${query}`, firstRow(grid));
    const task = await longestTask(page);
    const { frames, rows } = await page.evaluate(scrollThrough, grid);
    return { rows, open, task, typical: median(frames), worst: Math.max(...frames) };
  });
}

export async function benchScroll({ origin }: Served, count: number): Promise<string> {
  const file = writeHugeClass();
  const rows: string[][] = [];
  for (const view of VIEWS) {
    const runs = await repeat(view.title, count, () => measure(origin, file, view));
    const task = medianOf(runs, "task");
    const worst = medianOf(runs, "worst");
    rows.push([
      view.title,
      amount(medianOf(runs, "rows"), ""),
      amount(medianOf(runs, "open"), "ms"),
      taskLength(task),
      amount(medianOf(runs, "typical"), "ms"),
      amount(worst, "ms"),
      amount(STALL_MS, "ms"),
      verdict(Math.max(task, worst), STALL_MS),
    ]);
  }
  return markdown(
    ["Scrolling", "Rows", "Opens in", "Longest task", "Median frame", "Worst frame", "Must", "Verdict"],
    rows,
  );
}
