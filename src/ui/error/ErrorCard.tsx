import { Fragment, type ReactNode } from "react";
import type { ExplainedError } from "../../findings/explain.ts";
import type { Rich } from "../../views/rich.ts";
import { AdviceView } from "../advice/AdviceView.tsx";
import { targetText } from "../findings/target-text.ts";
import { Link } from "../navigation/Link.tsx";
import { RichText } from "../shared/RichText.tsx";
import { useHasFiles, useScan } from "../workspace/state.ts";

function Lines({ lines }: { readonly lines: readonly Rich[] }): ReactNode {
  return (
    <ul className="error-lines code">
      {lines.map((line, at) => (
        <li key={at}>
          <RichText value={line} />
        </li>
      ))}
    </ul>
  );
}

/** Lets a long class name wrap at its dots. */
function breakable(text: string): ReactNode {
  return text.split(/(?<=\.)(?=[a-z])/i).map((part, at) => (
    <Fragment key={at}>
      {part}
      <wbr />
    </Fragment>
  ));
}

function InOpenFiles({ error: { culprits, target } }: { readonly error: ExplainedError }): ReactNode {
  const hasFiles = useHasFiles();
  const { done, total } = useScan();
  return (
    <div className="error-culprits">
      {!hasFiles && <p className="tone-muted">Drop your jars or classes here to look for the culprit in them.</p>}
      {done < total && <p className="tone-muted">Not every open class has been read yet.</p>}
      {hasFiles && done === total && culprits.length === 0 && (
        <p className="tone-muted">Nothing in the open files points to it.</p>
      )}
      {culprits.map(({ heading, lines, more }) => (
        <Fragment key={heading}>
          <h3>{heading}</h3>
          <Lines lines={lines} />
          {more > 0 && <p className="tone-muted">and {more.toLocaleString("en")} more</p>}
        </Fragment>
      ))}
      {target && (
        <p>
          <Link to={{ page: "home", target }}>
            Check {hasFiles ? "all open files" : "files"} against {targetText(target)}
          </Link>
        </p>
      )}
    </div>
  );
}

/** The answer, then why, then where, then the fix. */
export function ErrorCard({ error }: { readonly error: ExplainedError }): ReactNode {
  return (
    <section className="error-card" aria-label={error.headline}>
      <h2>{breakable(error.headline)}</h2>
      <p>{error.why}</p>
      <blockquote className="code">{error.quote}</blockquote>
      <InOpenFiles error={error} />
      <h3>How to fix it</h3>
      <AdviceView advice={error.advice} />
    </section>
  );
}
