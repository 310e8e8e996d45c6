import type { ReactNode } from "react";
import { Banner } from "../shared/Message.tsx";

/** Why what follows may be incomplete. */
export function Notes({ notes }: { readonly notes: readonly string[] }): ReactNode {
  return (
    <div className="kotlin-notes">
      {notes.map((note, at) => (
        <Banner key={at} kind="warning">
          {note}
        </Banner>
      ))}
    </div>
  );
}
