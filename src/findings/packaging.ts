/** The findings that need no linkage. */
import type { Finding } from "../compat/finding.ts";
import type { ClassIndex } from "../index/class-index.ts";
import type { Indexed } from "../workspace/workspace.ts";
import type { Check } from "./check.ts";
import { duplicateFindings } from "./duplicates.ts";
import { kotlinFindings } from "./kotlin.ts";
import { toolchainFindings } from "./toolchain.ts";
import { versionFindings } from "./versions.ts";

const kept = new WeakMap<ClassIndex, { readonly key: string; readonly findings: Promise<Finding[]> }>();

/** A class from a link is someone's copy of an open class, not a second one on the class path. */
function duplicatesOf({ catalog, index }: Indexed): Promise<Finding[]> {
  const sources = catalog.files.filter(({ link }) => !link).flatMap((file) => file.sources);
  const key = sources.map(({ origin, revision }) => `${origin.id}:${revision}`).join();
  const known = kept.get(index);
  if (known?.key === key) return known.findings;
  const findings = duplicateFindings(sources);
  kept.set(index, { key, findings });
  return findings;
}

export const checkPackaging: Check = async (indexed, target) => {
  const found = [toolchainFindings(target)];
  for (const source of indexed.catalog.sources) {
    found.push(versionFindings(source, target.java), await kotlinFindings(indexed, source, target));
  }
  return [...found, await duplicatesOf(indexed)].flat();
};
