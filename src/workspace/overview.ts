/** Which Java the open classes need, and why. */
import { versionedRelease } from "../archive/entry-names.ts";
import type { Catalog } from "./catalog.ts";
import type { ClassRow, Overview, Problem, SourceSummary, Verdict } from "./protocol.ts";
import type { Source } from "./source.ts";

const VERDICT_CLASSES = 20;
const LISTED_PROBLEMS = 1000;

const ascending = (a: number, b: number): number => a - b;

function count<Key>(counts: Map<Key, number>, key: Key, more: number = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + more);
}

/** What a source's classes add up to. */
interface Tally {
  readonly revision: number;
  readonly majors: Map<number, number>;
  readonly kotlin: Map<string, number>;
  readonly releases: Set<number>;
  readonly exempt: { moduleInfo: number; versioned: number };
  preview: boolean;
  /** These three leave out exempt classes. */
  readonly previewMajors: Set<number>;
  highest: number;
  atHighest: number;
}

/** The page asks again and again during a scan, when all but a few sources are as they were. */
const tallies = new WeakMap<Source, Tally>();

function tallyOf(source: Source): Tally {
  const known = tallies.get(source);
  if (known?.revision === source.revision) return known;
  const tally: Tally = {
    revision: source.revision,
    majors: new Map(),
    kotlin: new Map(),
    releases: new Set(),
    exempt: { moduleInfo: 0, versioned: 0 },
    preview: false,
    previewMajors: new Set(),
    highest: 0,
    atHighest: 0,
  };
  for (const index of source.classes) addClass(tally, source, index);
  tallies.set(source, tally);
  return tally;
}

function addClass(tally: Tally, source: Source, index: number): void {
  const major = source.major(index);
  if (major) count(tally.majors, major);
  const version = source.kotlinVersion(index);
  if (version) count(tally.kotlin, version);
  const release = source.isVersioned(index) ? versionedRelease(source.name(index)) : undefined;
  if (release) tally.releases.add(release);
  tally.preview ||= source.isPreview(index);
  const reason = source.exemption(index);
  if (reason) {
    tally.exempt[reason === "versioned" ? "versioned" : "moduleInfo"]++;
    return;
  }
  if (source.isPreview(index)) tally.previewMajors.add(major);
  if (major > tally.highest) [tally.highest, tally.atHighest] = [major, 0];
  if (major === tally.highest) tally.atHighest++;
}

/** The highest major, leaving out `module-info` and `META-INF/versions`: an older JVM never loads those. */
export function requiredMajor(sources: readonly Source[]): number | null {
  return sources.reduce((highest, source) => Math.max(highest, tallyOf(source).highest), 0) || null;
}

export function summarise(source: Source): SourceSummary {
  const { majors, kotlin, releases, preview } = tallyOf(source);
  return {
    id: source.origin.id,
    path: source.origin.label,
    kind: source.origin.kind,
    classCount: source.classes.length,
    majors: Object.fromEntries(majors),
    requiredMajor: requiredMajor([source]),
    requiredMajorWithNested: requiredMajor(source.withNested()),
    preview,
    multiRelease: source.multiRelease,
    versionedReleases: [...releases].toSorted(ascending),
    kotlinMetadata: Object.fromEntries(kotlin),
    problemCount: source.problems.size,
  };
}

/** In directory order, whichever worker finished first. */
export function problemsOf(source: Source): { index: number; entry: string; message: string }[] {
  return [...source.problems]
    .toSorted(([a], [b]) => a - b)
    .map(([index, cause]) => ({ index, entry: source.name(index), message: source.sentence(index, cause) }));
}

function verdictOf(catalog: Catalog): Verdict | null {
  const major = requiredMajor(catalog.sources);
  if (major === null) return null;
  const classes: ClassRow[] = [];
  const counts = new Map<string, number>();
  const previewMajors = new Set<number>();
  let classCount = 0;
  for (const source of catalog.sources) {
    const tally = tallyOf(source);
    for (const previewMajor of tally.previewMajors) previewMajors.add(previewMajor);
    if (tally.highest !== major) continue;
    count(counts, source.origin.label, tally.atHighest);
    classCount += tally.atHighest;
    for (const index of source.classes) {
      if (classes.length === VERDICT_CLASSES) break;
      if (source.major(index) === major && !source.exemption(index)) classes.push(catalog.classRow({ source, index }));
    }
  }
  const sources = Array.from(counts, ([path, inSource]) => ({ path, classCount: inSource }));
  sources.sort((a, b) => b.classCount - a.classCount);
  return { major, classCount, classes, sources, previewMajors: [...previewMajors].toSorted(ascending) };
}

function firstProblems(catalog: Catalog): Problem[] {
  const problems: Problem[] = [];
  for (const source of catalog.sources) {
    if (problems.length === LISTED_PROBLEMS) break;
    for (const { index, entry, message } of problemsOf(source).slice(0, LISTED_PROBLEMS - problems.length)) {
      problems.push({ source: source.origin.label, entry, message, to: catalog.address({ source, index }) });
    }
  }
  return problems;
}

export function overview(catalog: Catalog): Overview {
  const sources = catalog.sources.map(summarise);
  const majors = new Map<number, number>();
  for (const summary of sources) {
    for (const [major, classes] of Object.entries(summary.majors)) count(majors, Number(major), classes);
  }
  const exempt = { moduleInfo: 0, versioned: 0 };
  for (const source of catalog.sources) {
    exempt.moduleInfo += tallyOf(source).exempt.moduleInfo;
    exempt.versioned += tallyOf(source).exempt.versioned;
  }
  return {
    final: catalog.hasVersions,
    verdict: verdictOf(catalog),
    classCount: sources.reduce((sum, summary) => sum + summary.classCount, 0),
    majors: Object.fromEntries(majors),
    exempt,
    sources,
    problems: firstProblems(catalog),
    problemCount: sources.reduce((sum, summary) => sum + summary.problemCount, 0),
  };
}
