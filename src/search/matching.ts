/** How well one text matches a query. A "type" is an internal class name, or the descriptor of an annotation. */
import { decodeModifiedUtf8 } from "../classfile/modified-utf8.ts";
import type { ByteTable } from "../index/byte-table.ts";
import { finderOf, findNonAscii, isAscii } from "./byte-search.ts";
import type { Query } from "./protocol.ts";

export const Rank = { untested: 0, exact: 1, prefix: 2, inside: 3, none: 4 } as const;

export type Range = readonly [start: number, end: number];
export type Ranker = (strings: ByteTable, id: number, isType: boolean) => number;

/** A text as it is shown: a type has dots. */
export interface Shown {
  readonly text: string;
  readonly isType: boolean;
}

const [SLASH, DOLLAR, SEMICOLON] = [0x2f, 0x24, 0x3b];

/** Throws a SyntaxError for an invalid expression. Compiling does not run it, so any thread may. */
export function patternOf({ text, matchCase, regex }: Query): RegExp {
  const source = regex ? text : text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const flags = matchCase ? "" : "i";
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    // Unicode mode refuses needless escapes such as \" and \-, which Java accepts.
    return new RegExp(source, flags);
  }
}

/** The class name in a type. */
function nameBytes(type: Uint8Array): Uint8Array {
  return type[type.length - 1] === SEMICOLON ? type.subarray(1, -1) : type;
}

export function shownText(text: string, isType: boolean): Shown {
  if (!isType) return { text, isType };
  return { text: (text.endsWith(";") ? text.slice(1, -1) : text).replaceAll("/", "."), isType };
}

export function shownOf(bytes: Uint8Array, isType: boolean): Shown {
  return shownText(decodeModifiedUtf8(bytes, 0, bytes.length), isType);
}

/** A type is tried by its simple name, then with dots, then with slashes. */
export function rangerOf(query: Query): (shown: Shown) => Range | undefined {
  const pattern = patternOf(query);
  const mayMeanSlash = query.text.includes("/");
  function from(text: string, start: number): Range | undefined {
    const match = pattern.exec(text.slice(start));
    return match ? [start + match.index, start + match.index + match[0].length] : undefined;
  }
  return ({ text, isType }) => {
    if (!isType) return from(text, 0);
    const simple = text.lastIndexOf(".") + 1;
    const nested = Math.max(simple, text.lastIndexOf("$") + 1);
    const bySimpleName = from(text, nested) ?? (simple < nested ? from(text, simple) : undefined);
    return bySimpleName ?? from(text, 0) ?? (mayMeanSlash ? from(text.replaceAll(".", "/"), 0) : undefined);
  };
}

function rankOf(startsName: boolean, endsName: boolean): number {
  if (!startsName) return Rank.inside;
  return endsName ? Rank.exact : Rank.prefix;
}

/** Runs the query's pattern, so a regular expression belongs in its own worker. */
export function textRanker(query: Query): (shown: Shown) => number {
  const rangeIn = rangerOf(query);
  return (shown) => {
    const range = rangeIn(shown);
    if (!range) return Rank.none;
    const { text, isType } = shown;
    const [start, end] = range;
    const startsSimpleName = isType && /[.$]/.test(text.charAt(start - 1)) && !text.includes(".", end);
    return rankOf(start === 0 || startsSimpleName, end === text.length);
  };
}

/** For a query that is not a regular expression. Makes no string of an ASCII text. */
export function literalRanker(query: Query): Ranker {
  const { text, matchCase } = query;
  if (!isAscii(text)) {
    const rank = textRanker(query);
    return (strings, id, isType) =>
      strings.hasMatch(id, findNonAscii) ? rank(shownOf(strings.bytesOf(id), isType)) : Rank.none;
  }
  const encoder = new TextEncoder();
  const inText = finderOf(encoder.encode(text), matchCase);
  const inType = finderOf(encoder.encode(text.replaceAll(".", "/")), matchCase);
  return (strings, id, isType) => {
    if (!strings.hasMatch(id, isType ? inType : inText)) return Rank.none;
    const bytes = strings.bytesOf(id);
    if (!isType) return rankOf(inText(bytes, 0) === 0, bytes.length === text.length);
    const name = nameBytes(bytes);
    let best: number = Rank.none;
    for (let at = inType(name, 0); at >= 0; at = inType(name, at + 1)) {
      const end = at + text.length;
      const startsSimpleName = (name[at - 1] === SLASH || name[at - 1] === DOLLAR) && !name.includes(SLASH, end);
      best = Math.min(best, rankOf(at === 0 || startsSimpleName, end === name.length));
    }
    return best;
  };
}
