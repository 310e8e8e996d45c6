/** What a search can find, in the order in which equally good hits are listed. */
export const SEARCH_KINDS = ["class", "method", "field", "string", "number", "annotation", "kotlin"] as const;
export type SearchKind = (typeof SEARCH_KINDS)[number];

/** The `kinds` of an address are joined by dots, as in `class.method`. Naming none means all. */
export function parseKinds(kinds: string | undefined): SearchKind[] {
  const names = kinds?.split(/[.,]/) ?? [];
  return SEARCH_KINDS.filter((kind) => names.includes(kind));
}
