/** From an address to the classes on each side. */
import type { Pair } from "../analysis/compare/resolver.ts";
import { languageLevelOf } from "../compat/kotlin.ts";
import { javaLabel } from "../compat/releases.ts";
import type { CompareChoice } from "../links/address.ts";
import { visible } from "../views/visible.ts";
import type { Catalog } from "../workspace/catalog.ts";
import type { Source } from "../workspace/source.ts";
import type { SideSummary } from "./protocol.ts";

export interface Side {
  readonly source: Source;
  /** The position of the one class that is compared, if it is not all of them. */
  readonly only: number | undefined;
}

export function choicesIn(catalog: Catalog): Source[] {
  return catalog.sources.filter(({ classes }) => classes.length > 0);
}

function sideOf(source: Source, entry: number | undefined): Side {
  if (source.origin.kind === "class") return { source, only: 0 };
  return { source, only: entry !== undefined && source.isClass(entry) ? entry : undefined };
}

/** A side that the address leaves open is the first file opened, or failing that the first nested archive. */
export function sidesFor(catalog: Catalog, choice: CompareChoice): Pair<Side> | undefined {
  const sources = choicesIn(catalog).toSorted((a, b) => Number(!!a.origin.parent) - Number(!!b.origin.parent));
  const pick = (label: string | undefined, taken: string | undefined): Source | undefined =>
    sources.find(({ origin }) => (label === undefined ? origin.label !== taken : origin.label === label));
  const old = pick(choice.old, choice.new);
  const next = pick(choice.new, old?.origin.label);
  if (!old || !next) return undefined;
  return { old: sideOf(old, choice.oldEntry), new: sideOf(next, choice.newEntry) };
}

function classesOf({ source, only }: Side): Iterable<number> {
  return only === undefined ? source.classes : [only];
}

/** Positions by binary name. A multi-release variant has its folder before the name, and a later copy a number after. */
export function classesById(side: Side): Map<string, number> {
  const { source } = side;
  const byId = new Map<string, number>();
  const copies = new Map<string, number>();
  for (const index of classesOf(side)) {
    const folder = source.isVersioned(index) ? (/versions\/\d+\//.exec(source.name(index))?.[0] ?? "") : "";
    const name = folder + source.className(index).replaceAll("/", ".");
    const copy = (copies.get(name) ?? 0) + 1;
    copies.set(name, copy);
    byId.set(copy === 1 ? name : `${name} (${copy})`, index);
  }
  return byId;
}

export function summariseSide(side: Side): SideSummary {
  const { source, only } = side;
  let major = 0;
  const versions = new Set<string>();
  for (const index of classesOf(side)) {
    if (only === undefined && source.exemption(index)) continue;
    major = Math.max(major, source.major(index));
    versions.add(source.kotlinVersion(index) ?? "");
  }
  const levels = [...versions]
    .filter((text) => /^\d/.test(text))
    .map((text) => languageLevelOf(text.split(".").map(Number)).join("."));
  return {
    label: source.origin.label,
    entry:
      only === undefined || source.origin.kind === "class" ? undefined : visible(`${source.name(only)}, entry ${only}`),
    java: major === 0 ? undefined : `Java ${javaLabel(major)}`,
    kotlin: levels.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true })).at(-1),
  };
}
