import { useMemo, type ReactNode } from "react";
import type { EntryAddress } from "../../links/address.ts";
import type { EntryContent, LocatedEntry } from "../../workspace/protocol.ts";
import { formatSize } from "../shared/format.ts";
import { Answered, Banner, EmptyState } from "../shared/Message.tsx";
import { NotOpen } from "../shared/NotOpen.tsx";
import { PageTitle } from "../shared/PageTitle.tsx";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { useLocatedEntry } from "../workspace/useLocated.ts";

interface Line {
  readonly number: number;
  readonly text: string;
}

const numberOf = (line: Line): number => line.number;

function TextLines({ lines, encoding, cut }: Extract<EntryContent, { kind: "text" }>): ReactNode {
  const rows = useMemo(() => lines.map((text, at) => ({ number: at + 1, text })), [lines]);
  const columns = useMemo((): Column<Line>[] => {
    const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
    return [
      { header: "Line", width: "4rem", value: numberOf, align: "end", className: "tone-muted" },
      { header: "Text", width: `minmax(${(longest + 4) * 0.46}rem, 1fr)`, value: ({ text }) => text },
    ];
  }, [lines]);
  return (
    <>
      {cut && <Banner kind="warning">This entry is long, so only its start is shown.</Banner>}
      <DataTable
        label="Text"
        columns={columns}
        rows={rows}
        rowId={numberOf}
        toolbar={<span className="tone-muted">Read as {encoding}</span>}
        empty="This entry is empty."
      />
    </>
  );
}

function Entry({ located }: { readonly located: LocatedEntry<EntryAddress> }): ReactNode {
  const content = useAsk("entryContent", [located.id]);
  const slash = located.entry.lastIndexOf("/");
  return (
    <div className="pane">
      <div className="page-header">
        <PageTitle
          places={[located.source, located.entry.slice(0, Math.max(0, slash))]}
          name={located.entry.slice(slash + 1)}
        />
        <span className="tone-muted">{formatSize(located.size)}</span>
      </div>
      <Answered answer={content}>
        {(value) =>
          value.kind === "text" ? (
            <TextLines {...value} />
          ) : (
            <EmptyState title="This entry is not text">
              <p>{value.description}</p>
            </EmptyState>
          )
        }
      </Answered>
    </div>
  );
}

/** An entry that is not a class. */
export function EntryPage({ address }: { readonly address: EntryAddress }): ReactNode {
  const located = useLocatedEntry(address);
  return (
    <Answered answer={located}>
      {(found) => (found ? <Entry key={found.id} located={found} /> : <NotOpen name={address.path} copy={address} />)}
    </Answered>
  );
}
