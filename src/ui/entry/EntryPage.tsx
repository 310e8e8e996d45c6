import { useMemo, type ReactNode } from "react";
import type { EntryAddress } from "../../links/address.ts";
import type { EntryContent, LocatedEntry } from "../../workspace/protocol.ts";
import { formatSize } from "../shared/format.ts";
import { Answered, Banner, EmptyState } from "../shared/Message.tsx";
import { NotOpen } from "../shared/NotOpen.tsx";
import { PageTitle } from "../shared/PageTitle.tsx";
import { TextTable } from "../table/TextTable.tsx";
import { SaveButton } from "../export/SaveButton.tsx";
import { KotlinModulePanel } from "../kotlin/KotlinModulePanel.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { useLocatedEntry } from "../workspace/useLocated.ts";

function TextLines({ lines, encoding, cut }: Extract<EntryContent, { kind: "text" }>): ReactNode {
  const rows = useMemo(() => lines.map((text, at) => ({ number: at + 1, text })), [lines]);
  return (
    <>
      {cut && <Banner kind="warning">This entry is long, so only its start is shown.</Banner>}
      <TextTable
        label="Text"
        lines={rows}
        toolbar={<span className="tone-muted">Read as {encoding}</span>}
        empty="This entry is empty."
      />
    </>
  );
}

function Content({ content }: { readonly content: EntryContent }): ReactNode {
  switch (content.kind) {
    case "text":
      return <TextLines {...content} />;
    case "kotlin-module":
      return <KotlinModulePanel view={content.view} />;
    case "binary":
      return (
        <EmptyState title="This entry is not text">
          <p>{content.description}</p>
        </EmptyState>
      );
  }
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
        <SaveButton id={located.id} entry={located.entry} />
      </div>
      <Answered answer={content}>{(value) => <Content content={value} />}</Answered>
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
