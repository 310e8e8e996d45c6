import { plainText } from "../../views/rich.ts";
import type { GraphBlock, GraphRow } from "../../views/graph/model.ts";

/** In pixels, for a monospace font of 12. */
export const METRICS = { character: 7.3, row: 18, heading: 20, padding: 8 } as const;

const FOLD_ABOVE = 24;
const KEPT_AT_EACH_END = 6;
/** An open block shows this many rows at a time, since one may hold 65,535. */
export const PAGE = 200;

/** Stands for `hidden` rows from `pc` on. */
interface Fold {
  readonly pc: number;
  readonly hidden: number;
}

export interface Box {
  readonly block: GraphBlock;
  readonly lines: readonly (GraphRow | Fold)[];
  readonly digits: number;
  readonly width: number;
  readonly height: number;
}

/** East Asian letters and emoji take two cells. */
export function textWidth(text: string): number {
  return (text.length + (text.match(/[\u2e80-\ud7ff\uf900-\uffef]/g)?.length ?? 0)) * METRICS.character;
}

export function isFoldable({ rows }: GraphBlock): boolean {
  return rows.length > FOLD_ABOVE;
}

export function foldText({ hidden }: Fold): string {
  return `… ${hidden.toLocaleString("en")} more`;
}

/** `page` is the part of a long block that is open. */
export function boxOf(block: GraphBlock, page: number | undefined): Box {
  const { rows, heading } = block;
  const lines: (GraphRow | Fold)[] = [];
  rows.forEach((row, at) => {
    const nearEnd = Math.min(at, rows.length - 1 - at) < KEPT_AT_EACH_END;
    const previous = lines.at(-1);
    if (!isFoldable(block) || nearEnd || Math.floor(at / PAGE) === page) lines.push(row);
    else if (previous && "hidden" in previous)
      lines[lines.length - 1] = { pc: previous.pc, hidden: previous.hidden + 1 };
    else lines.push({ pc: row.pc, hidden: 1 });
  });
  const digits = String(rows.at(-1)?.pc).length;
  const texts = lines.map((line) =>
    "hidden" in line ? foldText(line) : `${line.mnemonic} ${plainText(line.operand)}`,
  );
  const widest = Math.max(
    textWidth(heading),
    ...texts.map((text) => textWidth(text) + (digits + 1) * METRICS.character),
  );
  return { block, lines, digits, width: Math.ceil(widest) + 2 * METRICS.padding, height: lineTop(lines.length) + 4 };
}

export function lineTop(at: number): number {
  return METRICS.heading + 2 + at * METRICS.row;
}
