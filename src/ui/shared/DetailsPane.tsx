import { ChevronDown, ChevronUp } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { plainText, type Details, type DetailsSection } from "../../views/rich.ts";
import type { Answer } from "../workspace/useAsk.ts";
import { classNames, formatNumber } from "./format.ts";
import { Banner } from "./Message.tsx";
import { RichText } from "./RichText.tsx";
import { Split } from "./Split.tsx";
import { useIsPhone, useIsWide } from "./viewport.ts";
import "./details-pane.css";

/** A constant can have thousands of uses, and this list is not virtualised. */
const LINES_AT_ONCE = 100;
/** In characters: "top − 1". */
const SHORT_LABEL = 7;

function Section({ section }: { readonly section: DetailsSection }): ReactNode {
  const [limit, setLimit] = useState(LINES_AT_ONCE);
  const more = section.lines.length - limit;
  const short = section.lines.every(({ label = "" }) => label.length <= SHORT_LABEL);
  return (
    <section className={classNames("details-section", short && "short-labels")}>
      {section.heading && <h3>{section.heading}</h3>}
      <ul>
        {section.lines.slice(0, limit).map((line, at) => (
          <li key={at} style={{ marginLeft: `${Math.min(line.depth ?? 0, 8) * 0.75}rem` }}>
            {line.label !== undefined && <span className="details-label">{line.label}</span>}
            <span className="details-value code">
              <RichText value={line.value} />
            </span>
          </li>
        ))}
      </ul>
      {more > 0 && (
        <button type="button" className="link-button" onClick={() => setLimit(limit * 4)}>
          Show more ({formatNumber(more)} left)
        </button>
      )}
    </section>
  );
}

function DetailsBody({ details }: { readonly details: Details }): ReactNode {
  return (
    <>
      <div className="details-lead">
        <h2 className="details-title code">
          <RichText value={details.title} />
        </h2>
        {details.summary && <p className="details-summary">{details.summary}</p>}
      </div>
      {details.sections.map((section, at) => (
        <Section key={`${at} ${section.heading}`} section={section} />
      ))}
    </>
  );
}

interface WithDetailsProps {
  readonly details: Answer<Details | null | undefined>;
  /** Shown while nothing is selected. */
  readonly hint: string;
  readonly children: ReactNode;
}

/** A panel's content beside the pane that explains its selected row. On a phone the pane is folded at first. */
export function WithDetails({ details, hint, children }: WithDetailsProps): ReactNode {
  const wide = useIsWide();
  const phone = useIsPhone();
  const [unfolded, setUnfolded] = useState(false);
  const above = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The pane must not cover the row that it explains.
    if (unfolded) above.current?.querySelector("[role=row][aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }, [unfolded]);
  const pane = (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
    <aside className={classNames("details", !wide && "below")} aria-label="Details" tabIndex={0}>
      {details.status === "failed" && <Banner kind="error">{details.message}</Banner>}
      {details.value ? <DetailsBody details={details.value} /> : <p className="details-hint">{hint}</p>}
    </aside>
  );
  if (phone) {
    return (
      <>
        <div ref={above} className="pane details-above">
          {children}
        </div>
        <button
          type="button"
          className="drawer-toggle details-toggle"
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        >
          Details
          <span className="code ellipsis tone-muted">{details.value && plainText(details.value.title)}</span>
          {unfolded ? <ChevronDown aria-hidden /> : <ChevronUp aria-hidden />}
        </button>
        {unfolded && pane}
      </>
    );
  }
  return (
    <Split name="details" side={wide ? "right" : "bottom"} size={wide ? "19rem" : "26%"} pane={pane}>
      {children}
    </Split>
  );
}
