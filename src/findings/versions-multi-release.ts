/** What becomes of the classes under `META-INF/versions`. */
import { versionedRelease } from "../archive/entry-names.ts";
import type { Finding, Severity } from "../compat/finding.ts";
import { javaNumber } from "../compat/releases.ts";
import type { Source } from "../workspace/source.ts";
import { groupClasses, groupFinding, theyDo } from "./versions-groups.ts";

const FOLDER = "META-INF/versions/";
/** Java 8 reads only the root, though later ones do read a folder named 8. */
const FIRST_JAVA = 9;

/** Deeper in an archive, such a folder belongs to something unpacked whose manifest is not this source's. */
function variantsOf(source: Source): number[] {
  const isVariant = (entry: number): boolean =>
    source.isVersioned(entry) && source.name(entry).startsWith(FOLDER) && source.exemption(entry) !== "module-info";
  return Array.from(source.classes.filter(isVariant));
}

function releaseAt(source: Source, entry: number): number | undefined {
  return source.multiRelease ? versionedRelease(source.name(entry)) : undefined;
}

/** The variants that this Java takes in place of the base classes. */
export function loadedVariants(source: Source, java: number): ReadonlySet<number> {
  const best = new Map<string, { readonly entry: number; readonly release: number }>();
  for (const entry of source.multiRelease && java >= FIRST_JAVA ? variantsOf(source) : []) {
    const release = releaseAt(source, entry);
    const name = source.guessedName(entry);
    if (release !== undefined && release <= java && release >= (best.get(name)?.release ?? 0))
      best.set(name, { entry, release });
  }
  return new Set([...best.values()].map(({ entry }) => entry));
}

function neverLoading(source: Source, variants: readonly number[]): Finding[] {
  // A folder may be a build's output, which gets its manifest when it is packed.
  if (source.origin.kind !== "archive") return [];
  const why = source.multiRelease
    ? `Java reads only the folders of ${FOLDER} that have a plain release number`
    : 'the manifest does not say "Multi-Release: true"';
  return groupClasses(variants, (entry) => (releaseAt(source, entry) === undefined ? why : undefined)).map(
    ([, group]) =>
      groupFinding(source, group, {
        kind: "versioned-never-loads",
        severity: "warning",
        message: `The versioned ${theyDo(source, group, "never loads", "never load")}: ${why}.`,
        facts: {},
      }),
  );
}

function tooNewForFolder(
  source: Source,
  variants: readonly number[],
  loaded: ReadonlySet<number>,
  java: number | undefined,
): Finding[] {
  const needs = (entry: number): number => javaNumber(source.major(entry));
  const severityOf = (entry: number): Severity => {
    if (java === undefined) return "warning";
    return loaded.has(entry) && needs(entry) > java ? "error" : "note";
  };
  const keyOf = (entry: number): string | undefined => {
    const folder = releaseAt(source, entry);
    return folder !== undefined && needs(entry) > Math.max(folder, FIRST_JAVA)
      ? `${folder} ${needs(entry)} ${severityOf(entry)}`
      : undefined;
  };
  return groupClasses(variants, keyOf).map(([, group]) => {
    const release = needs(group.first);
    const severity = severityOf(group.first);
    const outcome = {
      error: `Java ${java} picks that copy and fails.`,
      warning: "An older Java that picks that copy fails.",
      note: `Java ${java} is not affected.`,
    }[severity];
    const message = `In ${FOLDER}${releaseAt(source, group.first)}, ${theyDo(source, group, "needs", "need")} Java ${release}. ${outcome}`;
    return groupFinding(source, group, { kind: "versioned-too-new", severity, message, facts: { release } });
  });
}

function chosenVariants(
  source: Source,
  usable: readonly number[],
  loaded: ReadonlySet<number>,
  java: number | undefined,
): Finding[] {
  const byFolder = groupClasses(loaded.size > 0 ? loaded : usable, (entry) => releaseAt(source, entry)).toSorted(
    ([a], [b]) => a - b,
  );
  const note = { kind: "multi-release-variant", severity: "note" } as const;
  if (loaded.size > 0) {
    return byFolder.map(([release, group]) => {
      const message = `On Java ${java}, ${theyDo(source, group, "loads", "load")} from ${FOLDER}${release}.`;
      return groupFinding(source, group, { ...note, message, facts: { release } });
    });
  }
  const [first] = usable;
  if (first === undefined) return [];
  const outcome =
    java === undefined
      ? "Which copy loads depends on the Java that runs it."
      : `Java ${java} loads only the base classes.`;
  const message = `Has variants for Java ${byFolder
    .slice(0, 20)
    .map(([release]) => release)
    .join(", ")}. ${outcome}`;
  return [groupFinding(source, { first, count: usable.length }, { ...note, message, facts: {} })];
}

export function multiReleaseFindings(source: Source, loaded: ReadonlySet<number>, java: number | undefined): Finding[] {
  const variants = variantsOf(source);
  const usable = variants.filter((entry) => releaseAt(source, entry) !== undefined);
  return [
    ...neverLoading(source, variants),
    ...tooNewForFolder(source, usable, loaded, java),
    ...chosenVariants(source, usable, loaded, java),
  ];
}
