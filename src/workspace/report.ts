/** "Report (JSON)". Its shape is public surface: see docs/exports.md. */
import type { Finding, FindingFacts } from "../compat/finding.ts";
import { javaNumber } from "../compat/releases.ts";
import { findingsFor } from "../findings/findings.ts";
import { toMarkdown } from "../findings/markdown.ts";
import type { RunTarget } from "../links/address.ts";
import { origins } from "../origin/index.ts";
import type { Origin } from "../origin/types.ts";
import type { Catalog } from "./catalog.ts";
import { problemsOf, requiredMajor, summarise } from "./overview.ts";
import type { Source } from "./source.ts";
import type { Indexed } from "./workspace.ts";

export interface ReportSource {
  readonly path: string;
  readonly majors: Readonly<Record<number, number>>;
  readonly minimumJava: number | null;
  readonly preview: boolean;
  readonly multiRelease: boolean;
  readonly kotlinMetadata: Readonly<Record<string, number>>;
  readonly problems: readonly { readonly entry: string; readonly message: string }[];
  readonly origin?: Origin;
}

interface ReportPlace {
  readonly source?: string;
  readonly entry?: string;
  readonly method?: string;
  readonly pc?: number;
}

export type ReportFinding = Pick<Finding, "kind" | "severity" | "subject" | "message"> &
  FindingFacts &
  ReportPlace & { readonly other?: ReportPlace };

export interface Report {
  readonly format: 1;
  readonly minimumJava: number | null;
  readonly target?: RunTarget;
  readonly sources: readonly ReportSource[];
  readonly findings: readonly ReportFinding[];
}

function minimumJava(major: number | null): number | null {
  return major === null ? null : javaNumber(major);
}

function reportSource(source: Source, origin: Origin | undefined): ReportSource {
  const summary = summarise(source);
  return {
    path: source.origin.path,
    majors: summary.majors,
    minimumJava: minimumJava(summary.requiredMajor),
    preview: summary.preview,
    multiRelease: summary.multiRelease,
    kotlinMetadata: summary.kotlinMetadata,
    problems: problemsOf(source).map(({ entry, message }) => ({ entry, message })),
    origin,
  };
}

function placeOf(catalog: Catalog, where: Finding["where"]): ReportPlace | undefined {
  const source = where && catalog.source(where.source);
  return (
    source && {
      source: source.origin.path,
      entry: source.name(where.entry),
      method: where.position?.method,
      pc: where.position?.pc,
    }
  );
}

function reportFinding(
  catalog: Catalog,
  { kind, subject, severity, message, facts, where, other }: Finding,
): ReportFinding {
  return { kind, subject, ...facts, ...placeOf(catalog, where), severity, message, other: placeOf(catalog, other) };
}

export async function writeReport(
  indexed: Indexed,
  target: RunTarget | undefined,
  as: "json" | "markdown",
): Promise<Blob> {
  const { catalog } = indexed;
  const [findings, originOf] = await Promise.all([findingsFor(indexed, target ?? {}), origins(indexed)]);
  const report: Report = {
    format: 1,
    minimumJava: minimumJava(requiredMajor(catalog.sources)),
    target,
    sources: catalog.sources.map((source) => reportSource(source, originOf.get(source.origin.id))),
    findings: findings.map((finding) => reportFinding(catalog, finding)),
  };
  if (as === "markdown") return new Blob([toMarkdown(report)], { type: "text/markdown" });
  return new Blob([JSON.stringify(report, null, 2), "\n"], { type: "application/json" });
}
