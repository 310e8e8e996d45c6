import type { ReactNode } from "react";
import type { UsagesAddress } from "../../links/address.ts";
import { formatFragment } from "../../links/fragment.ts";
import { plainText } from "../../views/rich.ts";
import { WithDetails } from "../shared/DetailsPane.tsx";
import { Answered, EmptyState } from "../shared/Message.tsx";
import { PageTitle } from "../shared/PageTitle.tsx";
import { useHasFiles } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { ChooseFiles } from "./ChooseFiles.tsx";
import { useLimit } from "./Results.tsx";
import { UsagesTable } from "./UsagesTable.tsx";

function UsagesOf({ address }: { readonly address: UsagesAddress }): ReactNode {
  const [limit, more] = useLimit("");
  const answer = useAsk("usages", [address, limit], { live: true, keepPrevious: true });
  return (
    <Answered answer={answer}>
      {(usages) => (
        <div className="pane usages-page">
          <div className="page-header usages-header">
            <PageTitle places={[]} name={`Usages of ${plainText(usages.about.title)}`} />
          </div>
          <WithDetails details={{ status: "ready", value: usages.about }} hint="">
            <UsagesTable usages={usages} onMore={more} />
          </WithDetails>
        </div>
      )}
    </Answered>
  );
}

export function UsagesPage({ address }: { readonly address: UsagesAddress }): ReactNode {
  if (useHasFiles()) return <UsagesOf key={formatFragment(address)} address={address} />;
  return (
    <EmptyState title="Drop a jar or a class here to find usages in it">
      <ChooseFiles />
    </EmptyState>
  );
}
