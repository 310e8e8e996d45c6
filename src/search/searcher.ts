import type { IndexedClass } from "../index/indexed-class.ts";
import type { Symbols } from "../index/symbols.ts";
import type { SearchKind } from "../links/search-kinds.ts";
import type { Indexed } from "../workspace/workspace.ts";
import type { Rename } from "./candidates.ts";
import { collectHits, marked } from "./hits.ts";
import { literalRanker, patternOf, rangerOf } from "./matching.ts";
import { Originals, withNames, type Named } from "./originals.ts";
import { Pacer } from "./pacer.ts";
import { classesInOrder } from "./places.ts";
import type { Found, Query, SearchResult } from "./protocol.ts";
import { parseQualified, scopeOf } from "./qualified.ts";
import { RegexClient } from "./regex-client.ts";
import type { RegexRunner } from "./regex-tasks.ts";
import { undeclaredClasses, undeclaredMembers } from "./undeclared.ts";

function syntaxProblem(query: Query): string | undefined {
  try {
    patternOf(query);
    return undefined;
  } catch (error) {
    const reason = String(error).split(": ").at(-1) ?? "";
    return `This is not a valid regular expression: ${reason.toLowerCase()}.`;
  }
}

/** Answers one search at a time: each cancels the one before. */
export class Searcher {
  private readonly indexed: Indexed;
  private readonly regex: RegexClient;
  private readonly pacer = new Pacer();
  private originals: Originals | undefined;
  private current = new AbortController();
  /** By key. Asked again, for more rows or of more classes, a query tests only the texts that are new. */
  private known: { query: string; symbols: WeakRef<Symbols>; ranks: Uint8Array } | undefined;

  constructor(indexed: Indexed, startRunner: () => RegexRunner) {
    this.indexed = indexed;
    this.regex = new RegexClient(startRunner);
  }

  async search(query: Query, kinds: readonly SearchKind[], limit: number): Promise<SearchResult> {
    this.cancel();
    const { signal } = this.current;
    const message = syntaxProblem(query);
    if (message !== undefined) return { query, status: "invalid", message };
    try {
      const find = (): Promise<Found> => this.find(query, kinds, limit, signal);
      return { query, ...(await this.pacer.run([query, kinds, limit], this.indexed.isComplete(), find)) };
    } catch (error) {
      if (signal.aborted) return { query, status: "cancelled" };
      throw error;
    }
  }

  cancel(): void {
    this.current.abort();
    this.current = new AbortController();
  }

  private async find(query: Query, kinds: readonly SearchKind[], limit: number, signal: AbortSignal): Promise<Found> {
    signal.throwIfAborted();
    const { index } = this.indexed;
    const { symbols } = index;
    const complete = this.indexed.isComplete();
    const classes = classesInOrder(index);
    const named = withNames(this.indexed);
    const rename = this.renamer(named, classes);
    const ranks = this.ranksFor(query, symbols);
    if (query.regex) await this.regex.rank(query, symbols, classes, ranks, signal, rename);
    // A file was closed meanwhile, which gives everything other ids.
    if (index.symbols !== symbols) return this.find(query, kinds, limit, signal);
    const rank = literalRanker({ ...query, regex: false });
    const qualified = parseQualified(query);
    const scope = qualified && scopeOf(index, classes, qualified, query.matchCase, rename);
    const { best, total, counts } = collectHits(
      named,
      classes,
      { text: query.text, kinds, limit, scope },
      ranks,
      (key) => (ranks[key] ||= rank(symbols.strings, key >> 1, (key & 1) === 1)),
      rename,
    );
    const shown = best.map(({ text, isType }) => ({ text, isType }));
    const undeclared = [
      ...(qualified ? undeclaredMembers(index, qualified, query.matchCase) : []),
      ...(counts.get("class") === 0 ? undeclaredClasses(index, query) : []),
    ];
    const [inWhole, inMember] = [rangerOf(query), scope && rangerOf(scope.member)];
    const ranges = query.regex
      ? (await this.regex.run({ query, shown }, signal)).ranges
      : shown.map((one) => inWhole(one) ?? inMember?.(one));
    const rows = best.map((hit, at) => marked(hit, ranges?.[at]));
    return { status: "found", rows, total, counts, undeclared, complete };
  }

  private renamer({ names, index: { symbols } }: Named, classes: readonly IndexedClass[]): Rename | undefined {
    if (this.originals?.names !== names || this.originals?.symbols !== symbols)
      this.originals = names && new Originals(names, symbols);
    this.originals?.add(classes);
    return this.originals?.rename;
  }

  private ranksFor(query: Query, symbols: Symbols): Uint8Array {
    const key = JSON.stringify(query);
    const ranks = new Uint8Array(2 * symbols.strings.size);
    if (this.known?.query === key && this.known.symbols.deref() === symbols) ranks.set(this.known.ranks);
    this.known = { query: key, symbols: new WeakRef(symbols), ranks };
    return ranks;
  }
}
