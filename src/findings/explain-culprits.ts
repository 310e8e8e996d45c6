import type { Diagnosis, MemberName } from "../compat/errors/diagnosis.ts";
import { javaLabel } from "../compat/releases.ts";
import type { IndexedClass } from "../index/indexed-class.ts";
import { IS_METHOD, roleOf, targetOf, targetsMember } from "../index/rows.ts";
import { Ref } from "../index/symbols.ts";
import { Hierarchy } from "../search/hierarchy.ts";
import { classesInOrder, memberPlace, sitePlace } from "../search/places.ts";
import type { Place } from "../search/protocol.ts";
import { findUsages } from "../search/usages.ts";
import { muted } from "../views/format/spans.ts";
import { plainText, type Rich } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import type { Entry, Source } from "../workspace/source.ts";
import type { Indexed } from "../workspace/workspace.ts";

/** Places in the open files that have to do with an error. */
export interface Culprits {
  readonly heading: string;
  readonly lines: readonly Rich[];
  /** How many more there are. */
  readonly more: number;
}

const SHOWN = 10;

function group<T>(
  heading: string,
  items: readonly T[],
  line: (item: T) => Rich,
  total: number = items.length,
): Culprits[] {
  const lines = items.slice(0, SHOWN).map(line);
  return lines.length === 0 ? [] : [{ heading: visible(heading), lines, more: total - lines.length }];
}

function placeLine({ className, member, to, file }: Place): Rich {
  const text = member.length === 0 ? className : `${className}.${plainText(member)}`;
  return [{ text, to }, muted(`${to.pc === undefined ? "" : ` at pc ${to.pc}`} in ${file}`)];
}

function classLine({ catalog }: Indexed, entry: Entry): Rich {
  const { name, to, source, major, kotlin } = catalog.classRow(entry);
  const facts = [major && `Java ${javaLabel(major)}`, kotlin && `Kotlin metadata ${kotlin}`].filter(Boolean).join(", ");
  return [{ text: visible(name), to }, muted(visible(` in ${source}${facts && ` (${facts})`}`))];
}

function named(indexed: Indexed, heading: string, names: readonly (string | undefined)[]): Culprits[] {
  const entries = names.flatMap((name) => (name ? indexed.catalog.classesNamed(name) : []));
  return group(heading, entries, (entry) => classLine(indexed, entry));
}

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

function membersNamed(indexed: Indexed, owner: IndexedClass, name: string, isMethod: boolean): Place[] {
  const id = indexed.index.symbols.idOf(name);
  const places: Place[] = [];
  for (let member = owner.firstMember; member < owner.endMember; member++) {
    if (owner.member(member, "name") === id && Boolean(owner.member(member, "flags") & IS_METHOD) === isMethod)
      places.push(memberPlace(indexed, owner, member));
  }
  return places;
}

/** The instructions that name the member as the error does. For a bare name, those that do not resolve. */
function sitesOf(
  indexed: Indexed,
  hierarchy: Hierarchy,
  wanted: MemberName,
): { places: Place[]; total: number; owners: Set<number> } {
  const { symbols } = indexed.index;
  const ids = [wanted.owner, wanted.name, wanted.descriptor].map((text) =>
    text === undefined ? undefined : symbols.idOf(text),
  );
  const result = { places: new Array<Place>(), total: 0, owners: new Set(ids[0] === undefined ? [] : [ids[0]]) };
  for (const user of classesInOrder(indexed.index)) {
    for (let site = user.firstSite, end = user.endSite; site < end; site++) {
      const packed = user.rows.sites[site] ?? 0;
      if (!targetsMember(roleOf(packed)) || symbols.refPart(targetOf(packed), Ref.name) !== ids[1]) continue;
      const [owner = 0, name = 0, descriptor = 0] = Object.values(Ref).map((part) =>
        symbols.refPart(targetOf(packed), part),
      );
      if (owner !== (ids[0] ?? owner) || descriptor !== (ids[2] ?? descriptor)) continue;
      if (wanted.owner === undefined) {
        const isMethod = symbols.text(descriptor).startsWith("(");
        if (isMethod || hierarchy.resolve(owner, name, descriptor, user.source).declared) continue;
      }
      result.owners.add(owner);
      if (result.total++ < SHOWN) result.places.push(sitePlace(indexed, user, site));
    }
  }
  return result;
}

const keyOf = ({ to }: Place): string => to.method ?? to.field ?? "";

function ofMember(indexed: Indexed, member: MemberName, isMethod: boolean): Culprits[] {
  const { index } = indexed;
  const hierarchy = new Hierarchy(index);
  const { places, total, owners } = sitesOf(indexed, hierarchy, member);
  const lineage = new Set(
    [...owners].flatMap((owner) => (member.name === "<init>" ? [owner] : [owner, ...hierarchy.supertypes(owner)])),
  );
  const declared = [...lineage]
    .flatMap((name) => index.named(name))
    .flatMap((owner) => membersNamed(indexed, owner, member.name, isMethod));
  const exact = `${member.name}${isMethod ? "" : ":"}${member.descriptor}`;
  const withDescriptor = (place: Place): Rich => [...placeLine(place), muted(visible(` · ${keyOf(place)}`))];
  const ownerNames = [...owners]
    .filter((owner) => index.named(owner).length > 0)
    .map((owner) => index.symbols.text(owner));
  return [
    ...group(isMethod ? "Called from" : "Used by", places, placeLine, total),
    ...group(
      "This copy has it, so another one was loaded at run time",
      declared.filter((place) => keyOf(place) === exact),
      placeLine,
    ),
    ...group(
      "What exists under that name",
      declared.filter((place) => keyOf(place) !== exact),
      withDescriptor,
    ),
    ...named(
      indexed,
      declared.length === 0 ? `Has no ${member.name} of its own` : "Open copies of the class",
      declared.length === 0 || ownerNames.some((name) => indexed.catalog.classesNamed(name).length > 1)
        ? ownerNames
        : [],
    ),
  ];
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
