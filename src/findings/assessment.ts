/** The findings as the Overview lists them. */
import { rankOf, type Finding, type FindingKind, type Severity, type Where } from "../compat/finding.ts";
import type { CompareAddress, RunTarget } from "../links/address.ts";
import type { Span } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import type { Catalog } from "../workspace/catalog.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { findingsFor } from "./findings.ts";

// One chunk serves both, so a fix shows together with its finding.
export { advise } from "./advise.ts";

const KIND_TITLES: Readonly<Record<FindingKind, string>> = {
  "class-too-new": "Class too new",
  preview: "Preview class",
  "multi-release-variant": "Multi-release",
  "versioned-never-loads": "Never loads",
  "versioned-too-new": "Too new for its folder",
  "mixed-targets": "Mixed targets",
  "newer-api": "Newer API",
  "removed-api": "Removed API",
  "deprecated-for-removal": "Due for removal",
  "internal-api": "Internal API",
  "missing-member": "Missing member",
  "missing-class": "Missing class",
  "duplicate-class": "Duplicate class",
  "split-package": "Split package",
  "javax-jakarta": "javax or jakarta",
  "kotlin-metadata": "Kotlin metadata",
  toolchain: "Build tools",
};

/** So that a thousand findings of one kind do not bury the next kind, or the next archive. */
const FIRST_OF_A_KIND = 5;
const MOST_ROWS = 20_000;

export interface FindingRow extends Pick<Finding, "kind" | "severity" | "subject" | "facts"> {
  readonly id: number;
  /** Of its severity: lowest for the gravest. */
  readonly rank: number;
  readonly title: string;
  readonly message: string;
  /** Empty for a finding about the tools alone. */
  readonly source: string;
  readonly sourceId?: number;
  readonly where?: Span;
  readonly other?: Span;
  /** For a duplicate class, its two copies side by side. */
  readonly comparison?: CompareAddress;
}

export interface Assessment {
  readonly target: RunTarget;
  /** Gravest first. */
  readonly counts: Readonly<Record<Severity, number>>;
  readonly rows: readonly FindingRow[];
}

function spanOf(
  catalog: Catalog,
  { source: id, entry: index, position }: Where,
  withSource: boolean,
): Span | undefined {
  const source = catalog.source(id);
  if (!source) return undefined;
  const address = catalog.address({ source, index });
  const name = address.page === "class" ? address.name : address.path;
  const member = position?.method?.split("(")[0] ?? position?.field?.split(":")[0];
  const short = address.page === "class" ? name.slice(name.lastIndexOf(".") + 1) : name;
  return {
    text: visible(`${short}${member ? `.${member}` : ""}${withSource ? ` in ${source.origin.label}` : ""}`),
    title: visible(name),
    to: address.page === "class" ? { ...address, ...position } : address,
  };
}

function comparisonOf(catalog: Catalog, { kind, where, other }: Finding): CompareAddress | undefined {
  if (kind !== "duplicate-class" || !where || !other) return undefined;
  const [old, next] = [where, other].map(({ source }) => catalog.source(source)?.origin.label);
  return { page: "compare", old, oldEntry: where.entry, new: next, newEntry: other.entry };
}

function rowOf(catalog: Catalog, finding: Finding, id: number): FindingRow {
  const { kind, severity, subject, facts, where, other } = finding;
  return {
    id,
    kind,
    severity,
    subject,
    facts,
    rank: rankOf(finding),
    title: KIND_TITLES[kind],
    message: visible(finding.message),
    source: visible((where && catalog.source(where.source)?.origin.label) ?? ""),
    sourceId: where?.source,
    where: where && spanOf(catalog, where, false),
    other: other && spanOf(catalog, other, true),
    comparison: comparisonOf(catalog, finding),
  };
}

/** What keeps anything from starting comes before what fails only when its code runs, and the newest class first. */
function urgency({ kind, facts }: Finding): number {
  if (kind === "toolchain") return Number.MAX_SAFE_INTEGER;
  if (kind === "class-too-new" || kind === "preview") return facts.release ?? 1;
  return Number(kind === "kotlin-metadata");
}

/** Null until the scan is complete. Without `all`, only the first few of each kind in each archive are listed. */
export async function assess(indexed: Indexed, target: RunTarget, all: boolean): Promise<Assessment | null> {
  if (!indexed.isComplete()) return null;
  const counts = { error: 0, warning: 0, note: 0 };
  const seen = new Map<string, number>();
  const rows: FindingRow[] = [];
  const findings = await findingsFor(indexed, target);
  findings
    .toSorted((a, b) => rankOf(a) - rankOf(b) || urgency(b) - urgency(a))
    .forEach((finding, id) => {
      counts[finding.severity]++;
      const group = `${finding.where?.source} ${finding.severity} ${finding.kind}`;
      const before = seen.get(group) ?? 0;
      seen.set(group, before + 1);
      if ((all || before < FIRST_OF_A_KIND) && rows.length < MOST_ROWS) rows.push(rowOf(indexed.catalog, finding, id));
    });
  return { target, counts, rows };
}
