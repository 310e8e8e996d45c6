/** What follows from the class-file versions of one source. */
import type { Finding } from "../compat/finding.ts";
import { javaLabel, javaNumber } from "../compat/releases.ts";
import type { Source } from "../workspace/source.ts";
import { groupClasses, groupFinding, isDescriptor, theyDo } from "./versions-groups.ts";
import { loadedVariants, multiReleaseFindings } from "./versions-multi-release.ts";

function tooNew(source: Source, base: Uint32Array, java: number): Finding[] {
  return groupClasses(base, (entry) => source.major(entry))
    .filter(([major]) => javaNumber(major) > java)
    .toSorted(([a], [b]) => b - a)
    .map(([major, group]) =>
      groupFinding(source, group, {
        kind: "class-too-new",
        severity: "error",
        message: `Needs Java ${javaLabel(major)}, not ${java}: ${theyDo(source, group, "has", "have")} class file version ${major}.`,
        facts: { release: javaNumber(major) },
      }),
    );
}

function previews(source: Source, classes: readonly number[], java: number | undefined): Finding[] {
  return groupClasses(classes, (entry) => (source.isPreview(entry) ? javaNumber(source.major(entry)) : undefined)).map(
    ([release, group]) => {
      const fails = java !== undefined && java !== release;
      const refusal = fails ? ` Java ${java} refuses them even with it.` : "";
      return groupFinding(source, group, {
        kind: "preview",
        severity: fails ? "error" : "warning",
        message: `${theyDo(source, group, "uses", "use")} preview features, which need exactly Java ${release} and --enable-preview.${refusal}`,
        facts: { release },
      });
    },
  );
}

/** Compares the newest class of each language, since older ones are usually merged-in libraries. */
function mixedTargets(source: Source, base: Uint32Array): Finding[] {
  if (source.origin.kind !== "archive" || !base.some((entry) => source.kotlinVersion(entry) !== undefined)) return [];
  const sound = base.filter((entry) => !source.problems.has(entry) && !isDescriptor(source.className(entry)));
  const majorsOf = (kotlin: boolean): ReturnType<typeof groupClasses<number>> =>
    groupClasses(sound, (entry) =>
      (source.kotlinVersion(entry) !== undefined) === kotlin ? source.major(entry) : undefined,
    ).toSorted(([a], [b]) => b - a);
  const [java, ...olderJava] = majorsOf(false);
  const [kotlin, ...olderKotlin] = majorsOf(true);
  if (!java || !kotlin || java[0] === kotlin[0]) return [];
  const [major, group] = java[0] > kotlin[0] ? java : kotlin;
  return [
    groupFinding(source, group, {
      kind: "mixed-targets",
      severity: olderJava.length + olderKotlin.length === 0 ? "warning" : "note",
      message: `Its Java classes target Java ${javaLabel(java[0])} and its Kotlin classes Java ${javaLabel(kotlin[0])}, so the whole needs Java ${javaLabel(major)}.`,
      facts: { release: javaNumber(major) },
    }),
  ];
}

export function versionFindings(source: Source, java: number | undefined): Finding[] {
  const loaded = java === undefined ? new Set<number>() : loadedVariants(source, java);
  const replaced = new Set([...loaded].map((entry) => source.guessedName(entry)));
  const base = source.classes.filter((entry) => source.major(entry) > 0 && source.exemption(entry) === undefined);
  const used = replaced.size > 0 ? base.filter((entry) => !replaced.has(source.guessedName(entry))) : base;
  return [
    ...(java === undefined ? [] : tooNew(source, used, java)),
    ...previews(source, [...used, ...loaded], java),
    ...multiReleaseFindings(source, loaded, java),
    ...mixedTargets(source, base),
  ];
}
