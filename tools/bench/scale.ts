import { kotlinJar } from "./jars.ts";
import { watchMemory } from "./memory.ts";
import { openAndReport, timeQuery } from "./opening.ts";
import type { Served } from "./site.ts";
import { inFreshTab } from "./tab.ts";
import { amount, markdown, medianOf, repeat, verdict } from "./table.ts";
import { COPIES, tenfold } from "./tenfold.ts";

const MAX_GROWTH = 12;

const ROWS = [
  ["tree", "Tree visible", "ms"],
  ["verdict", "Final verdict", "ms"],
  ["report", "Report exported", "ms"],
  ["rare", "Search, a rare string", "ms"],
  ["usages", "Usages", "ms"],
  ["peak", "Memory, peak", "MB"],
  ["settled", "Memory, settled", "MB"],
] as const;

type Run = Record<(typeof ROWS)[number][0] | "classes", number>;

function measure(origin: string, input: string): Promise<Run> {
  return inFreshTab(origin, async (page, browser) => {
    const memory = await watchMemory(browser);
    const opening = await openAndReport(page, input);
    const queries = { rare: await timeQuery(page, "rare"), usages: await timeQuery(page, "usages") };
    return { ...opening, ...queries, ...(await memory()) };
  });
}

export async function benchScale({ origin }: Served, count: number): Promise<string> {
  const inputs = tenfold();
  const runs = await repeat("scale", count, async () => {
    const single = await measure(origin, kotlinJar("kotlin-compiler"));
    const archive = await measure(origin, inputs.archive);
    const folder = await measure(origin, inputs.folder);
    for (const { classes } of [archive, folder]) {
      const expected = single.classes * COPIES;
      if (classes !== expected) throw new Error(`The report counts ${classes} classes of ${expected}.`);
    }
    return { single, archive, folder };
  });
  const rows = ROWS.map(([key, title, unit]) => {
    const figure = (input: "single" | "archive" | "folder"): number =>
      medianOf(
        runs.map((run) => run[input]),
        key,
      );
    const single = figure("single");
    const large = [figure("archive"), figure("folder")];
    const cells = large.flatMap((value) => [amount(value, unit), amount(value / single, "×", 1)]);
    return [title, amount(single, unit), ...cells, `${MAX_GROWTH} ×`, verdict(Math.max(...large) / single, MAX_GROWTH)];
  });
  return markdown(
    ["Ten times the size", "One jar", "One archive", "Growth", "1,000 jars", "Growth", "Must", "Verdict"],
    rows,
  );
}
