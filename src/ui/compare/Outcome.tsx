import type { ReactNode } from "react";
import type { FileChanges } from "../../compare/protocol.ts";
import { classCount, formatNumber } from "../shared/format.ts";

/** Two versions of a library share more of their classes than this. */
const RELATED_SHARE = 0.02;

function countsText({ rows, unchanged }: FileChanges): string {
  const routine = rows.filter(({ isRoutine }) => isRoutine).length;
  const counts = (["added", "removed", "changed", "unreadable"] as const).flatMap((status) => {
    const count = rows.filter((row) => row.status === status).length;
    const note = status === "changed" && routine > 0 ? ` (${formatNumber(routine)} only in Kotlin metadata)` : "";
    return count === 0 ? [] : `${formatNumber(count)} ${status}${note}`;
  });
  return `Classes: ${[...counts, `${formatNumber(unchanged)} unchanged`].join(", ")}`;
}

function caveats({ rows, unchanged }: FileChanges): string[] {
  const onOneSide = rows.filter(({ status }) => status === "added" || status === "removed").length;
  const shared = unchanged + rows.length - onOneSide;
  const internal = rows.filter(({ level }) => level === "internal").length;
  if (shared < RELATED_SHARE * onOneSide)
    return [
      `The two have ${shared === 0 ? "no class" : `only ${classCount(shared)}`} in common, so they may not be versions of one library.`,
    ];
  return internal === 0 ? [] : [`Not counted: Kotlin internal declarations in ${classCount(internal)}.`];
}

/** What the comparison comes to, in a few lines. */
export function Outcome({ changes }: { readonly changes: FileChanges }): ReactNode {
  const breaking = changes.rows.filter(({ level }) => level === "break").length;
  const unharmed = changes.rows.length > 0 ? "No binary break found" : "No changes";
  const meaning = breaking > 0 ? ["Code built against the old one can fail with the new."] : [];
  const notes = [...meaning, ...caveats(changes)].join(" ");
  return (
    <div className="compare-outcome">
      <h1 className={breaking > 0 ? "tone-error" : undefined}>
        {breaking > 0 ? `Binary compatibility breaks in ${classCount(breaking)}` : unharmed}
      </h1>{" "}
      <p className="tone-muted">
        {countsText(changes)}. {notes}
      </p>
    </div>
  );
}
