import type { Page } from "@playwright/test";
import { gzipSync } from "node:zlib";
import { kotlinJar, wallTime } from "./jars.ts";
import { watchMemory } from "./memory.ts";
import { openAndReport, timeQuery } from "./opening.ts";
import type { Served } from "./site.ts";
import { choose, firstRow, inFreshTab, longestTask, timeTo, TREE, visit } from "./tab.ts";
import { amount, markdown, medianOf, repeat, taskLength, verdict } from "./table.ts";

const LARGEST_CLASS = `#/class/${encodeURIComponent("org.jetbrains.kotlin.fir.builder.PsiRawFirBuilder$Visitor")}`;

const TIMES = [
  ["tree", "Tree visible", 0.3, 0.15],
  ["verdict", 'Final "Needs Java" verdict', 1.5, 0.5],
  ["report", "Fully indexed, report exported", 4, 1.5],
  ["common", "Search, a common word", 0.25, 0.05],
  ["rare", "Search, a rare string", 0.25, 0.05],
  ["regex", "Search, a regular expression", 0.25, 0.05],
  ["usages", "Usages of a much-used method", 0.25, 0.05],
  ["during", "Largest class, during the scan", 0.25, 0.07],
  ["after", "Largest class, after the scan", 0.25, 0.07],
] as const;

type Run = Record<(typeof TIMES)[number][0] | "unzip" | "task" | "peak" | "settled", number>;

async function openDuringScan(page: Page, jar: string): Promise<{ during: number; task: number }> {
  await Promise.all([timeTo(page, TREE), timeTo(page, { selector: "progress[aria-label=Scan]" }), choose(page, jar)]);
  return { during: await visit(page, LARGEST_CLASS, firstRow("Class")), task: await longestTask(page) };
}

async function runOnce(origin: string, jar: string): Promise<Run> {
  const unzip = wallTime("unzip", ["-tq", jar]);
  const whole = await inFreshTab(origin, async (page, browser) => {
    await longestTask(page);
    const memory = await watchMemory(browser);
    return {
      ...(await openAndReport(page, jar)),
      common: await timeQuery(page, "common"),
      rare: await timeQuery(page, "rare"),
      regex: await timeQuery(page, "regex"),
      usages: await timeQuery(page, "usages"),
      after: await visit(page, LARGEST_CLASS, firstRow("Class")),
      ...(await memory()),
      task: await longestTask(page),
    };
  });
  // In a tab of its own, so that neither opening finds the class or its panel loaded.
  const { during, task } = await inFreshTab(origin, async (page) => {
    await longestTask(page);
    return openDuringScan(page, jar);
  });
  return { ...whole, unzip, during, task: Math.max(task, whole.task) };
}

function gzippedKilobytes(files: readonly (Buffer | undefined)[]): number {
  return files.reduce((sum, file) => sum + (file ? gzipSync(file).length : 0), 0) / 1000;
}

async function scriptsAtStart({ origin, requests, build }: Served): Promise<number> {
  const before = requests.length;
  await inFreshTab(origin, (page) => page.waitForLoadState("networkidle"), "block");
  const scripts = new Set(requests.slice(before).filter((path) => path.endsWith(".js")));
  return gzippedKilobytes([...scripts].map((path) => build.get(path.slice(1))));
}

function limitRow(title: string, value: number, unit: string, must: number, aim: number): string[] {
  const shown = unit === "ms" ? taskLength(value) : amount(value, unit);
  return [title, shown, "", amount(must, unit), amount(aim, unit), verdict(value, must, aim)];
}

export async function benchMain(site: Served, count: number): Promise<string> {
  const jar = kotlinJar("kotlin-compiler");
  const runs = await repeat("main", count, () => runOnce(site.origin, jar));
  const unzip = medianOf(runs, "unzip");
  const times = TIMES.map(([key, title, must, aim]) => {
    const time = medianOf(runs, key);
    const ratio = time / unzip;
    return [title, amount(time, "ms"), amount(ratio, "U", 2), `${must} U`, `${aim} U`, verdict(ratio, must, aim)];
  });
  return markdown(
    ["On `kotlin-compiler.jar`", "Median", "Ratio", "Must", "Aim", "Verdict"],
    [
      ["`unzip -tq`", amount(unzip, "ms"), "1 U"],
      ...times,
      limitRow("Longest main-thread task", medianOf(runs, "task"), "ms", 100, 50),
      limitRow("Memory over the idle page, peak", medianOf(runs, "peak"), "MB", 400, 200),
      limitRow("Memory over the idle page, settled", medianOf(runs, "settled"), "MB", 400, 200),
      limitRow("JavaScript before a file is opened, gzipped", await scriptsAtStart(site), "KB", 200, 130),
      ["All files, stored later for offline use, gzipped", amount(gzippedKilobytes([...site.build.values()]), "KB")],
    ],
  );
}
