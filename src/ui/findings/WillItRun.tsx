import { useState, type ReactNode } from "react";
import type { HomeAddress } from "../../links/address.ts";
import type { Overview } from "../../workspace/protocol.ts";
import { markdownReport } from "../export/exports.ts";
import { CopyButton } from "../shared/CopyButton.tsx";
import { Banner } from "../shared/Message.tsx";
import { useScan } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { FindingsTable } from "./FindingsTable.tsx";
import { Outcome } from "./Outcome.tsx";
import { TargetPicker } from "./TargetPicker.tsx";
import "./findings.css";

/** The target, whether the open files work there, and what does not. */
export function WillItRun({
  overview,
  address,
}: {
  readonly overview: Overview;
  readonly address: HomeAddress;
}): ReactNode {
  const target = address.target ?? {};
  const [all, setAll] = useState(false);
  const answer = useAsk("assess", useScan().phase === "done" ? [target, all] : null);
  const assessment = answer.value ?? undefined;
  return (
    <section className="card will-it-run" aria-label="Will it run?">
      <div className="will-it-run-head">
        <Outcome overview={overview} assessment={assessment} target={target} />
        {assessment && <CopyButton label="Copy report as Markdown" caption="Copy as Markdown" text={markdownReport} />}
        <TargetPicker address={address} />
      </div>
      {answer.status === "failed" && <Banner kind="error">The checks could not be run: {answer.message}</Banner>}
      {assessment && assessment.rows.length > 0 && (
        <FindingsTable assessment={assessment} target={target} onListAll={all ? undefined : () => setAll(true)} />
      )}
    </section>
  );
}
