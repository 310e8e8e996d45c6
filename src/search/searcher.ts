import type { IndexedClass } from "../index/indexed-class.ts";
import type { Symbols } from "../index/symbols.ts";
import type { SearchKind } from "../links/search-kinds.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { forEachCandidate, keyOf, Kind, type Rename } from "./candidates.ts";
import { collectHits, marked } from "./hits.ts";
import { literalRanker, patternOf, rangerOf, Rank } from "./matching.ts";
import { Originals, withNames, type Named } from "./originals.ts";
import { Pacer } from "./pacer.ts";
import { classesInOrder } from "./places.ts";
import type { Found, Query, SearchResult } from "./protocol.ts";
import { requiredText } from "./required-text.ts";
import type { RegexResult, RegexRunner, RegexTask } from "./regex-tasks.ts";

/** How many texts the regex worker holds at a time. */
const BATCH = 20_000;

function syntaxProblem(query: Query): string | undefined {
  try {
    patternOf(query);
    return undefined;
  } catch (error) {
    const reason = String(error).split(": ").at(-1) ?? "";
    return `This is not a valid regular expression: ${reason.toLowerCase()}.`;
  }
}

function batchOf(query: Query, { strings }: Symbols, keys: readonly number[]): RegexTask {
  const texts = keys.map((key) => strings.bytesOf(key >> 1));
  const starts = new Int32Array(keys.length + 1);
  texts.forEach(({ length }, at) => (starts[at + 1] = (starts[at] ?? 0) + length));
  const bytes = new Uint8Array(starts[keys.length] ?? 0);
  texts.forEach((text, at) => bytes.set(text, starts[at]));
  return { query, strings: { bytes, starts }, types: Uint8Array.from(keys, (key) => key & 1) };
}

/** Answers one search at a time: each cancels the one before. */
export class Searcher {
  private readonly indexed: Indexed;
  private readonly startRunner: () => RegexRunner;
  private readonly pacer = new Pacer();
  private runner: RegexRunner | undefined;
  private originals: Originals | undefined;
  private current = new AbortController();
  /** By key. Asked again, for more rows or of more classes, a query tests only the texts that are new. */
  private known: { query: string; symbols: WeakRef<Symbols>; ranks: Uint8Array } | undefined;

  constructor(indexed: Indexed, startRunner: () => RegexRunner) {
    this.indexed = indexed;
    this.startRunner = startRunner;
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
    if (query.regex) await this.rankElsewhere(query, classes, ranks, signal, rename);
    // A file was closed meanwhile, which gives everything other ids.
    if (index.symbols !== symbols) return this.find(query, kinds, limit, signal);
    const rank = literalRanker({ ...query, regex: false });
    const { best, total, counts } = collectHits(
      named,
      classes,
      { text: query.text, kinds, limit },
      ranks,
      (key) => (ranks[key] ||= rank(symbols.strings, key >> 1, (key & 1) === 1)),
      rename,
    );
    const shown = best.map(({ text, isType }) => ({ text, isType }));
    const ranges = query.regex ? (await this.run({ query, shown }, signal)).ranges : shown.map(rangerOf(query));
    return { status: "found", rows: best.map((hit, at) => marked(hit, ranges?.[at])), total, counts, complete };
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

  private async rankElsewhere(
    query: Query,
    classes: readonly IndexedClass[],
    ranks: Uint8Array,
    signal: AbortSignal,
    rename: Rename | undefined,
  ): Promise<void> {
    const { symbols } = this.indexed.index;
    // It starts while the texts that cannot match are sifted out, which is far cheaper than running the expression.
    this.runner ??= this.startRunner();
    const text = requiredText(query.text);
    const rankByText =
      text === "" ? () => Rank.inside : literalRanker({ text, matchCase: query.matchCase, regex: false });
    const listed = ranks.slice();
    const untested: number[] = [];
    forEachCandidate(
      classes,
      (kind, id) => {
        const key = keyOf(kind, id);
        if (kind === Kind.number || listed[key] !== Rank.untested) return;
        listed[key] = Rank.none;
        if (rankByText(symbols.strings, id, false) === Rank.none) ranks[key] = Rank.none;
        else untested.push(key);
      },
      rename,
      { ranks: listed, numbers: false },
    );
    // Each batch is packed while the worker is busy with the one before.
    let previous: Promise<void> | undefined;
    for (let first = 0; first < untested.length; first += BATCH) {
      const keys = untested.slice(first, first + BATCH);
      const running = this.run(batchOf(query, symbols, keys), signal).then((result) =>
        keys.forEach((key, at) => (ranks[key] = result.ranks?.[at] ?? Rank.none)),
      );
      running.catch(() => undefined);
      await previous;
      previous = running;
    }
    await previous;
  }

  /** Nothing but ending its worker stops an expression that is backtracking. */
  private run(task: RegexTask, signal: AbortSignal): Promise<RegexResult> {
    signal.throwIfAborted();
    const runner = (this.runner ??= this.startRunner());
    return new Promise((resolve, reject) => {
      const end = (reason: unknown): void => {
        runner.terminate();
        if (this.runner === runner) this.runner = undefined;
        reject(reason);
      };
      signal.addEventListener("abort", end);
      void runner
        .run(task)
        .then(resolve, end)
        .finally(() => signal.removeEventListener("abort", end));
    });
  }
}
