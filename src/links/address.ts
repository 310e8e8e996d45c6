/** Everything that the URL fragment can name. The spelling is public surface: see docs/addresses.md. */
export type Address =
  | HomeAddress
  | VersionsAddress
  | ErrorAddress
  | ClassAddress
  | EntryAddress
  | SearchAddress
  | UsagesAddress
  | CompareAddress;

/** Where the open files are meant to run. Versions are as the user wrote them. */
export interface RunTarget {
  readonly java?: number;
  readonly kotlin?: string;
  readonly gradle?: string;
  /** The Android Gradle Plugin. */
  readonly agp?: string;
}

/** The start page, or the Overview once files are open. */
export interface HomeAddress {
  readonly page: "home";
  /** Lists only the classes of this major version. */
  readonly major?: number;
  /** Lists only the classes of the source with this path. */
  readonly source?: string;
  readonly target?: RunTarget;
}

/** The table of major versions and Java releases. */
export interface VersionsAddress {
  readonly page: "versions";
}

/** The explanation of a pasted error. The text may hold secrets, so it is no part of the address. */
export interface ErrorAddress {
  readonly page: "error";
}

export interface SearchAddress {
  readonly page: "search";
  readonly q: string;
  /** See search-kinds.ts. */
  readonly kinds?: string;
  readonly case?: boolean;
  readonly regex?: boolean;
}

/** The uses of a string, or of a class (by its binary name, with dots) or one of its members. */
export type UsagesAddress = { readonly page: "usages" } & (
  { readonly string: string } | ({ readonly class: string } & Pick<Position, "method" | "field">)
);

/** The two sides of a comparison, each by its source's label. An absent one is chosen from what is open. */
export interface CompareChoice {
  readonly old?: string;
  readonly new?: string;
  /** Narrows that side to one class, by its position in the source. */
  readonly oldEntry?: number;
  readonly newEntry?: number;
}

export interface CompareAddress extends CompareChoice, Pick<Position, "method" | "field" | "row"> {
  readonly page: "compare";
  readonly class?: string;
}

/** Tells one copy of a class or entry from the others that are open. */
export interface Copy {
  /** The opened file's name, by which to ask for it. */
  readonly in?: string;
  /** Content hash of the opened file. */
  readonly file?: string;
  /** Positions in the directories that lead to the entry, outermost first: "17", or "3.17" in a nested archive. */
  readonly entry?: string;
}

export const CLASS_VIEWS = ["class", "pool", "bytecode", "kotlin", "javap", "hex", "graph", "source"] as const;
export type ClassView = (typeof CLASS_VIEWS)[number];

export const SOURCE_KINDS = ["original", "decompiled"] as const;
export type SourceKind = (typeof SOURCE_KINDS)[number];

/** A place inside a class. */
export interface Position {
  readonly view?: ClassView;
  /** Name and descriptor: `clear$shop()V`. */
  readonly method?: string;
  /** An instruction of `method`, by offset. */
  readonly pc?: number;
  /** Name, colon, descriptor: `items:Ljava/util/List;`. */
  readonly field?: string;
  /** A constant pool entry. */
  readonly index?: number;
  /** A row of the Class or Kotlin view that is not a JVM member, by that view's row id. */
  readonly row?: string;
  /** A byte of the class file, in the Hex view. */
  readonly byte?: number;
  /** A line of a view that is text. */
  readonly line?: number;
  /** What the javap view prints: see javap-switches.ts. */
  readonly switches?: string;
  /** Which text the Source view shows, and `line` counts in. If absent, the original where that is open. */
  readonly text?: SourceKind;
}

export interface ClassAddress extends Copy, Position {
  readonly page: "class";
  /** Binary name with dots: `shop.Cart$Item`. */
  readonly name: string;
  /** The class itself, packed. */
  readonly code?: string;
}

/** An entry that is not a class, such as the manifest. */
export interface EntryAddress extends Copy {
  readonly page: "entry";
  /** The entry's name in its own archive or folder. */
  readonly path: string;
}
