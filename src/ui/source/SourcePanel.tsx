import type { ReactNode } from "react";
import { SOURCE_KINDS, type SourceKind } from "../../links/address.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { select } from "../navigation/targets.ts";
import { Answered, EmptyState } from "../shared/Message.tsx";
import { SourceText } from "./SourceText.tsx";
import { useSource } from "./useSource.ts";

const LABELS: Readonly<Record<SourceKind, string>> = { original: "Original", decompiled: "Decompiled" };

/** This drops the line, which means nothing in another text. The member and instruction stay. */
function show(text: SourceKind): void {
  select({ view: "source", text });
}

export function SourcePanel({ id, position }: PanelProps): ReactNode {
  const kind = position.text ?? "original";
  const { answer, candidates, file, chooseFile, cancelled, setCancelled } = useSource(id, kind);
  const stuck = kind === "decompiled" && (cancelled || answer.status === "failed");
  return (
    <>
      {(candidates.length > 0 || stuck) && (
        <div className="option-bar">
          <div role="radiogroup" aria-label="Which text">
            {SOURCE_KINDS.map((option) => (
              <label key={option}>
                <input type="radio" name="source-kind" checked={kind === option} onChange={() => show(option)} />
                {LABELS[option]}
              </label>
            ))}
          </div>
          {kind === "original" && candidates.length > 1 && (
            <select
              className="text-field ellipsis"
              aria-label="Source file"
              value={file}
              onChange={({ target }) => {
                chooseFile(candidates[target.selectedIndex]?.id);
                show("original");
              }}
            >
              {candidates.map((candidate) => (
                <option key={candidate.id} value={candidate.id}>
                  {candidate.label}
                </option>
              ))}
            </select>
          )}
        </div>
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
