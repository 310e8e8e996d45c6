import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import type { FileChanges } from "../../compare/protocol.ts";
import type { CompareAddress } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { navigate } from "../navigation/location.ts";
import { classCount, classNames, formatNumber } from "../shared/format.ts";

interface SidePickersProps {
  readonly address: CompareAddress;
  readonly choices: readonly string[];
  readonly changes: FileChanges;
}

/** The two sides with what each needs, and the outcome in a line. */
export function SidePickers({ address, choices, changes: { sides, rows, unchanged } }: SidePickersProps): ReactNode {
  const labels = { old: sides.old.label, new: sides.new.label };
  const breaking = rows.filter(({ level }) => level === "break").length;
  const counts = (["added", "removed", "changed", "unreadable"] as const).flatMap((status) => {
    const count = rows.filter((row) => row.status === status).length;
    return count === 0 ? [] : `${formatNumber(count)} ${status}`;
  });
  const picker = (side: "old" | "new", title: string): ReactNode => (
    <div className="compare-side" role="group" aria-label={`${title} side`}>
      <span className="tone-muted">{title}</span>
      <select
        className="text-field"
        aria-label={title}
        value={labels[side]}
        onChange={({ target }) => navigate({ page: "compare", ...labels, [side]: target.value })}
      >
        {choices.map((label) => (
          <option key={label} value={label}>
            {visible(label)}
          </option>
        ))}
      </select>
      {sides[side].entry && <span className="badge large">{sides[side].entry}</span>}
      {(["java", "kotlin"] as const).map(
        (tool) =>
          sides[side][tool] && (
            <span key={tool} className={classNames("badge large", sides.old[tool] !== sides.new[tool] && "accent")}>
              {tool === "kotlin" && "Kotlin "}
              {sides[side][tool]}
            </span>
          ),
      )}
    </div>
  );
  const swapped = { old: labels.new, new: labels.old, oldEntry: address.newEntry, newEntry: address.oldEntry };
  return (
    <header className="compare-head">
      <div className="compare-sides">
        {picker("old", "Old")}
        <button type="button" className="button quiet" onClick={() => navigate({ ...address, ...swapped })}>
          <ArrowLeftRight aria-hidden /> Swap
        </button>
        {picker("new", "New")}
      </div>
      <div className="compare-outcome">
        <h1 className={breaking > 0 ? "tone-error" : undefined}>
          {breaking > 0
            ? `Binary compatibility breaks in ${classCount(breaking)}`
            : rows.length > 0
              ? "No binary break found"
              : "No changes"}
        </h1>
        <span className="tone-muted">Classes: {[...counts, `${formatNumber(unchanged)} unchanged`].join(", ")}</span>
      </div>
    </header>
  );
}
