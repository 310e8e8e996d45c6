import { useDeferredValue, useEffect, useState, type ReactNode } from "react";
import type { HomeAddress } from "../../links/address.ts";
import type { Overview } from "../../workspace/protocol.ts";
import { WillItRun } from "../findings/WillItRun.tsx";
import { BuildSettings } from "../origin/BuildSettings.tsx";
import { Answered } from "../shared/Message.tsx";
import { goAheadOfScan } from "../shell/stages.ts";
import { Largest } from "../sizes/Largest.tsx";
import { useScan } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { ClassesTable } from "./ClassesTable.tsx";
import { ProblemsTable } from "./ProblemsTable.tsx";
import { SourcesTable } from "./SourcesTable.tsx";
import { VerdictSection } from "./VerdictSection.tsx";
import { VersionChart } from "./VersionChart.tsx";
import "./overview.css";

interface SectionsProps {
  readonly overview: Overview;
  readonly address: HomeAddress;
}

function Sections({ overview, address }: SectionsProps): ReactNode {
  useEffect(goAheadOfScan, []);
  const hasClasses = overview.classCount > 0;
  const hasArchives = overview.sources.some(({ kind }) => kind === "archive");
  return (
    <>
      {overview.problemCount > 0 && <ProblemsTable overview={overview} />}
      <WillItRun overview={overview} address={address} />
      <BuildSettings />
      {hasClasses && <VersionChart overview={overview} address={address} />}
      {(hasClasses || hasArchives) && <SourcesTable overview={overview} java={address.target?.java} />}
      {hasClasses && <ClassesTable address={address} />}
      {hasClasses && <Largest />}
    </>
  );
}

export function OverviewPage({ address }: { readonly address: HomeAddress }): ReactNode {
  // Once the verdict is final, the rest can wait for the end of the scan, which is quicker for it.
  const [live, setLive] = useState(true);
  const answer = useAsk("overview", [], { live });
  if (answer.value?.final === live) setLive(!live);

  // The sections grow with each version that is read and would push each other about, so they wait for the verdict.
  const cancelled = useScan().phase === "cancelled";
  const [settled, setSettled] = useState(false);
  if (!settled && answer.value && (answer.value.final || cancelled)) setSettled(true);
  const shown = useDeferredValue(settled);
  return (
    <Answered answer={answer}>
      {(overview) => (
        <div className="document overview">
          <VerdictSection overview={overview} />
          {shown && <Sections overview={overview} address={address} />}
        </div>
      )}
    </Answered>
  );
}
