import { Fragment, useId, type ReactNode } from "react";
import type { Advice, Snippet } from "../../compat/finding.ts";
import { visible } from "../../views/visible.ts";
import { CopyButton } from "../shared/CopyButton.tsx";
import { createStore, useStore } from "../shared/store.ts";
import "./advice.css";

/** People use one build tool, so the choice holds from one finding to the next. */
const chosenTool = createStore<Snippet["tool"] | undefined>(undefined);

function Snippets({ snippets }: { readonly snippets: readonly Snippet[] }): ReactNode {
  return (
    <div className="snippets">
      {snippets.map(({ title, code }, at) => (
        <figure key={at} className="snippet">
          <figcaption>
            {title}
            <CopyButton label={`Copy: ${title}`} text={() => code} />
          </figcaption>
          {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a long line scrolls, by keyboard too */}
          <pre className="code" tabIndex={0}>
            {code}
          </pre>
        </figure>
      ))}
    </div>
  );
}

/** What to do, and the snippets for one build tool at a time. Of several fixes, the likeliest is unfolded. */
export function AdviceView({ advice: { steps, snippets } }: { readonly advice: Advice }): ReactNode {
  const group = useId();
  const chosen = useStore(chosenTool);
  const tools = [...new Set(snippets.map(({ tool }) => tool))];
  const shown = tools.find((tool) => tool === chosen) ?? tools[0];
  const own = snippets.filter(({ tool }) => tool === shown);
  const ways = [...new Set(own.map(({ way }) => way))];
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
      {ways.map((way, at) => {
        const figures = <Snippets snippets={own.filter((snippet) => snippet.way === way)} />;
        if (way === undefined) return <Fragment key={at}>{figures}</Fragment>;
        return (
          <details key={way} className="advice-way" open={at === 0}>
            <summary>{way}</summary>
            {figures}
          </details>
        );
      })}
    </div>
  );
}
