import type { ReactNode } from "react";
import type { FindingRow } from "../../findings/assessment.ts";
import type { RunTarget } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { AdviceView } from "../advice/AdviceView.tsx";
import { Answered } from "../shared/Message.tsx";
import { RichText } from "../shared/RichText.tsx";
import { useAsk } from "../workspace/useAsk.ts";

const MEANINGS: Readonly<Record<FindingRow["severity"], string>> = {
  error: "An error: it fails once this code is needed.",
  warning: "A warning: it may fail, now or on a later Java.",
  note: "A note: it only informs.",
};

function Names({ label, names }: { readonly label: string; readonly names: readonly string[] | undefined }): ReactNode {
  if (!names || names.length === 0) return null;
  return (
    <p>
      {label} <span className="code">{visible(names.join(", "))}</span>
    </p>
  );
}

/** The selected finding in full, and what to do about it. */
export function FindingDetail({ row, target }: { readonly row: FindingRow; readonly target: RunTarget }): ReactNode {
  const { kind, subject, facts, sourceId, where, other } = row;
  const advice = useAsk("advise", [{ kind, subject, facts, sourceId }, target], { keepPrevious: true });
  return (
    <section className="finding-detail" aria-label="The selected finding">
      <p className="finding-message">{row.message}</p>
      {where && (
        <p>
          In <RichText value={[where]} />, of {row.source}
          {other && <RichText value={["; see also ", other]} />}.
        </p>
      )}
      {row.comparison && (
        <p>
          <RichText value={[{ text: "Compare the two copies", to: row.comparison }]} />
        </p>
      )}
      <Names label="These do exist:" names={facts.available} />
      <Names label="Missing:" names={facts.classes} />
      {where && <p className="tone-muted">{MEANINGS[row.severity]}</p>}
      <details open={row.severity === "error"}>
        <summary>What to do</summary>
        <Answered answer={advice}>{(value) => <AdviceView advice={value} />}</Answered>
      </details>
    </section>
  );
}
