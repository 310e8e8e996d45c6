import { rankOf, type Finding } from "../compat/finding.ts";
import { loadJdkApi } from "../compat/jdk-api.ts";
import type { RunTarget } from "../links/address.ts";
import type { Indexed } from "../workspace/workspace.ts";
import type { Check } from "./check.ts";
import { checkLinkage } from "./linkage/index.ts";
import { checkPackaging } from "./packaging.ts";

const CHECKS: readonly Check[] = [checkPackaging, checkLinkage];

/** The Overview and the report ask the same question, often at the same moment. */
const latest = new WeakMap<Indexed, { readonly key: string; readonly findings: Promise<Finding[]> }>();

const sourceOf = ({ where }: Finding): number => where?.source ?? 0;

/** Worst archive first, and within one the worst finding first. What is about the tools alone leads. */
function inOrder(findings: readonly Finding[]): Finding[] {
  const worst = new Map<number, number>();
  for (const finding of findings)
    worst.set(sourceOf(finding), Math.min(rankOf(finding), worst.get(sourceOf(finding)) ?? Infinity));
  const worstOf = (finding: Finding): number => worst.get(sourceOf(finding)) ?? 0;
  return findings.toSorted(
    (a, b) =>
      worstOf(a) - worstOf(b) ||
      sourceOf(a) - sourceOf(b) ||
      rankOf(a) - rankOf(b) ||
      (a.kind < b.kind ? -1 : Number(a.kind > b.kind)) ||
      (a.where?.entry ?? 0) - (b.where?.entry ?? 0),
  );
}

/** Of the scanned classes. A finding in a file that was closed meanwhile is left out. */
export async function findingsFor(indexed: Indexed, target: RunTarget): Promise<Finding[]> {
  const { catalog, index } = indexed;
  const { java, kotlin, gradle, agp } = target;
  const key = JSON.stringify([index.version, catalog.files.map(({ id }) => id), java, kotlin, gradle, agp]);
  let known = latest.get(indexed);
  if (known?.key !== key) {
    known = {
      key,
      findings: Promise.all(CHECKS.map((check) => check(indexed, target))).then((all) => inOrder(all.flat())),
    };
    latest.set(indexed, known);
  }
  return (await known.findings).filter(({ where, other }) =>
    [where, other].every((one) => !one || catalog.source(one.source)),
  );
}

/** Fetches what the checks need, so that they can start the moment that the scan ends. */
export async function preloadFindings(): Promise<void> {
  (await loadJdkApi()).classNamed("java/lang/Object");
}
