import type { ReactNode } from "react";
import { isKnownMajor, javaLabel, versionNote } from "../../compat/releases.ts";
import type { Overview, Verdict } from "../../workspace/protocol.ts";
import { classCount, countOf } from "../shared/format.ts";
import { useScan } from "../workspace/state.ts";
import { Culprits } from "./Culprits.tsx";
import { fileName } from "./file-name.ts";
import { notesOf, previewNote } from "./verdict-notes.ts";

/** "1 class in b-1.0.jar" */
function blame({ classCount: count, sources }: Verdict): string {
  const names = sources.map(({ path }) => fileName(path));
  return `${classCount(count)} in ${names.length > 2 ? countOf(names.length, "file") : names.join(" and ")}`;
}

function Headline({ overview }: { readonly overview: Overview }): ReactNode {
  const { phase } = useScan();
  const { verdict, final } = overview;
  const pending = phase === "cancelled" ? "the scan was cancelled" : "still scanning";
  if (!verdict && !final)
    return (
      <h1 className="pending">
        No answer yet<span>: {pending}</span>
      </h1>
    );
  if (!verdict)
    return <h1>{overview.classCount === 0 ? "No classes in these files" : "No class here sets a minimum Java"}</h1>;
  const java = `Java ${javaLabel(verdict.major)}`;
  if (!final)
    return (
      <h1 className="pending">
        At least {java}
        <span>: {pending}</span>
      </h1>
    );
  return (
    <h1>
      Needs {java}
      <span>: {blame(verdict)}</span>
    </h1>
  );
}

/** The answer, the classes that set it, and what it leaves out. */
export function VerdictSection({ overview }: { readonly overview: Overview }): ReactNode {
  const { verdict } = overview;
  const warnings = verdict ? [previewNote(verdict), !isKnownMajor(verdict.major) && versionNote(verdict.major, 0)] : [];
  return (
    <section className="verdict">
      <Headline overview={overview} />
      {verdict && overview.final && <Culprits verdict={verdict} />}
      {warnings.map(
        (warning) =>
          warning && (
            <p key={warning} className="tone-warning">
              {warning}
            </p>
          ),
      )}
      {notesOf(overview).map((note) => (
        <p key={note} className="tone-muted">
          {note}
        </p>
      ))}
    </section>
  );
}
