import type { ClassAddress, UsagesAddress } from "../links/address.ts";
import type { SearchKind } from "../links/search-kinds.ts";
import type { Details, Rich, Span, Tone } from "../views/rich.ts";

export interface Query {
  readonly text: string;
  readonly matchCase: boolean;
  readonly regex: boolean;
}

/** A class, a member or an instruction, as a row shows it. */
export interface Place {
  readonly id: string;
  readonly to: ClassAddress;
  readonly className: string;
  /** Empty for the class itself. */
  readonly member: Rich;
  readonly file: string;
}

export interface Hit extends Place {
  readonly kind: string;
  readonly tone: Tone;
  readonly text: readonly [before: string, match: string, after: string];
  /** Numbers and Kotlin names have none. */
  readonly usages: UsagesAddress | undefined;
}

export interface Found {
  readonly status: "found";
  readonly rows: readonly Hit[];
  /** Of the kinds that were asked for. */
  readonly total: number;
  /** Of every kind. */
  readonly counts: ReadonlyMap<SearchKind, number>;
  /** Links to the usages of what the query names and no open class declares. */
  readonly undeclared: readonly Span[];
  readonly complete: boolean;
}

export type SearchResult = { readonly query: Query } & (
  Found | { readonly status: "invalid"; readonly message: string } | { readonly status: "cancelled" }
);

export interface Usage extends Place {
  readonly kind: string;
  /** What the class file names there. */
  readonly target: Rich;
  readonly startsClass: boolean;
}

export interface Usages {
  readonly rows: readonly Usage[];
  readonly total: number;
  readonly classes: number;
  /** The subject's declaration and its relatives in the hierarchy. */
  readonly about: Details;
  /** Where else to look, if having no usages says little. */
  readonly whyUnused: string | undefined;
  readonly complete: boolean;
}
