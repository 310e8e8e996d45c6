import { Fragment, type ReactNode } from "react";
import type { HexSelection, PathStep } from "../../views/hex/selection.ts";
import { RichText } from "../shared/RichText.tsx";

interface SelectedFieldProps {
  readonly selection: HexSelection | undefined;
  readonly onSelect: (step: PathStep) => void;
}

/** The path to the selection, each step of which selects that structure, and its value. */
export function SelectedField({ selection, onSelect }: SelectedFieldProps): ReactNode {
  return (
    <section className="hex-field" aria-label="Selected field" aria-live="polite">
      {selection ? (
        <p className="code">
          {selection.path.map((step) =>
            step.id === selection.id ? (
              <strong key={step.id}>{step.label}</strong>
            ) : (
              <Fragment key={step.id}>
                <button type="button" className="link-button" onClick={() => onSelect(step)}>
                  {step.label}
                </button>
                <span className="tone-muted"> › </span>
              </Fragment>
            ),
          )}
          {selection.value.length > 0 && <span className="tone-muted"> = </span>}
          <RichText value={selection.value} />
        </p>
      ) : (
        <p className="tone-muted">Select a byte to see which field it belongs to, or a structure to see its bytes.</p>
      )}
    </section>
  );
}
