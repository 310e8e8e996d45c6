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

/** The highest major, leaving out `module-info` and `META-INF/versions`: an older JVM never loads those. */
export function requiredMajor(sources: readonly Source[]): number | null {
  let highest = 0;
  for (const source of sources) {
    for (const index of source.classes) {
      if (source.major(index) > highest && !source.exemption(index)) highest = source.major(index);
    }
  }
  return highest || null;
}

export function summarise(source: Source): SourceSummary {
  const majors = new Map<number, number>();
  const kotlin = new Map<string, number>();
  const releases = new Set<number>();
  let preview = false;
  for (const index of source.classes) {
    if (source.major(index)) count(majors, source.major(index));
    const version = source.kotlinVersion(index);
    if (version) count(kotlin, version);
    const release = source.isVersioned(index) ? versionedRelease(source.name(index)) : undefined;
    if (release) releases.add(release);
    preview ||= source.isPreview(index);
  }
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
    for (const index of source.classes) {
      if (source.exemption(index)) continue;
      if (source.isPreview(index)) previewMajors.add(source.major(index));
      if (source.major(index) !== major) continue;
      count(counts, source.origin.label);
      if (classCount++ < VERDICT_CLASSES) classes.push(catalog.classRow({ source, index }));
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
    for (const index of source.classes) {
      const reason = source.exemption(index);
      if (reason) exempt[reason === "versioned" ? "versioned" : "moduleInfo"]++;
    }
  }
  return {
    final: catalog.sources.every((source) => source.scanned === source.classes.length),
    verdict: verdictOf(catalog),
    classCount: sources.reduce((sum, summary) => sum + summary.classCount, 0),
    majors: Object.fromEntries(majors),
    exempt,
    sources,
    problems: firstProblems(catalog),
    problemCount: sources.reduce((sum, summary) => sum + summary.problemCount, 0),
  };
}
