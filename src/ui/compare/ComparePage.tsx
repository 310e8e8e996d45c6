import type { ReactNode } from "react";
import type { Comparison } from "../../compare/protocol.ts";
import type { CompareAddress } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { Answered, EmptyState } from "../shared/Message.tsx";
import { useHasFiles, useScan } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { Changes, choiceIn } from "./Changes.tsx";
import { SidePickers } from "./SidePickers.tsx";
import { Link } from "../navigation/Link.tsx";
import "./compare.css";

function TooFew({ choices = [], missing = [] }: Partial<Comparison>): ReactNode {
  const named = missing.length > 0 ? visible(missing.join(" and ")) : undefined;
  return (
    <EmptyState
      title={`Open ${named ?? (choices.length > 0 ? "a second jar or class" : "two jars or classes")} to compare`}
    >
      <p>Use Open, or drop files on this page. The one opened first counts as the old one.</p>
      {choices.length > 1 && <Link to={{ page: "compare" }}>Compare what is open instead</Link>}
    </EmptyState>
  );
}

export function ComparePage({ address }: { readonly address: CompareAddress }): ReactNode {
  const { phase } = useScan();
  const answer = useAsk("compareFiles", phase === "done" ? [choiceIn(address)] : null);
  if (!useHasFiles()) return <TooFew missing={answer.value?.missing} />;
  if (phase === "cancelled") return <EmptyState title="Resume the scan to compare" />;
  if (phase !== "done") return <EmptyState title="Reading the classes…" />;
  return (
    <Answered answer={answer}>
      {(comparison) =>
        comparison?.changes ? (
          <div className="pane compare">
            <SidePickers address={address} choices={comparison.choices} changes={comparison.changes} />
            <Changes address={address} rows={comparison.changes.rows} />
          </div>
        ) : (
          comparison && <TooFew {...comparison} />
        )
      }
    </Answered>
  );
}
