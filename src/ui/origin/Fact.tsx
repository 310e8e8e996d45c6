import type { ReactNode } from "react";
import { visible } from "../../views/visible.ts";
import "./origin.css";

export function Fact({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactNode {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  );
}

/** A value from a file, with a note on where it stands. */
export function Value({ text, note }: { readonly text?: string; readonly note?: string }): ReactNode {
  return (
    <div>
      {text && <code>{visible(text)}</code>} {note && <span className="tone-muted">{visible(note)}</span>}
    </div>
  );
}
