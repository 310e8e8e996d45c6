/** A query that names a member with its class, as IDEs, stack traces and javap write it. */
import type { ClassIndex } from "../index/class-index.ts";
import type { IndexedClass } from "../index/indexed-class.ts";
import type { Symbols } from "../index/symbols.ts";
import { Kind, type Rename } from "./candidates.ts";
import { Hierarchy } from "./hierarchy.ts";
import { literalRanker, Rank } from "./matching.ts";
import { remembered } from "./mentions.ts";
import type { Query } from "./protocol.ts";

export interface Qualified {
  /** With as much of its package as was given. */
  readonly owner: string;
  readonly member: string;
  /** Parameters or a descriptor follow the name, so it is not just a part of one. */
  readonly isWhole: boolean;
}

/** Longer than any frame of a stack trace, and short enough that the pattern's backtracking costs nothing. */
const LONGEST = 1000;
/** In a frame of a stack trace, what stands before a slash is a class loader or a module. */
const FRAME_START =
  /^(?:at\s+)?(?:[\w.@-]*\/)*(?=[^/(]+\((?:[\w$ -]+\.\w+(?::\d+)?|Native Method|Unknown Source)\))|^at\s+/;
const PARTS = /^(?!\d)([\p{L}\p{N}_$./]+)(\.|#|::)"?(<(?:cl)?init>|[\p{L}\p{N}_$-]+)"?([(:].*)?$/u;

export function parseQualified({ text, regex }: Query): Qualified | undefined {
  if (regex || text.length > LONGEST) return undefined;
  const [, owner, separator, member, rest] = PARTS.exec(text.trim().replace(FRAME_START, "")) ?? [];
  if (owner === undefined || member === undefined) return undefined;
  // `Cart::new` is Java's way to name a constructor, and `Cart#Cart` is Javadoc's.
  const constructs =
    separator === "::" ? member === "new" : separator === "#" && member === owner.split(/[./$]/).at(-1);
  return { owner, member: constructs ? "<init>" : member, isWhole: rest !== undefined };
}

/** Whether the class with a name's id is called so. Source code has a dot where the binary name has a `$`. */
export function classNameTest(symbols: Symbols, name: string, matchCase: boolean): (id: number) => boolean {
  const dotted = (text: string): string => `.${(matchCase ? text : text.toLowerCase()).replace(/[/$]/g, ".")}`;
  const wanted = dotted(name);
  const rank = literalRanker({ text: /[^./$]*\$*$/.exec(name)?.[0] || name, matchCase, regex: false });
  return remembered(
    symbols.strings.size,
    (id) => rank(symbols.strings, id, true) === Rank.exact && dotted(symbols.text(id)).endsWith(wanted),
  );
}

/** Where a qualified query finds more than its plain text does. */
export interface Scope {
  readonly classes: readonly IndexedClass[];
  /** The part of the query that a hit shows. */
  readonly member: Query;
  readonly rankOf: (kind: number, id: number, holder: IndexedClass) => number;
}

/** The classes of that name, then their supertypes: a member is often named through a subclass or a Kotlin facade. */
export function scopeOf(
  index: ClassIndex,
  classes: readonly IndexedClass[],
  { owner, member, isWhole }: Qualified,
  matchCase: boolean,
  rename: Rename = (_, id) => id,
): Scope {
  const { symbols } = index;
  const isOwner = classNameTest(symbols, owner, matchCase);
  const isNested = classNameTest(symbols, `${owner}.${member}`, matchCase);
  const nameOf = (one: IndexedClass): number => rename(Kind.class, one.name, one, 0);
  const owners = classes.filter((one) => isOwner(nameOf(one)));
  const hierarchy = new Hierarchy(index);
  const above = member.startsWith("<")
    ? []
    : owners.flatMap(({ name, source }) =>
        [...hierarchy.supertypes(name, source)].flatMap((one) => hierarchy.classNamed(one, source) ?? []),
      );
  const holders = new Set([...owners, ...above]);
  const nested = owners.length > 0 ? classes.filter((one) => isNested(nameOf(one))) : [];
  const query = { text: member, matchCase, regex: false };
  const rank = literalRanker(query);
  return {
    classes: [...new Set([...holders, ...nested])],
    member: query,
    rankOf(kind, id, holder) {
      if (kind === Kind.class) return isNested(id) ? Rank.exact : Rank.none;
      if (!holders.has(holder) || (kind !== Kind.method && kind !== Kind.field && kind !== Kind.kotlin))
        return Rank.none;
      const found = rank(symbols.strings, id, false);
      return isWhole && found !== Rank.exact ? Rank.none : found;
    },
  };
}
