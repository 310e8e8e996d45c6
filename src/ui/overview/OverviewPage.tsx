import { useState, type ReactNode } from "react";
import type { HomeAddress } from "../../links/address.ts";
import { WillItRun } from "../findings/WillItRun.tsx";
import { BuildSettings } from "../origin/BuildSettings.tsx";
import { Answered } from "../shared/Message.tsx";
import { Largest } from "../sizes/Largest.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { ClassesTable } from "./ClassesTable.tsx";
import { ProblemsTable } from "./ProblemsTable.tsx";
import { SourcesTable } from "./SourcesTable.tsx";
import { VerdictSection } from "./VerdictSection.tsx";
import { VersionChart } from "./VersionChart.tsx";
import "./overview.css";

export function OverviewPage({ address }: { readonly address: HomeAddress }): ReactNode {
  // Once the verdict is final, the rest can wait for the end of the scan, which is quicker for it.
  const [live, setLive] = useState(true);
  const answer = useAsk("overview", [], { live });
  if (answer.value?.final === live) setLive(!live);
  return (
    <Answered answer={answer}>
      {(overview) => (
        <div className="document overview">
          <VerdictSection overview={overview} />
          {overview.problemCount > 0 && <ProblemsTable overview={overview} />}
          <WillItRun overview={overview} address={address} />
          <BuildSettings />
          {overview.classCount > 0 && <VersionChart overview={overview} address={address} />}
          <SourcesTable sources={overview.sources} />
          {overview.classCount > 0 && <ClassesTable address={address} />}
          {overview.classCount > 0 && <Largest />}
        </div>
      )}
    </Answered>
  );
}
