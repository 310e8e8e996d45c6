import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import type { FileChanges } from "../../compare/protocol.ts";
import type { CompareAddress } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { navigate } from "../navigation/location.ts";
import { classNames } from "../shared/format.ts";

interface SidePickersProps {
  readonly address: CompareAddress;
  readonly choices: readonly string[];
  /** Of the comparison before, while the one in the address is under way. */
  readonly sides: FileChanges["sides"];
}

const OTHER = { old: "new", new: "old" } as const;

/** The two sides, with what each needs. */
export function SidePickers({ address, choices, sides }: SidePickersProps): ReactNode {
  const labels = { old: address.old ?? sides.old.label, new: address.new ?? sides.new.label };
  const swapped = { old: labels.new, new: labels.old, oldEntry: address.newEntry, newEntry: address.oldEntry };
  // Nobody means to compare a file with itself, so choosing the other side's file swaps the two.
  const choose = (side: "old" | "new", label: string): void =>
    navigate({ page: "compare", ...(label === labels[OTHER[side]] ? swapped : { ...labels, [side]: label }) });
  const picker = (side: "old" | "new", title: string): ReactNode => (
    <div className="compare-side" role="group" aria-label={`${title} side`}>
      <span className="tone-muted">{title}</span>
      <select
        className="text-field"
        aria-label={title}
        title={visible(labels[side])}
        value={labels[side]}
        onChange={({ target }) => choose(side, target.value)}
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
            <span
              key={tool}
              className={classNames("badge large", sides.old[tool] !== sides.new[tool] && "accent")}
              title={tool === "java" ? "The oldest Java that runs it" : "The Kotlin version of its metadata"}
            >
              {tool === "kotlin" && "Kotlin "}
              {sides[side][tool]}
            </span>
          ),
      )}
    </div>
  );
  return (
    <div className="compare-sides">
      {picker("old", "Old")}
      <button type="button" className="button quiet" onClick={() => navigate({ ...address, ...swapped })}>
        <ArrowLeftRight aria-hidden /> Swap
      </button>
      {picker("new", "New")}
    </div>
  );
}
