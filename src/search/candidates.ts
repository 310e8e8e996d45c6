import type { IndexedClass } from "../index/indexed-class.ts";
import { IS_METHOD, MemberColumn, Role, roleOf, targetOf } from "../index/rows.ts";
import { SEARCH_KINDS, type SearchKind } from "../links/search-kinds.ts";
import { Rank } from "./matching.ts";

const position = (kind: SearchKind): number => SEARCH_KINDS.indexOf(kind);

/** Positions in `SEARCH_KINDS`. */
export const Kind = {
  class: position("class"),
  method: position("method"),
  field: position("field"),
  string: position("string"),
  number: position("number"),
  annotation: position("annotation"),
  kotlin: position("kotlin"),
} as const;

const KIND_OF_ROLE = new Int8Array(32).fill(-1);
KIND_OF_ROLE[Role.string] = KIND_OF_ROLE[Role.recipe] = Kind.string;
KIND_OF_ROLE[Role.number] = Kind.number;
KIND_OF_ROLE[Role.annotation] = Kind.annotation;
KIND_OF_ROLE.fill(Kind.kotlin, Role.kotlinFunction, Role.kotlinEnumEntry + 1);

/** A string's id and whether it is read as a type, in one number: the same bytes can be a class name and a constant. */
export function keyOf(kind: number, id: number): number {
  return 2 * id + (kind === Kind.class || kind === Kind.annotation ? 1 : 0);
}

/** The id of the text to search in place of a candidate's own. */
export type Rename = (kind: number, id: number, owner: IndexedClass, at: number) => number;

/** Spares the call for a candidate that is known not to match, which most are. */
export interface Sieve {
  /** By key; `Rank.none` rules a text out. */
  readonly ranks: Uint8Array;
  readonly numbers: boolean;
}

type Visit = (kind: number, id: number, owner: IndexedClass, at: number) => void;

const EVERYTHING: Sieve = { ranks: new Uint8Array(), numbers: true };

function visitClass(owner: IndexedClass, visit: Visit, { ranks, numbers }: Sieve): void {
  const { members, sites } = owner.rows;
  visit(Kind.class, owner.name, owner, 0);
  for (let at = owner.firstMember, end = owner.endMember; at < end; at++) {
    const row = at * MemberColumn.width;
    const kind = (members[row + MemberColumn.flags] ?? 0) & IS_METHOD ? Kind.method : Kind.field;
    const id = members[row + MemberColumn.name] ?? 0;
    if (ranks[keyOf(kind, id)] !== Rank.none) visit(kind, id, owner, at);
  }
  for (let at = owner.firstSite, end = owner.endSite; at < end; at++) {
    const packed = sites[at] ?? 0;
    const kind = KIND_OF_ROLE[roleOf(packed)] ?? -1;
    if (kind < 0) continue;
    const id = targetOf(packed);
    if (kind === Kind.number ? numbers : ranks[keyOf(kind, id)] !== Rank.none) visit(kind, id, owner, at);
  }
}

/** Visits all that a search looks at. `at` is the position of the member or the site. */
export function forEachCandidate(
  classes: readonly IndexedClass[],
  visit: Visit,
  rename?: Rename,
  sieve: Sieve = EVERYTHING,
): void {
  if (rename)
    return forEachCandidate(classes, (kind, id, owner, at) => visit(kind, rename(kind, id, owner, at), owner, at));
  for (const owner of classes) visitClass(owner, visit, sieve);
}
