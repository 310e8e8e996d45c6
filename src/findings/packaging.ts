/** The findings that need no linkage. */
import type { Finding } from "../compat/finding.ts";
import type { ClassIndex } from "../index/class-index.ts";
import type { IndexedClass } from "../index/indexed-class.ts";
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
  // One jar without a repeated name is the usual case, and the index can tell it without making a string.
  const holders = sources.filter(({ classes }) => classes.length > 0);
  const isRepeated = ({ name }: IndexedClass): boolean => index.named(name).length > 1;
  if (holders.length < 2 && !index.classes.some(isRepeated)) return Promise.resolve([]);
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
