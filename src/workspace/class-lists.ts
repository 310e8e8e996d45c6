import type { Catalog } from "./catalog.ts";
import { fuzzyMatcher, type FuzzyMatch } from "./fuzzy.ts";
import { classKey } from "./opened-file.ts";
import type { ClassFilter, ClassList, ClassMatch, ClassRow } from "./protocol.ts";
import type { Entry } from "./source.ts";

export function listClasses(catalog: Catalog, filter: ClassFilter): ClassList {
  const text = filter.text?.trim().toLowerCase() ?? "";
  const key = classKey(text);
  const rows: ClassRow[] = [];
  let total = 0;
  for (const source of catalog.sources) {
    const { label } = source.origin;
    if (filter.source !== undefined && filter.source !== label) continue;
    const wholeSource = label.toLowerCase().includes(text);
    for (const index of source.classes) {
      if (filter.major !== undefined && source.major(index) !== filter.major) continue;
      if (!wholeSource && !classKey(source.shownClassName(index)).toLowerCase().includes(key)) continue;
      if (total++ < filter.limit) rows.push(catalog.classRow({ source, index }));
    }
  }
  return { rows, total };
}

export function findClasses(catalog: Catalog, query: string, limit: number): ClassMatch[] {
  const match = fuzzyMatcher(query);
  const best: (Entry & FuzzyMatch)[] = [];
  let floor = -Infinity;
  const keepBest = (): void => {
    best.sort((a, b) => b.score - a.score);
    best.splice(limit);
    floor = best[limit - 1]?.score ?? floor;
  };
  for (const source of catalog.sources) {
    for (const index of source.classes) {
      const found = match(source.shownClassName(index));
      if (found && found.score > floor && best.push({ source, index, ...found }) > 2 * limit) keepBest();
    }
  }
  keepBest();
  return best.map((hit) => ({ ...catalog.classRow(hit), matched: hit.matched }));
}
