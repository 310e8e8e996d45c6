import type { IndexedClass } from "../index/indexed-class.ts";
import type { Symbols } from "../index/symbols.ts";
import { forEachCandidate, keyOf, Kind, type Rename } from "./candidates.ts";
import { literalRanker, Rank } from "./matching.ts";
import type { Query } from "./protocol.ts";
import type { RegexResult, RegexRunner, RegexTask } from "./regex-tasks.ts";
import { requiredText } from "./required-text.ts";

/** How many texts the regex worker holds at a time. */
const BATCH = 20_000;

function batchOf(query: Query, { strings }: Symbols, keys: readonly number[]): RegexTask {
  const texts = keys.map((key) => strings.bytesOf(key >> 1));
  const starts = new Int32Array(keys.length + 1);
  texts.forEach(({ length }, at) => (starts[at + 1] = (starts[at] ?? 0) + length));
  const bytes = new Uint8Array(starts[keys.length] ?? 0);
  texts.forEach((text, at) => bytes.set(text, starts[at]));
  return { query, strings: { bytes, starts }, types: Uint8Array.from(keys, (key) => key & 1) };
}

/** Runs regular expressions in a worker of their own, which it starts when needed. */
export class RegexClient {
  private readonly startRunner: () => RegexRunner;
  private runner: RegexRunner | undefined;

  constructor(startRunner: () => RegexRunner) {
    this.startRunner = startRunner;
  }

  /** Fills in the `ranks` that are still untested. */
  async rank(
    query: Query,
    symbols: Symbols,
    classes: readonly IndexedClass[],
    ranks: Uint8Array,
    signal: AbortSignal,
    rename: Rename | undefined,
  ): Promise<void> {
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
  run(task: RegexTask, signal: AbortSignal): Promise<RegexResult> {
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
