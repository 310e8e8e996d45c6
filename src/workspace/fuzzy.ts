/** Matches a typed query against internal class names. It keeps nothing for each name, as there may be a million. */

export interface FuzzyMatch {
  /** Higher is better. */
  readonly score: number;
  readonly matched: readonly number[];
}

const TIER = { exact: 7, prefix: 6, humps: 5, substring: 4, scattered: 2, inPackage: 3, anywhere: 1 } as const;
const TIER_SIZE = 1e6;
const MAX_QUERY = 200;

/** Unlike `toLowerCase` alone, this keeps every offset: "İ" would become two characters. */
function fold(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length ? lower : text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function run(start: number, length: number): number[] {
  return Array.from({ length }, (_, at) => start + at);
}

function subsequence(query: string, text: string, from: number, end: number): number[] | undefined {
  const matched: number[] = [];
  for (let at = 0, next = from; at < query.length; at++) {
    next = text.indexOf(query.charAt(at), next);
    if (next < 0 || next >= end) return undefined;
    matched.push(next++);
  }
  return matched;
}

function startsWord(name: string, lower: string, at: number): boolean {
  return name[at] !== lower[at] || "/$_".includes(name.charAt(at - 1)) || /^\D\d/.test(name.slice(at - 1, at + 1));
}

/** Each character either follows the one before or starts a word: "NPE" and "NuPoEx" for NullPointerException. */
function humps(query: string, name: string, lower: string, from: number): number[] | undefined {
  const matched: number[] = [];
  const deadEnds = new Set<number>();
  const extend = (next: number): boolean => {
    if (matched.length === query.length) return true;
    const state = next * MAX_QUERY + matched.length;
    if (deadEnds.has(state)) return false;
    const wanted = query.charAt(matched.length);
    for (let at = lower.indexOf(wanted, next); at >= 0; at = lower.indexOf(wanted, at + 1)) {
      if (at !== next && !startsWord(name, lower, at)) continue;
      matched.push(at);
      if (extend(at + 1)) return true;
      matched.pop();
    }
    deadEnds.add(state);
    return false;
  };
  return extend(from) ? matched : undefined;
}

type Tiered = readonly [tier: number, matched: number[]];

function matchSimpleName(query: string, name: string, lower: string, start: number): Tiered | undefined {
  if (lower.startsWith(query, start)) {
    return [start + query.length === name.length ? TIER.exact : TIER.prefix, run(start, query.length)];
  }
  const scattered = subsequence(query, lower, start, name.length);
  if (!scattered) return undefined;
  const byHumps = name.length <= 1000 ? humps(query, name, lower, start) : undefined;
  if (byHumps) return [TIER.humps, byHumps];
  const at = lower.indexOf(query, start);
  return at < 0 ? [TIER.scattered, scattered] : [TIER.substring, run(at, query.length)];
}

function matchText(query: string, lower: string, end: number): Tiered | undefined {
  const at = end < query.length ? -1 : lower.lastIndexOf(query, end - query.length);
  if (at >= 0) return [TIER.inPackage, run(at, query.length)];
  const scattered = subsequence(query, lower, 0, end);
  return scattered && [TIER.anywhere, scattered];
}

/** A quick test that the query's characters come in order. Each step has one way to match, so it cannot blow up. */
function inOrder(query: string): RegExp {
  const units = query.split("").map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return new RegExp(`^${units.map((unit) => `[^${unit}]*${unit}`).join("")}`, "i");
}

/** What follows the query's last dot is matched against the simple name, and what precedes it against the package. */
export function fuzzyMatcher(typed: string): (name: string) => FuzzyMatch | undefined {
  const cleaned = typed.replace(/\s+/g, "").replace(/\.class$/, "");
  const query = fold(cleaned.slice(0, MAX_QUERY).replaceAll(".", "/"));
  const split = query.lastIndexOf("/") + 1;
  const [packageQuery, simpleQuery] = [query.slice(0, split), query.slice(split)];
  const possible = inOrder(query);
  return (name) => {
    if (!possible.test(name)) return undefined;
    const lower = fold(name);
    const start = name.lastIndexOf("/") + 1;
    const simple = matchSimpleName(simpleQuery, name, lower, start);
    const inPackage = simple && matchText(packageQuery, lower, start);
    const found: Tiered | undefined =
      simple && inPackage ? [simple[0], [...inPackage[1], ...simple[1]]] : matchText(query, lower, name.length);
    if (!found) return undefined;
    const [tier, matched] = found;
    // Within a tier: an unbroken package, a match from the first letter, an outer class, and then short names.
    const penalty =
      (inPackage?.[0] === TIER.anywhere ? 100_000 : 0) +
      (simple?.[1][0] === start ? 0 : 50_000) +
      (name.includes("$", start) ? 20_000 : 0) +
      Math.min(name.length - start, 199) * 100 +
      Math.min(start, 99);
    return { score: tier * TIER_SIZE - penalty, matched };
  };
}
