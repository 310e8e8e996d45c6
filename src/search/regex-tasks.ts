/** What the worker for regular expressions does. */
import { TextRange } from "../classfile/modified-utf8.ts";
import type { PackedStrings } from "../index/byte-table.ts";
import { rangerOf, shownText, textRanker, type Range, type Shown } from "./matching.ts";
import type { Query } from "./protocol.ts";

export type RegexTask =
  | { readonly query: Query; readonly strings: PackedStrings; readonly types: Uint8Array }
  | { readonly query: Query; readonly shown: readonly Shown[] };

/** Ranks answer strings, and ranges answer shown texts. */
export interface RegexResult {
  readonly ranks?: Uint8Array;
  readonly ranges?: readonly (Range | undefined)[];
}

export interface RegexRunner {
  run(task: RegexTask): Promise<RegexResult>;
  terminate(): void;
}

export function runRegexTask(task: RegexTask): RegexResult {
  if ("shown" in task) return { ranges: task.shown.map(rangerOf(task.query)) };
  const { bytes, starts } = task.strings;
  const rank = textRanker(task.query);
  const texts = new TextRange(bytes, bytes.length);
  const textAt = (at: number): string => texts.decode(starts[at] ?? 0, starts[at + 1] ?? 0);
  return { ranks: task.types.map((isType, at) => rank(shownText(textAt(at), isType === 1))) };
}
