import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { choose, exportAs, timeTo, TREE, VERDICT, visit, within, firstRow } from "./tab.ts";

const QUERY_PATIENCE_S = 30;
const NULL_CHECK = encodeURIComponent("checkNotNullParameter(Ljava/lang/Object;Ljava/lang/String;)V");

const QUERIES = {
  common: { fragment: "#/search?q=get", grid: "Search results" },
  rare: { fragment: `#/search?q=${encodeURIComponent("Kotlin home does not exist")}`, grid: "Search results" },
  regex: { fragment: `#/search?q=${encodeURIComponent("visit\\w+Alias$")}&regex=1`, grid: "Search results" },
  usages: { fragment: `#/usages?class=kotlin.jvm.internal.Intrinsics&method=${NULL_CHECK}`, grid: "Usages" },
} as const;

export interface Opening {
  readonly tree: number;
  readonly verdict: number;
  readonly report: number;
  /** How many classes the report counts. */
  readonly classes: number;
}

interface Report {
  readonly sources: readonly { readonly majors: Record<string, number> }[];
}

/** Chooses the input, and asks for the report as soon as the verdict shows. */
export async function openAndReport(page: Page, input: string): Promise<Opening> {
  const [tree, verdict] = await Promise.all([timeTo(page, TREE), timeTo(page, VERDICT), choose(page, input)]);
  const { time, path } = await exportAs(page, "^Report");
  const { sources }: Report = JSON.parse(readFileSync(path, "utf8"));
  const classes = sources.flatMap(({ majors }) => Object.values(majors)).reduce((sum, count) => sum + count, 0);
  return { tree, verdict, report: time, classes };
}

/** From the Overview to the first row, and back. NaN if no row comes. */
export async function timeQuery(page: Page, name: keyof typeof QUERIES): Promise<number> {
  const { fragment, grid } = QUERIES[name];
  const time = await within(QUERY_PATIENCE_S, fragment, visit(page, fragment, firstRow(grid))).catch((error) => {
    console.error(String(error));
    return NaN;
  });
  await page.evaluate((sight) => {
    location.hash = "#/";
    return window.probe.shown(sight);
  }, VERDICT);
  return time;
}
