import type { ReactNode } from "react";
import type { ExplainedFrame } from "../../findings/explain-frames.ts";
import { RichText } from "../shared/RichText.tsx";
import { useHasFiles } from "../workspace/state.ts";

export function Frames({ frames }: { readonly frames: readonly ExplainedFrame[] }): ReactNode {
  return (
    <section className="error-card" aria-label="Stack frames">
      <h2>Stack frames</h2>
      <p className="tone-muted">
        {useHasFiles()
          ? "A frame of an open class leads to the instructions of its line."
          : "Drop your jars or classes here, and each frame leads to the instructions of its line."}
      </p>
      <ul className="error-lines">
        {frames.map(({ place, notes }, at) => (
          <li key={at}>
            <span className="code">
              <RichText value={place} />
            </span>
            {notes.map((note, position) => (
              <p key={position} className="frame-note">
                <RichText value={note} />
              </p>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}
