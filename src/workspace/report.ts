/** "Report (JSON)". Its shape is public surface: see docs/exports.md. */
import { javaNumber } from "../compat/releases.ts";
import { problemsOf, requiredMajor, summarise } from "./overview.ts";
import type { Source } from "./source.ts";

export interface ReportSource {
  readonly path: string;
  readonly majors: Readonly<Record<number, number>>;
  readonly minimumJava: number | null;
  readonly preview: boolean;
  readonly multiRelease: boolean;
  readonly kotlinMetadata: Readonly<Record<string, number>>;
  readonly problems: readonly { readonly entry: string; readonly message: string }[];
}

export interface Report {
  readonly format: 1;
  readonly minimumJava: number | null;
  readonly sources: readonly ReportSource[];
  readonly findings: readonly never[];
}

function minimumJava(major: number | null): number | null {
  return major === null ? null : javaNumber(major);
}

function reportSource(source: Source): ReportSource {
  const summary = summarise(source);
  return {
    path: source.origin.path,
    majors: summary.majors,
    minimumJava: minimumJava(summary.requiredMajor),
    preview: summary.preview,
    multiRelease: summary.multiRelease,
    kotlinMetadata: summary.kotlinMetadata,
    problems: problemsOf(source).map(({ entry, message }) => ({ entry, message })),
  };
}

export function buildReport(sources: readonly Source[]): Report {
  return {
    format: 1,
    minimumJava: minimumJava(requiredMajor(sources)),
    sources: sources.map(reportSource),
    findings: [],
  };
}
