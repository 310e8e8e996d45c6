import type { ReactNode } from "react";
import type { UsagesAddress } from "../../links/address.ts";
import { formatFragment } from "../../links/fragment.ts";
import type { Usage } from "../../search/protocol.ts";
import { plainText } from "../../views/rich.ts";
import { WithDetails } from "../shared/DetailsPane.tsx";
import { classCount, countOf } from "../shared/format.ts";
import { Answered, EmptyState } from "../shared/Message.tsx";
import { PageTitle } from "../shared/PageTitle.tsx";
import type { Column } from "../table/column.ts";
import { useHasFiles } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { FILE_COLUMN, PC_COLUMN, Results, shortClassName, useLimit } from "./Results.tsx";

const COLUMNS: readonly Column<Usage>[] = [
  {
    header: "Class",
    width: "minmax(9rem, 2fr)",
    value: ({ className }) => className,
    render: (usage, natural) => (
      <span title={usage.className} className={natural && !usage.startsClass ? "tone-muted" : "usages-class"}>
        {shortClassName(usage)}
      </span>
    ),
  },
  {
    header: "Where",
    width: "minmax(10rem, 3fr)",
    value: ({ member, to }) => [
      { text: plainText(member) || "the class", title: plainText(member), tone: "member", to },
    ],
  },
  PC_COLUMN,
  { header: "Kind", width: "9rem", value: ({ kind }) => [{ text: kind, tone: "muted" }] },
  { header: "Uses", width: "minmax(12rem, 3fr)", phoneWidth: "hidden", value: ({ target }) => target },
  FILE_COLUMN,
];

const groupClass = ({ startsClass }: Usage): string | undefined => (startsClass ? "usages-first" : undefined);

function UsagesOf({ address }: { readonly address: UsagesAddress }): ReactNode {
  const [limit, more] = useLimit("");
  const answer = useAsk("usages", [address, limit], { live: true, keepPrevious: true });
  return (
    <Answered answer={answer}>
      {(usages) => (
        <>
          <div className="page-header usages-header">
            <PageTitle places={[]} name={`Usages of ${plainText(usages.about.title)}`} />
          </div>
          <WithDetails details={{ status: "ready", value: usages.about }} hint="">
            <Results
              label="Usages"
              columns={COLUMNS}
              result={usages}
              summary={`${countOf(usages.total, "usage")} in ${classCount(usages.classes)}`}
              empty="No open class uses it."
              onMore={more}
              rowClass={groupClass}
            />
          </WithDetails>
        </>
      )}
    </Answered>
  );
}

export function UsagesPage({ address }: { readonly address: UsagesAddress }): ReactNode {
  if (!useHasFiles()) return <EmptyState title="Drop a jar or a class here to find usages in it" />;
  return <UsagesOf key={formatFragment(address)} address={address} />;
}
