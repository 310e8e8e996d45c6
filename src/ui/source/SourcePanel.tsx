import { useEffect, useState, type ReactNode } from "react";
import type { SourceFileChoice } from "../../source/protocol.ts";
import type { EntryId } from "../../workspace/protocol.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { select } from "../navigation/targets.ts";
import { Answered, EmptyState } from "../shared/Message.tsx";
import { workspace } from "../workspace/connection.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { SourceText } from "./SourceText.tsx";

interface Choice {
  readonly id: EntryId;
  readonly prefer: "real" | "decompiled";
  readonly file?: EntryId;
}

const KINDS = [
  { prefer: "real", label: "Original" },
  { prefer: "decompiled", label: "Decompiled" },
] as const;

/** Outlives the panel, so that Back from the bytecode returns to the same text. */
let lastChoice: Choice | undefined;

function remember(choice: Choice): void {
  lastChoice = choice;
  // A line number means nothing in the other text. The member and instruction stay.
  select({ view: "source" });
}

interface SwitchProps {
  readonly choice: Choice;
  readonly candidates: readonly SourceFileChoice[];
  readonly onChange: (choice: Choice) => void;
}

function TextSwitch({ choice, candidates, onChange }: SwitchProps): ReactNode {
  return (
    <div className="option-bar">
      <div role="radiogroup" aria-label="Which text">
        {KINDS.map(({ prefer, label }) => (
          <label key={prefer}>
            <input
              type="radio"
              name="source-kind"
              checked={choice.prefer === prefer}
              onChange={() => onChange({ ...choice, prefer })}
            />
            {label}
          </label>
        ))}
      </div>
      {choice.prefer === "real" && candidates.length > 1 && (
        <select
          className="text-field ellipsis"
          aria-label="Source file"
          value={choice.file}
          onChange={({ target }) => onChange({ ...choice, file: candidates[target.selectedIndex]?.id })}
        >
          {candidates.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

export function SourcePanel({ id, position }: PanelProps): ReactNode {
  const [choice, setChoice] = useState<Choice>(lastChoice?.id === id ? lastChoice : { id, prefer: "real" });
  const [cancelled, setCancelled] = useState(false);
  const answer = useAsk("sourceOf", cancelled ? null : [id, choice.prefer, choice.file]);
  // The switch stays while the other text is awaited, and if that fails.
  const [candidates, setCandidates] = useState<readonly SourceFileChoice[]>([]);
  if (answer.value && answer.value.candidates !== candidates) setCandidates(answer.value.candidates);
  useEffect(() => (cancelled ? undefined : () => void workspace.cancelDecompile()), [cancelled]);

  function change(next: Choice): void {
    remember(next);
    setChoice(next);
    setCancelled(false);
  }

  return (
    <>
      {(candidates.length > 0 || choice.prefer === "decompiled") && (
        <TextSwitch choice={choice} candidates={candidates} onChange={change} />
      )}
      {answer.status === "waiting" ? (
        <EmptyState title={cancelled ? "Decompiling was cancelled" : "Preparing the source…"}>
          <button type="button" className="button" onClick={() => setCancelled(!cancelled)}>
            {cancelled ? "Try again" : "Cancel"}
          </button>
        </EmptyState>
      ) : (
        <Answered answer={answer}>{(view) => <SourceText view={view} position={position} />}</Answered>
      )}
    </>
  );
}
