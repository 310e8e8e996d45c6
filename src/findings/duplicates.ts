/** Classes and packages that are in more than one place. */
import { crc32 } from "../archive/crc32.ts";
import { LIMITS } from "../archive/limits.ts";
import type { Finding, Where } from "../compat/finding.ts";
import type { Entry, Source } from "../workspace/source.ts";
import { readWhole, sizeAt } from "../workspace/store.ts";
import { packageOf } from "./linkage/subject.ts";
import { isDescriptor } from "./versions-groups.ts";

type Copies = [Entry, ...Entry[]];

const READS_AT_ONCE = 64;

function whereOf({ source, index }: Entry): Where {
  return { source: source.origin.id, entry: index };
}

/** Within one source, copies in different folders (`debug/`, `release/`) are never on one class path. */
function compete(a: Entry, b: Entry): boolean {
  return a.source !== b.source || a.source.guessedName(a.index) === b.source.guessedName(b.index);
}

function copiesByName(sources: readonly Source[]): Map<string, Copies> {
  const byName = new Map<string, Copies>();
  for (const source of sources) {
    for (const index of source.classes) {
      const name = source.className(index);
      if (source.major(index) === 0 || source.isVersioned(index) || isDescriptor(name)) continue;
      const entry = { source, index };
      const copies = byName.get(name);
      if (!copies) byName.set(name, [entry]);
      else if (compete(copies[0], entry)) copies.push(entry);
    }
  }
  return byName;
}

/** Undefined for a file that can no longer be read. */
async function checksum({ source: { store }, index }: Entry): Promise<number | undefined> {
  if (store.kind === "zip") return store.zip.crcs[index];
  return readWhole(store, index, LIMITS.classBytes, "a class").then(
    ({ bytes }) => crc32(bytes),
    () => undefined,
  );
}

async function differing([first, ...others]: Copies): Promise<Entry | undefined> {
  const size = sizeAt(first.source.store, first.index);
  const resized = others.find(({ source, index }) => sizeAt(source.store, index) !== size);
  if (resized) return resized;
  const [own, ...sums] = await Promise.all([first, ...others].map(checksum));
  return others.find((_, at) => own === undefined || sums[at] !== own);
}

async function duplicate([name, copies]: readonly [string, Copies]): Promise<Finding> {
  const [first, second = first] = copies;
  const different = await differing(copies);
  const other = different ?? second;
  const { label } = first.source.origin;
  const places =
    other.source === first.source ? `twice in ${label}` : `in both ${label} and ${other.source.origin.label}`;
  const more = copies.length > 2 ? ` (${copies.length} copies in all)` : "";
  const outcome = different
    ? "The copies differ, and only one of them loads from a class path."
    : "The copies are identical.";
  return {
    kind: "duplicate-class",
    severity: different ? "warning" : "note",
    subject: name,
    message: `${name.replaceAll("/", ".")} is ${places}${more}. ${outcome}`,
    facts: copies.length > 2 ? { identical: !different, count: copies.length } : { identical: !different },
    where: whereOf(first),
    other: whereOf(other),
  };
}

/** A package that holds a duplicate is left to that finding: it is most often two releases of one library. */
function splitPackages(sources: readonly Source[], byName: ReadonlyMap<string, Copies>): Finding[] {
  const homes = new Map<string, Map<Source, Entry>>();
  const duplicated = new Set<string>();
  for (const [name, copies] of byName) {
    const [entry] = copies;
    const key = packageOf(name);
    if (copies.some(({ source }) => source !== entry.source)) duplicated.add(key);
    // Loose classes of one package were only dropped one by one.
    if (key === "" || entry.source.origin.kind === "class") continue;
    const home = homes.get(key) ?? new Map<Source, Entry>();
    if (!home.has(entry.source)) homes.set(key, home.set(entry.source, entry));
  }
  const modules = new Set(
    sources.filter((source) => source.classes.some((index) => source.exemption(index) === "module-info")),
  );
  return [...homes].flatMap(([name, home]): Finding[] => {
    const entries = [...home.values()];
    const inModules = entries.filter(({ source }) => modules.has(source));
    const matters = inModules.length > 1;
    const [first, second] = matters ? inModules : entries;
    if (!first || !second || duplicated.has(name)) return [];
    // What a war or a Boot jar carries is always on the class path.
    if (!matters && entries.some(({ source }) => source.origin.parent?.source.origin.kind === "archive")) return [];
    const outcome = matters
      ? "Both are modules, so they cannot be on one module path."
      : "That works on the class path, but not on the module path.";
    return [
      {
        kind: "split-package",
        severity: matters ? "warning" : "note",
        subject: name,
        message: `Package ${name.replaceAll("/", ".")} has classes in both ${first.source.origin.label} and ${second.source.origin.label}. ${outcome}`,
        facts: { count: entries.length },
        where: whereOf(first),
        other: whereOf(second),
      },
    ];
  });
}

export async function duplicateFindings(sources: readonly Source[]): Promise<Finding[]> {
  const byName = copiesByName(sources);
  const shared = [...byName].filter(([, copies]) => copies.length > 1);
  const found: Finding[] = [];
  for (let at = 0; at < shared.length; at += READS_AT_ONCE) {
    found.push(...(await Promise.all(shared.slice(at, at + READS_AT_ONCE).map(duplicate))));
  }
  return sources.length > 1 ? found.concat(splitPackages(sources, byName)) : found;
}
