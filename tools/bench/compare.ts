import { KOTLIN } from "../inputs.ts";
import { kotlinJar } from "./jars.ts";
import type { Served } from "./site.ts";
import { choose, firstRow, inFreshTab, timeTo, visit } from "./tab.ts";
import { amount, markdown, medianOf, repeat, verdict } from "./table.ts";

const MUST = 2;
const INDEXED = { selector: "span.ellipsis", text: "^[\\d,]+ classes in 2 files$" };
const OLDER = "2.2.21";

export async function benchCompare({ origin }: Served, count: number): Promise<string> {
  const [old, next] = [kotlinJar("kotlin-stdlib", OLDER), kotlinJar("kotlin-stdlib")];
  const runs = await repeat("compare", count, () =>
    inFreshTab(origin, async (page) => {
      const [index] = await Promise.all([timeTo(page, INDEXED), choose(page, old, next)]);
      // The Overview's checks use the same worker, and belong to neither figure.
      await timeTo(page, { selector: ".findings-toggle" });
      return { index, compare: await visit(page, "#/compare", firstRow("Changed classes")) };
    }),
  );
  const [index, compare] = [medianOf(runs, "index"), medianOf(runs, "compare")];
  return markdown(
    [`On \`kotlin-stdlib.jar\` ${OLDER} and ${KOTLIN}`, "Median", "Ratio", "Must", "Verdict"],
    [
      ["Both indexed", amount(index, "ms"), "1"],
      ["Compared", amount(compare, "ms"), amount(compare / index, "", 2), String(MUST), verdict(compare / index, MUST)],
    ],
  );
}
