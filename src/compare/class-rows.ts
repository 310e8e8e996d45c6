/** The table of classes: every pair, judged. */
import type { Pair } from "../analysis/compare/resolver.ts";
import { visible } from "../views/visible.ts";
import type { ClassChange, Comparer, Impact } from "./comparer.ts";
import type { ChangeRow, FileChanges, MemberRow, Status } from "./protocol.ts";
import { readClasses } from "./reading.ts";
import { summariseSide } from "./sides.ts";

const CLASSES_AT_ONCE = 500;
/** The worker answers other questions this often. */
const SLICE_MS = 30;
const LEVELS = ["break", "caution", "internal", "safe", undefined] as const;

export function statusOf(pair: Partial<Pair<unknown>>): Status {
  return pair.old === undefined ? "added" : pair.new === undefined ? "removed" : "changed";
}

export function verdictOf(effects: readonly Impact[]): Pick<MemberRow, "level" | "reason"> {
  return {
    level: LEVELS.find((level) => effects.some((effect) => effect.level === level)),
    reason: visible(
      effects
        .map(({ reason }) => reason)
        .join(". ")
        .replaceAll("(JLS ", "(Java Language Specification "),
    ),
  };
}

export function gravestFirst(a: ChangeRow, b: ChangeRow): number {
  return LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level);
}

function routineLast(a: ChangeRow, b: ChangeRow): number {
  return Number(a.isRoutine ?? false) - Number(b.isRoutine ?? false);
}

function isIdentical({ sides }: Comparer, { old, new: next }: Partial<Pair<number>>): boolean {
  const [a, b] = [sides.old.source.store, sides.new.source.store];
  if (old === undefined || next === undefined || a.kind !== "zip" || b.kind !== "zip") return false;
  return a.zip.crcs[old] === b.zip.crcs[next] && a.zip.sizes[old] === b.zip.sizes[next];
}

function rowOf(id: string, status: Status, { aspects, effects, members }: ClassChange): ChangeRow {
  const counts = (["removed", "added", "changed"] as const).flatMap((kind) => {
    const count = members.filter((member) => statusOf(member) === kind).length;
    return count === 0 ? [] : `${count} ${kind}`;
  });
  const what = [counts.length > 0 ? `members: ${counts.join(", ")}` : "", aspects.join(", ")]
    .filter(Boolean)
    .join("; ");
  const all = [...effects, ...members.flatMap((member) => member.effects)];
  const { level } = verdictOf(all.filter((effect) => effect.level !== "safe"));
  return { id, status, name: [visible(id)], what, level, isRoutine: what === "Kotlin metadata" };
}

export async function classRows(comparer: Comparer, isWanted: () => boolean): Promise<FileChanges> {
  const { sides, pairs } = comparer;
  const differing = [...pairs].filter(([, pair]) => !isIdentical(comparer, pair));
  const rows: ChangeRow[] = [];
  let rested = Date.now();
  for (let at = 0; at < differing.length; at += CLASSES_AT_ONCE) {
    if (!isWanted()) throw new Error("Another comparison has taken this one's place.");
    const chunk = differing.slice(at, at + CLASSES_AT_ONCE);
    const [readOld, readNew] = await Promise.all([
      readClasses(
        sides.old.source,
        chunk.flatMap(([, pair]) => pair.old ?? []),
      ),
      readClasses(
        sides.new.source,
        chunk.flatMap(([, pair]) => pair.new ?? []),
      ),
    ]);
    for (const [id, pair] of chunk) {
      try {
        const old = pair.old === undefined ? undefined : readOld(pair.old);
        const row = rowOf(
          id,
          statusOf(pair),
          await comparer.judge({ old, new: pair.new === undefined ? undefined : readNew(pair.new) }),
        );
        if (row.status !== "changed" || row.what !== "") rows.push(row);
      } catch (error) {
        const what = error instanceof Error ? error.message : String(error);
        rows.push({ id, status: "unreadable", name: [visible(id)], what, level: undefined });
      }
      if (Date.now() - rested < SLICE_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      rested = Date.now();
    }
  }
  return {
    sides: { old: summariseSide(sides.old), new: summariseSide(sides.new) },
    rows: rows.toSorted((a, b) => gravestFirst(a, b) || routineLast(a, b) || (a.id < b.id ? -1 : 1)),
    unchanged: pairs.size - rows.length,
  };
}
