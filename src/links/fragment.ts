import {
  CLASS_VIEWS,
  SOURCE_KINDS,
  type Address,
  type ClassAddress,
  type Copy,
  type Position,
  type RunTarget,
} from "./address.ts";
import { decodeValue, encodeValue } from "./percent.ts";
import { positionIn } from "./position.ts";

/** The format that this release writes. An address without `v` is format 1; a later format has to say so. */
export const LINK_FORMAT = 1;

/** Chat and mail programs carry a link of this many characters whole. */
export const MAX_LINK_LENGTH = 8000;

export const DAMAGED_LINK =
  "This link was cut off or altered on its way, so it cannot be trusted. Ask for it again, sent in one piece.";
export const NEWER_LINK = "This link was altered, or made by a newer Classlens. Update Classlens and try again.";

export type ParsedFragment =
  { readonly ok: true; readonly address: Address } | { readonly ok: false; readonly message: string };

type Parameters = Readonly<Record<string, string | number | undefined>>;
type Query = ReadonlyMap<string, string>;

function withQuery(path: string, parameters: Parameters): string {
  const pairs = Object.entries(parameters).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}=${encodeValue(String(value))}`],
  );
  return pairs.length === 0 ? `#/${path}` : `#/${path}?${pairs.join("&")}`;
}

export function formatFragment(address: Address): string {
  switch (address.page) {
    case "home":
      return withQuery("", { major: address.major, source: address.source, ...address.target });
    case "versions":
    case "error":
      return `#/${address.page}`;
    case "search": {
      const { q, kinds } = address;
      return withQuery("search", {
        q,
        kinds,
        case: address.case ? 1 : undefined,
        regex: address.regex ? 1 : undefined,
      });
    }
    case "usages":
      if ("string" in address) return withQuery("usages", { string: address.string });
      return withQuery("usages", { class: address.class, method: address.method, field: address.field });
    case "compare": {
      const { old, oldEntry, newEntry, method, field, row } = address;
      return withQuery("compare", {
        old,
        oldEntry,
        new: address.new,
        newEntry,
        class: address.class,
        method,
        field,
        row,
      });
    }
    case "entry":
      return withQuery(`entry/${encodeValue(address.path)}`, {
        in: address.in,
        file: address.file,
        entry: address.entry,
      });
    case "class": {
      const { file, entry, code } = address;
      // `has` comes first and `code` last, so that a link cut off anywhere between shows as such.
      const has = code === undefined ? undefined : "code";
      const parameters = { has, ...positionIn(address), in: address.in, entry, file, code };
      return withQuery(`class/${encodeValue(address.name)}`, parameters);
    }
  }
}

/** A link without code for others. Its hash stands last, so `has` makes a cut anywhere before the end show. */
export function formatSharedFragment(address: ClassAddress): string {
  const fragment = formatFragment({ ...address, code: undefined });
  return address.file === undefined ? fragment : fragment.replace("?", "?has=hash&");
}

function lacksPromised(query: Query): boolean {
  const promised = query.get("has");
  if (promised === "hash") return !/^[0-9a-f]{16}$/.test(query.get("file") ?? "");
  return promised !== undefined && !query.get("code");
}

function splitOnce(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}

function readQuery(text: string): Query {
  const pairs = text.split("&").map((pair) => splitOnce(pair, "="));
  return new Map(pairs.map(([key, value]) => [key, decodeValue(value)]));
}

function readNumber(query: Query, key: string): number | undefined {
  const value = query.get(key);
  return value !== undefined && /^\d{1,9}$/.test(value) ? Number(value) : undefined;
}

function readCopy(query: Query): Copy {
  return { in: query.get("in"), file: query.get("file"), entry: query.get("entry") };
}

function readTarget(query: Query): RunTarget | undefined {
  const [kotlin, gradle, agp] = ["kotlin", "gradle", "agp"].map((key) => query.get(key) || undefined);
  const target = { java: readNumber(query, "java"), kotlin, gradle, agp };
  return Object.values(target).some((value) => value !== undefined) ? target : undefined;
}

function readPosition(query: Query): Position {
  return {
    view: CLASS_VIEWS.find((view) => view === query.get("view")),
    method: query.get("method"),
    pc: readNumber(query, "pc"),
    field: query.get("field"),
    index: readNumber(query, "index"),
    row: query.get("row"),
    byte: readNumber(query, "byte"),
    line: readNumber(query, "line"),
    switches: query.get("switches"),
    text: SOURCE_KINDS.find((kind) => kind === query.get("text")),
  };
}

function readSearch(query: Query): Address {
  const flag = (key: string): true | undefined => query.get(key) === "1" || undefined;
  return {
    page: "search",
    q: query.get("q") ?? "",
    kinds: query.get("kinds"),
    case: flag("case"),
    regex: flag("regex"),
  };
}

function readUsages(query: Query): Address | undefined {
  const [string, name] = [query.get("string"), query.get("class")];
  if (string !== undefined) return { page: "usages", string };
  return name ? { page: "usages", class: name, method: query.get("method"), field: query.get("field") } : undefined;
}

function readCompare(query: Query): Address {
  const { method, field, row } = readPosition(query);
  const [oldEntry, newEntry] = [readNumber(query, "oldEntry"), readNumber(query, "newEntry")];
  const choice = { old: query.get("old"), new: query.get("new"), oldEntry, newEntry };
  return { page: "compare", ...choice, class: query.get("class"), method, field, row };
}

function readAddress(path: string, query: Query): Address | undefined {
  const [page, rest] = splitOnce(path, "/");
  if (page === "")
    return { page: "home", major: readNumber(query, "major"), source: query.get("source"), target: readTarget(query) };
  if (page === "versions" || page === "error") return { page };
  if (page === "search") return readSearch(query);
  if (page === "usages") return readUsages(query);
  if (page === "compare") return readCompare(query);
  if (rest === "") return undefined;
  if (page === "entry") return { page, path: decodeValue(rest), ...readCopy(query) };
  if (page === "class")
    return { page, name: decodeValue(rest), ...readCopy(query), ...readPosition(query), code: query.get("code") };
  return undefined;
}

/** Reads a fragment as we write it or as a person types it. Parameters that it does not know are ignored. */
export function parseFragment(fragment: string): ParsedFragment {
  const [path, queryText] = splitOnce(fragment.replace(/^#?\/?/, ""), "?");
  const query = readQuery(queryText);
  if ((readNumber(query, "v") ?? 1) > LINK_FORMAT) return { ok: false, message: NEWER_LINK };
  if (lacksPromised(query)) return { ok: false, message: DAMAGED_LINK };
  const address = readAddress(path, query);
  if (address) return { ok: true, address };
  return { ok: false, message: "This address names no page of Classlens. It may have been cut off or mistyped." };
}
