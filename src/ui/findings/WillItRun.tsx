import { ChevronDown, ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Assessment } from "../../findings/assessment.ts";
import type { HomeAddress } from "../../links/address.ts";
import type { Overview } from "../../workspace/protocol.ts";
import { markdownReport } from "../export/exports.ts";
import { CopyButton } from "../shared/CopyButton.tsx";
import { countOf } from "../shared/format.ts";
import { Banner } from "../shared/Message.tsx";
import { useScan } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { FindingsTable } from "./FindingsTable.tsx";
import { Outcome } from "./Outcome.tsx";
import { targetText } from "./target-text.ts";
import { TargetPicker } from "./TargetPicker.tsx";
import "./findings.css";

/** With more, the checks end after the reader has started on the page, and an unasked list would push it away. */
const CLASSES_CHECKED_AT_ONCE = 2000;

function countsText({ counts }: Assessment): string {
  const present = Object.entries(counts).filter(([, count]) => count > 0);
  return present.map(([severity, count]) => countOf(count, severity)).join(", ");
}

interface WillItRunProps {
  readonly overview: Overview;
  readonly address: HomeAddress;
}

/** The target, whether the open files work there, and what does not. */
export function WillItRun({ overview, address }: WillItRunProps): ReactNode {
  const target = address.target ?? {};
  const chosen = targetText(target);
  const { phase } = useScan();
  const [all, setAll] = useState(false);
  // The last target's list stays, dimmed, until the next one comes, so that the page does not fold and unfold.
  const answer = useAsk("assess", phase === "done" ? [target, all] : null, { keepPrevious: true });
  const listed = answer.value ?? undefined;
  const current = listed && targetText(listed.target) === chosen ? listed : undefined;
  const [toggled, setToggled] = useState<{ readonly chosen: string; readonly open: boolean }>();
  const open =
    toggled?.chosen === chosen ? toggled.open : chosen !== "" || overview.classCount <= CLASSES_CHECKED_AT_ONCE;
  const waiting = phase === "cancelled" ? "Resume the scan to check every class." : "Checking every class…";
  return (
    <section className="card will-it-run" aria-label="Will it run?">
      <div className="will-it-run-head">
        <Outcome overview={overview} assessment={current} target={target} />
        <TargetPicker address={address} />
        <div className="findings-summary">
          {listed && listed.rows.length > 0 ? (
            <button
              type="button"
              className="findings-toggle"
              aria-expanded={open}
              onClick={() => setToggled({ chosen, open: !open })}
            >
              {open ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
              {current ? countsText(current) : waiting}
            </button>
          ) : (
            answer.status !== "failed" && (
              <span className="tone-muted">{current ? "The checks found nothing." : waiting}</span>
            )
          )}
        </div>
        <div className="copy-report" data-ready={listed !== undefined}>
          <CopyButton label="Copy report as Markdown" caption="Copy report" text={markdownReport} />
        </div>
      </div>
      {answer.status === "failed" && <Banner kind="error">The checks could not be run: {answer.message}</Banner>}
      {open && listed && listed.rows.length > 0 && (
        <div className="findings" aria-busy={!current}>
          <FindingsTable assessment={listed} onListAll={all ? undefined : () => setAll(true)} />
        </div>
      )}
    </section>
  );
}
