import type { IndexedClass } from "../index/indexed-class.ts";
import { Role, roleOf, targetOf } from "../index/rows.ts";
import type { UsagesAddress } from "../links/address.ts";
import { SEARCH_KINDS, type SearchKind } from "../links/search-kinds.ts";
import type { Tone } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { forEachCandidate, keyOf, Kind, type Rename } from "./candidates.ts";
import { Rank, shownOf, type Range, type Shown } from "./matching.ts";
import { numberTexts } from "./numbers.ts";
import { classPlace, KOTLIN_ROWS, memberPlace, sitePlace } from "./places.ts";
import type { Found, Hit, Place } from "./protocol.ts";
import type { Scope } from "./qualified.ts";
import { recipeParts, recipeText } from "./recipes.ts";

/** A constant can be 65,535 characters long, so a row shows the match and what is near it. */
const [BEFORE, MATCH, AFTER] = [24, 200, 120];
/** A longer string is not sent whole with each row, for its link to usages. */
const LONGEST_LINKED = 2000;

const TONES: Readonly<Record<SearchKind, Tone>> = {
  class: "type",
  method: "member",
  field: "member",
  string: "string",
  number: "number",
  annotation: "annotation",
  kotlin: "member",
};

interface Selection {
  readonly text: string;
  /** None means all. */
  readonly kinds: readonly SearchKind[];
  readonly limit: number;
  readonly scope: Scope | undefined;
}

/** A hit whose match is still to be marked. */
interface Unmarked extends Shown {
  readonly kind: SearchKind;
  readonly role: number | undefined;
  readonly place: Place;
  readonly usages?: UsagesAddress;
}

type Candidate = readonly [kind: number, id: number, owner: IndexedClass, at: number];

function unmarked(indexed: Indexed, [kind, id, owner, at]: Candidate): Unmarked {
  const { strings } = indexed.index.symbols;
  const shown = shownOf(strings.bytesOf(id), keyOf(kind, id) % 2 === 1);
  const hit = { ...shown, kind: SEARCH_KINDS[kind] ?? "class", role: undefined };
  if (kind === Kind.class || kind === Kind.method || kind === Kind.field) {
    const place = kind === Kind.class ? classPlace(indexed, owner) : memberPlace(indexed, owner, at);
    const { name, method, field } = place.to;
    return { ...hit, place, usages: { page: "usages", class: name, method, field } };
  }
  const packed = owner.rows.sites[at] ?? 0;
  const site = { ...hit, role: roleOf(packed), place: sitePlace(indexed, owner, at) };
  if (kind !== Kind.annotation) return site;
  // An address has the raw name, whatever a mapping shows.
  return { ...site, usages: { page: "usages", class: shownOf(strings.bytesOf(targetOf(packed)), true).text } };
}

/** Counts every hit, and keeps the best `limit`. `ranks` holds what `rankOf` has given so far. */
export function collectHits(
  indexed: Indexed,
  classes: readonly IndexedClass[],
  { text, kinds, limit, scope }: Selection,
  ranks: Uint8Array,
  rankOf: (key: number) => number,
  rename?: Rename,
): Pick<Found, "total" | "counts"> & { readonly best: readonly Unmarked[] } {
  const numbers = numberTexts(text).map((number) => indexed.index.symbols.idOf(number));
  const wanted = SEARCH_KINDS.map((kind) => kinds.length === 0 || kinds.includes(kind));
  const counts = new Int32Array(SEARCH_KINDS.length);
  const buckets = Array.from({ length: Rank.none * SEARCH_KINDS.length }, (): Candidate[] => []);
  function keep(rank: number, kind: number, id: number, owner: IndexedClass, at: number): void {
    counts[kind] = (counts[kind] ?? 0) + 1;
    const bucket = buckets[rank * SEARCH_KINDS.length + kind];
    if (wanted[kind] && bucket && bucket.length < limit) bucket.push([kind, id, owner, at]);
  }
  forEachCandidate(
    classes,
    (kind, id, owner, at) => {
      const rank = kind !== Kind.number ? rankOf(keyOf(kind, id)) : numbers.includes(id) ? Rank.exact : Rank.none;
      if (rank !== Rank.none) keep(rank, kind, id, owner, at);
    },
    rename,
    { ranks, numbers: numbers.length > 0 },
  );
  if (scope) {
    forEachCandidate(
      scope.classes,
      (kind, id, owner, at) => {
        const rank = scope.rankOf(kind, id, owner);
        if (rank !== Rank.none && rankOf(keyOf(kind, id)) === Rank.none) keep(rank, kind, id, owner, at);
      },
      rename,
    );
  }
  return {
    best: buckets
      .flat()
      .slice(0, limit)
      .map((candidate) => unmarked(indexed, candidate)),
    total: counts.reduce((sum, count, kind) => (wanted[kind] ? sum + count : sum), 0),
    counts: new Map(SEARCH_KINDS.map((kind, at) => [kind, counts[at] ?? 0])),
  };
}

/** Of a concatenation, the part in which the match starts is the string that other code may share. */
function stringUsages({ text, role }: Unmarked, start: number): UsagesAddress | undefined {
  const string = role === Role.recipe ? recipeParts(text)[recipeParts(text.slice(0, start)).length - 1] : text;
  return string && string.length <= LONGEST_LINKED ? { page: "usages", string } : undefined;
}

function kindText({ kind, role }: Unmarked): string {
  if (role === Role.recipe) return "concatenation";
  return kind === "kotlin" ? `Kotlin ${KOTLIN_ROWS.get(role ?? 0)?.replace("-", " ")}` : kind;
}

export function marked(hit: Unmarked, range: Range | undefined): Hit {
  const { text, kind, role, place } = hit;
  const [start, matchEnd] = (kind !== "number" && range) || [0, text.length];
  const end = Math.min(matchEnd, start + MATCH);
  const part = (from: number, to: number): string =>
    visible(role === Role.recipe ? recipeText(text.slice(from, to)) : text.slice(from, to));
  // The package is in the next column, and would push the match out of sight.
  const first = hit.isType ? text.lastIndexOf(".", start) + 1 : Math.max(0, start - BEFORE);
  const quote = kind === "string" ? '"' : "";
  const opening = kind === "annotation" ? "@" : quote;
  const before = opening + (first > 0 && !hit.isType ? "…" : "") + part(first, start);
  const after = part(end, end + AFTER) + (end + AFTER < text.length ? "…" : "") + quote;
  const usages = kind === "string" ? stringUsages(hit, start) : hit.usages;
  return { ...place, kind: kindText(hit), tone: TONES[kind], text: [before, part(start, end), after], usages };
}
