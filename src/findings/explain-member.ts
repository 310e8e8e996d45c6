/** The callers of a missing method or field, and what exists in its place. */
import type { MemberName } from "../compat/errors/diagnosis.ts";
import type { IndexedClass } from "../index/indexed-class.ts";
import { IS_METHOD, roleOf, targetOf, targetsMember } from "../index/rows.ts";
import { Ref } from "../index/symbols.ts";
import { Hierarchy } from "../search/hierarchy.ts";
import { classesInOrder, memberPlace, sitePlace } from "../search/places.ts";
import type { Place } from "../search/protocol.ts";
import { muted } from "../views/format/spans.ts";
import type { Rich } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { group, named, placeLine, SHOWN, type Culprits } from "./explain-lines.ts";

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
const withDescriptor = (place: Place): Rich => [...placeLine(place), muted(visible(` · ${keyOf(place)}`))];

export function ofMember(indexed: Indexed, member: MemberName, isMethod: boolean): Culprits[] {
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
