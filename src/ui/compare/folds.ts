import type { DiffLine } from "../../compare/protocol.ts";

const CONTEXT = 3;

export interface DiffRow extends DiffLine {
  /** Set on a row that stands for this many unchanged lines. */
  readonly folded?: number;
}

/** Folds each unchanged run but for its edges. `opened` holds the `at` of the folds to leave open. */
export function fold(lines: readonly DiffLine[], opened: ReadonlySet<number>): DiffRow[] {
  const runs: (readonly DiffRow[])[] = [];
  let shownTo = 0;
  let start = 0;
  for (let end = 0; end <= lines.length; end++) {
    if (lines[end]?.same) continue;
    const from = start === 0 ? 0 : start + CONTEXT;
    const to = end === lines.length ? end : end - CONTEXT;
    if (to - from > CONTEXT && !opened.has(from)) {
      runs.push(lines.slice(shownTo, from), [{ at: from, same: true, folded: to - from }]);
      shownTo = to;
    }
    start = end + 1;
  }
  return [...runs.flat(), ...lines.slice(shownTo)];
}

/** For a narrow screen: within each change, the old lines and then the new. */
export function unified(rows: readonly DiffRow[]): DiffRow[] {
  const result: DiffRow[] = [];
  let added: DiffRow[] = [];
  for (const row of rows) {
    if (row.same) {
      for (const line of added) result.push(line);
      added = [];
      result.push(row);
      continue;
    }
    if (row.old) result.push({ ...row, new: undefined });
    if (row.new) added.push({ ...row, old: undefined });
  }
  return [...result, ...added];
}
