import { diffArrays } from "diff";
import type { Pair } from "./resolver.ts";
import type { Step, Steps } from "./steps.ts";

const PATIENCE_MS = 250;
/** How far two jump targets are followed to see whether they meet. */
const MOST_SLIDE = 32;

export interface Line extends Partial<Pair<Step>> {
  readonly same: boolean;
}

export interface Alignment {
  readonly lines: readonly Line[];
  /** The methods differ too much to align in time, so their middles stand side by side as they come. */
  readonly rough: boolean;
}

/** For each old position, the new one that it is aligned with, or -1. The two ends are aligned too. */
function match(a: readonly string[], b: readonly string[], timeout: number): { partner: Int32Array; rough: boolean } {
  const partner = new Int32Array(a.length + 1).fill(-1);
  partner[a.length] = b.length;
  let [i, endA, endB] = [0, a.length, b.length];
  for (; i < endA && i < endB && a[i] === b[i]; i++) partner[i] = i;
  while (endA > i && endB > i && a[endA - 1] === b[endB - 1]) partner[--endA] = --endB;
  if (i === endA || i === endB) return { partner, rough: false };
  let j = i;
  const parts = diffArrays(a.slice(i, endA), b.slice(i, endB), { timeout });
  for (const { added, removed, count } of parts ?? []) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let n = 0; n < count; n++) partner[i++] = j++;
  }
  return { partner, rough: parts === undefined };
}

export function align({ old, new: next }: Pair<Steps>, timeout: number = PATIENCE_MS): Alignment {
  const [a, b] = [old.steps.map(({ key }) => key), next.steps.map(({ key }) => key)];
  const { partner, rough } = match(a, b, timeout);
  // The first aligned step at or after each position, as a new position: a jump to inserted code has not changed.
  const oldAnchors = partner.slice();
  for (let i = a.length - 1; i >= 0; i--) if (oldAnchors[i] === -1) oldAnchors[i] = oldAnchors[i + 1] ?? -1;
  const aligned = new Set(partner);
  const newAnchors = new Int32Array(b.length + 1);
  for (let j = b.length; j >= 0; j--) newAnchors[j] = aligned.has(j) ? j : (newAnchors[j + 1] ?? -1);

  function isSameTarget(oldPc: number, newPc: number): boolean {
    const [i, j] = [old.positions.get(oldPc), next.positions.get(newPc)];
    if (i === undefined || j === undefined) return i === j;
    if (oldAnchors[i] === newAnchors[j]) return true;
    // Inserted code that starts as its neighbour does can be aligned either way.
    for (let n = 0; n < MOST_SLIDE && a[i + n] === b[j + n]; n++) if (partner[i + n + 1] === j + n + 1) return true;
    return false;
  }

  const lines: Line[] = [];
  let [i, j] = [0, 0];
  partner.forEach((to, from) => {
    if (to < 0) return;
    while (i < from || j < to)
      lines.push({
        old: i < from ? old.steps[i++] : undefined,
        new: j < to ? next.steps[j++] : undefined,
        same: false,
      });
    const [left, right] = [old.steps[i++], next.steps[j++]];
    if (!left || !right) return;
    lines.push({
      old: left,
      new: right,
      same: left.targets.every((pc, n) => isSameTarget(pc, right.targets[n] ?? -1)),
    });
  });
  return { lines, rough };
}
