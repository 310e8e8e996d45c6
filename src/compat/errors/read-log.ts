import type { Diagnosis } from "./diagnosis.ts";
import { framesIn, type Frame } from "./frames.ts";
import { plainLog } from "./log-text.ts";
import { SHAPES } from "./shapes.ts";
import { compileTemplate } from "./template.ts";

export interface LoggedError {
  readonly diagnosis: Diagnosis;
  /** The lines that say so. */
  readonly quote: string;
  /** Other classes for which the log has the very same complaint. */
  readonly alsoNamed: readonly string[];
}

export interface Log {
  /** In the order of the text, each once. */
  readonly errors: readonly LoggedError[];
  readonly frames: readonly Frame[];
  /** Whether errors were left out for their number. */
  readonly hasMore: boolean;
}

const MAX_ERRORS = 30;
const MAX_NAMES = 200;
const MAX_FRAMES = 200;
const BEFORE = 400;
const AFTER = 2000;

const PATTERNS = SHAPES.map(([template, read]) => ({ pattern: compileTemplate(template), read }));

/** One too-new dependency makes the same complaint about each of its classes. */
function keyOf(diagnosis: Diagnosis): string {
  if (diagnosis.kind === "kotlin-metadata") return `${diagnosis.kind} ${diagnosis.level} ${diagnosis.compiler}`;
  const grouped = diagnosis.kind === "class-too-new" || diagnosis.kind === "kotlin-pre-release";
  return JSON.stringify(grouped ? { ...diagnosis, name: undefined } : diagnosis);
}

const nameOf = (diagnosis: Diagnosis): string | undefined => ("name" in diagnosis ? diagnosis.name : undefined);

/** Whether `other` is the cause of which `one` is only the outcome, or says the same more exactly. */
function isOutdoneBy(one: Diagnosis, other: Diagnosis): boolean {
  if (one.kind === "kotlin-incompatible")
    return other.kind === "kotlin-metadata" || other.kind === "kotlin-pre-release";
  if (one.kind === "library-too-old") return other.kind === "gradle-too-old" && other.major === one.major;
  if (one.kind === "main-class")
    return other.kind === "wrong-name" || (other.kind === "missing-class" && other.name !== one.name);
  return false;
}

/** `matchAll` works on a copy, which is compiled anew after a garbage collection: far more work than the matching. */
function* matchesOf(pattern: RegExp, log: string): Generator<RegExpExecArray> {
  pattern.lastIndex = 0;
  for (let match = pattern.exec(log); match; match = pattern.exec(log)) yield match;
}

/** Finds the errors that we know, and the stack frames, in pasted text of any size. */
export function readLog(text: string): Log {
  const log = plainLog(text);
  const found = new Map<string, { at: number; diagnosis: Diagnosis; quote: string; names: Set<string> }>();
  for (const { pattern, read } of PATTERNS) {
    const full = found.size + MAX_ERRORS + 1;
    const seen = new Set<string>();
    for (const match of matchesOf(pattern, log)) {
      const end = match.index + match[0].length;
      const around = {
        before: log.slice(Math.max(0, match.index - BEFORE), match.index),
        after: log.slice(end, end + AFTER),
      };
      const quote =
        around.before.slice(around.before.lastIndexOf("\n") + 1) + match[0] + around.after.split("\n", 1)[0];
      const context = around.before + quote;
      if (seen.has(context)) continue;
      if (seen.size < MAX_NAMES) seen.add(context);
      const diagnosis = read(
        match.slice(1).map((hole) => hole?.replaceAll("\n", "")),
        around,
      );
      if (!diagnosis) continue;
      const key = keyOf(diagnosis);
      const known = found.get(key) ?? { at: match.index, diagnosis, quote, names: new Set() };
      found.set(key, known);
      const name = nameOf(diagnosis);
      if (name && name !== nameOf(known.diagnosis) && known.names.size < MAX_NAMES) known.names.add(name);
      if (found.size === full) break;
    }
  }
  const all = [...found.values()].toSorted((a, b) => a.at - b.at);
  const causes = all.filter((one) => !all.some((other) => isOutdoneBy(one.diagnosis, other.diagnosis)));
  const mains = new Set(causes.flatMap(({ diagnosis }) => (diagnosis.kind === "main-class" ? [diagnosis.name] : [])));
  const errors = causes
    .filter(({ diagnosis }) => diagnosis.kind !== "missing-class" || !mains.has(diagnosis.name))
    .map(({ diagnosis, quote, names }) => ({ diagnosis, quote, alsoNamed: [...names] }));
  return {
    errors: errors.slice(0, MAX_ERRORS),
    frames: framesIn(log, MAX_FRAMES),
    hasMore: errors.length > MAX_ERRORS,
  };
}
