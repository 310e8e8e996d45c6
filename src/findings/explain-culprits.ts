/** Where in the open files to look, for each kind of pasted error. */
import type { Diagnosis } from "../compat/errors/diagnosis.ts";
import { javaLabel } from "../compat/releases.ts";
import { findUsages } from "../search/usages.ts";
import { muted } from "../views/format/spans.ts";
import { visible } from "../views/visible.ts";
import type { Source } from "../workspace/source.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { group, named, placeLine, SHOWN, type Culprits } from "./explain-lines.ts";
import { ofMember } from "./explain-member.ts";

/** Each archive that has such classes, with the first of them. */
function archivesWith(
  { catalog }: Indexed,
  heading: string,
  matches: (source: Source, index: number) => boolean,
  major?: number,
): Culprits[] {
  const hits = catalog.sources.flatMap((source) => {
    const classes = source.classes.filter((index) => matches(source, index));
    return classes[0] === undefined ? [] : [{ source, index: classes[0], count: classes.length }];
  });
  return group(heading, hits, ({ source, index, count }) => {
    const to = catalog.classAddress({ source, index });
    const { label } = source.origin;
    const name = label.slice(label.lastIndexOf("/") + 1);
    return [
      { text: visible(name), title: visible(label), to: { page: "home", source: label, major } },
      muted(count === 1 ? ": 1 class, " : `: ${count.toLocaleString("en")} classes, such as `),
      { text: visible(to.name), to },
    ];
  });
}

function ofMajor(indexed: Indexed, major: number | undefined, lead: string = "Classes"): Culprits[] {
  if (major === undefined) return [];
  return archivesWith(
    indexed,
    `${lead} built for Java ${javaLabel(major)}`,
    (source, index) => source.major(index) === major,
    major,
  );
}

/** The JVM stops at the first class that it cannot load, so the error hides those of other versions. */
function alsoTooNew(indexed: Indexed, reported: number | undefined, limit: number): Culprits[] {
  return archivesWith(indexed, `Also too new for Java ${javaLabel(limit)}`, (source, index) => {
    const major = source.major(index);
    return major > limit && major !== reported && !source.exemption(index);
  });
}

function ofLevel(indexed: Indexed, level: string): Culprits[] {
  return archivesWith(indexed, `Classes of language level ${level}`, (source, index) =>
    `${source.kotlinVersion(index)}.`.startsWith(`${level}.`),
  );
}

function ofMissingClass(indexed: Indexed, name: string): Culprits[] {
  const { rows, total } = findUsages(indexed, { page: "usages", class: name.replaceAll("/", ".") }, SHOWN);
  const twin = name.replace(/^(?:javax|jakarta)\//, (root) => (root === "javax/" ? "jakarta/" : "javax/"));
  return [
    ...named(indexed, "It is here, so this file was not on the class path", [name]),
    ...named(indexed, "Open under its other name, which does not stand in for it", twin === name ? [] : [twin]),
    ...group("Needed by", rows, placeLine, total),
  ];
}

export function culpritsOf(indexed: Indexed, diagnosis: Diagnosis, alsoNamed: readonly string[]): Culprits[] {
  const own = named(indexed, "Named in the error", ["name" in diagnosis ? diagnosis.name : undefined, ...alsoNamed]);
  if ("member" in diagnosis) return ofMember(indexed, diagnosis.member, diagnosis.kind === "missing-method");
  if ("level" in diagnosis) return [...own, ...ofLevel(indexed, diagnosis.level)];
  if (diagnosis.kind === "preview")
    return [
      ...own,
      ...archivesWith(indexed, "Classes that use preview features", (source, index) => source.isPreview(index)),
    ];
  if (diagnosis.kind === "gradle-too-old") return ofMajor(indexed, diagnosis.major, "If a plugin is to blame: classes");
  if (diagnosis.kind === "class-too-new" && diagnosis.limit !== undefined)
    return [...own, ...ofMajor(indexed, diagnosis.major), ...alsoTooNew(indexed, diagnosis.major, diagnosis.limit)];
  if ("major" in diagnosis) return [...own, ...ofMajor(indexed, diagnosis.major)];
  if ("needs" in diagnosis && typeof diagnosis.needs === "number") return ofMajor(indexed, diagnosis.needs + 44);
  if (diagnosis.kind === "missing-class") return ofMissingClass(indexed, diagnosis.name);
  if (diagnosis.kind === "closed-package") return named(indexed, "Named in the error", [diagnosis.caller]);
  return own;
}
