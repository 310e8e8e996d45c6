import { Fragment, useId, type ReactNode } from "react";
import type { Advice, Snippet } from "../../compat/finding.ts";
import { visible } from "../../views/visible.ts";
import { CopyButton } from "../shared/CopyButton.tsx";
import { createStore, useStore } from "../shared/store.ts";
import "./advice.css";

/** People use one build tool, so the choice holds from one finding to the next. */
const chosenTool = createStore<Snippet["tool"] | undefined>(undefined);

/** What to do, and the snippets for one build tool at a time. */
export function AdviceView({ advice: { steps, snippets } }: { readonly advice: Advice }): ReactNode {
  const group = useId();
  const chosen = useStore(chosenTool);
  const tools = [...new Set(snippets.map(({ tool }) => tool))];
  const shown = tools.find((tool) => tool === chosen) ?? tools[0];
  const own = snippets.filter(({ tool }) => tool === shown);
  return (
    <div className="advice">
      <ul className="advice-steps">
        {steps.map((step) => (
          <li key={step}>{visible(step)}</li>
        ))}
      </ul>
      {tools.length > 0 && (
        <div role="radiogroup" aria-label="Build tool" className="advice-tools">
          {tools.map((tool) => (
            <label key={tool}>
              <input type="radio" name={group} checked={tool === shown} onChange={() => chosenTool.set(tool)} />
              {tool}
            </label>
          ))}
        </div>
      )}
      {own.map(({ way, title, code }, at) => (
        <Fragment key={at}>
          {way !== own[at - 1]?.way && <p className="advice-way">{way}</p>}
          <figure className="snippet">
            <figcaption>
              {title}
              <CopyButton label={`Copy: ${title}`} text={() => code} />
            </figcaption>
            <pre className="code">{code}</pre>
          </figure>
        </Fragment>
      ))}
    </div>
  );
}
