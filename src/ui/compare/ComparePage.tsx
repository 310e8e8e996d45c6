import type { ReactNode } from "react";
import type { Comparison } from "../../compare/protocol.ts";
import type { CompareAddress } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { Link } from "../navigation/Link.tsx";
import { ChooseFiles } from "../search/ChooseFiles.tsx";
import { Answered, EmptyState, Loading } from "../shared/Message.tsx";
import { resumeScan } from "../workspace/actions.ts";
import { useHasFiles, useScan } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { Changes, choiceIn } from "./Changes.tsx";
import { Outcome } from "./Outcome.tsx";
import { SidePickers } from "./SidePickers.tsx";
import "./compare.css";

function TooFew({ choices = [], missing = [] }: Partial<Comparison>): ReactNode {
  const named = missing.length > 0 ? visible(missing.join(" and ")) : undefined;
  const [first] = choices;
  return (
    <EmptyState isPage title={`Open ${named ?? (first ? "a second jar or class" : "two jars or classes")} to compare`}>
      {first && !named ? (
        <p>
          Drop the new version of {visible(first)} on this page. An exact copy under the same name is not opened twice.
        </p>
      ) : (
        <p>Drop files on this page.{!named && " The one opened first counts as the old one."}</p>
      )}
      <ChooseFiles />
      {choices.length > 1 && <Link to={{ page: "compare" }}>Compare what is open instead</Link>}
    </EmptyState>
  );
}

/** The pickers stay, and keep the focus, while another pair is compared. */
function Compared({
  address,
  comparison,
}: {
  readonly address: CompareAddress;
  readonly comparison: Comparison;
}): ReactNode {
  const { choice, choices, changes } = comparison;
  const isCurrent = JSON.stringify(choice) === JSON.stringify(choiceIn(address));
  if (!changes) return isCurrent ? <TooFew {...comparison} /> : <Loading />;
  return (
    <div className="pane compare" aria-busy={!isCurrent}>
      <header className="compare-head">
        <SidePickers address={address} choices={choices} sides={changes.sides} />
        <Outcome changes={changes} />
      </header>
      {isCurrent ? <Changes address={address} rows={changes.rows} /> : <Loading />}
    </div>
  );
}

export function ComparePage({ address }: { readonly address: CompareAddress }): ReactNode {
  const { phase } = useScan();
  const answer = useAsk("compareFiles", phase === "done" ? [choiceIn(address)] : null, { keepPrevious: true });
  if (!useHasFiles()) return <TooFew missing={answer.value?.missing} />;
  if (phase === "cancelled") {
    return (
      <EmptyState title="Comparing needs all the classes, and the scan was cancelled">
        <button type="button" className="button" onClick={resumeScan}>
          Finish the scan
        </button>
      </EmptyState>
    );
  }
  if (phase !== "done") return <EmptyState title="Reading the classes…" />;
  return (
    <Answered answer={answer}>
      {(comparison) => (comparison ? <Compared address={address} comparison={comparison} /> : <Loading />)}
    </Answered>
  );
}
