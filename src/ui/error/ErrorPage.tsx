import type { ReactNode } from "react";
import type { ExplainedLog } from "../../findings/explain.ts";
import { PasteBox } from "../paste/PasteBox.tsx";
import { pastedError } from "../paste/paste.ts";
import { Answered, Banner } from "../shared/Message.tsx";
import { useStore } from "../shared/store.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { ErrorCard } from "./ErrorCard.tsx";
import { Frames } from "./Frames.tsx";
import "./error.css";

const KNOWN =
  "Classlens explains errors about Java, Kotlin and Gradle versions, missing classes, methods and fields, and closed modules.";

function Explained({ log: { errors, frames, hasMore } }: { readonly log: ExplainedLog }): ReactNode {
  return (
    <>
      {errors.length === 0 && frames.length === 0 && (
        <section className="error-card">
          <h2>No error that Classlens knows is in that text</h2>
          <p>{KNOWN} If yours is one of these, paste the whole output, with its “Caused by” lines.</p>
        </section>
      )}
      {errors.map((error, at) => (
        <ErrorCard key={at} error={error} />
      ))}
      {hasMore && <Banner kind="info">The text has more errors than these {errors.length}.</Banner>}
      {frames.length > 0 && <Frames frames={frames} />}
      {errors.length === 0 && frames.length > 0 && (
        <p className="tone-muted">No error that Classlens knows is in that text. {KNOWN}</p>
      )}
    </>
  );
}

export function ErrorPage(): ReactNode {
  const text = useStore(pastedError);
  const answer = useAsk("explainError", text === "" ? null : [text]);
  return (
    <div className="document">
      <div className="error-page">
        <h1>Explain an error</h1>
        {text === "" && <p>{KNOWN} Open the jars too, and it finds the class to blame.</p>}
        <PasteBox />
        <p className="tone-muted">What you paste stays in this tab. It is neither stored nor put in the address.</p>
        {text !== "" && <Answered answer={answer}>{(log) => <Explained log={log} />}</Answered>}
      </div>
    </div>
  );
}
