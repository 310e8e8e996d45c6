import type { ReactNode } from "react";
import type { ChangeRow, MemberRow } from "../../compare/protocol.ts";
import type { CompareAddress, CompareChoice } from "../../links/address.ts";
import { plainText } from "../../views/rich.ts";
import { replaceAddress } from "../navigation/location.ts";
import { Answered, Banner, EmptyState } from "../shared/Message.tsx";
import { RichText } from "../shared/RichText.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { CodeDiff } from "./CodeDiff.tsx";
import { CLASS_COLUMNS, LEVELS, MEMBER_COLUMNS } from "./columns.ts";
import { Tier } from "./Tier.tsx";

export function choiceIn({ old, new: next, oldEntry, newEntry }: CompareAddress): CompareChoice {
  return { old, new: next, oldEntry, newEntry };
}

interface ClassProps {
  readonly address: CompareAddress;
  readonly id: string;
}

function Declarations({ row }: { readonly row: MemberRow }): ReactNode {
  const { old, new: next } = row.declarations;
  // The texts can also differ in the names of parameters, which are no change.
  const same = old && next && (row.what === "code" || plainText(old) === plainText(next));
  const lines = same
    ? [{ sign: "", text: next }]
    : [
        { sign: "− ", text: old },
        { sign: "+ ", text: next },
      ];
  return lines.map(
    ({ sign, text }) =>
      text && (
        <p key={sign} className="code">
          {sign}
          <RichText value={text} />
        </p>
      ),
  );
}

function MemberDetail({ address, id, row }: ClassProps & { readonly row: MemberRow }): ReactNode {
  const diff = useAsk("compareMethod", row.kind === "method" ? [choiceIn(address), id, row.id] : null);
  const { level } = row;
  return (
    <>
      <section className="compare-member" aria-label="The selected change">
        <Declarations row={row} />
        <p>
          {level && <span className={`tone-${LEVELS[level].tone}`}>{row.reason}. </span>}
          {row.what !== "" && row.what !== "code" && <span className="tone-muted">Differs in: {row.what}.</span>}
        </p>
      </section>
      {row.kind === "method" && (
        <Answered answer={diff}>{(value) => value.lines.length > 0 && <CodeDiff key={row.id} diff={value} />}</Answered>
      )}
    </>
  );
}

function Members({ address, id }: ClassProps): ReactNode {
  const answer = useAsk("compareClass", [choiceIn(address), id]);
  return (
    <Answered answer={answer}>
      {(rows) => {
        const selected = rows.find((row) => row.id === (address.method ?? address.field ?? address.row)) ?? rows[0];
        const select = ({ kind, id: member }: MemberRow): void =>
          replaceAddress({
            page: "compare",
            ...choiceIn(address),
            class: id,
            [kind === "class" ? "row" : kind]: member,
          });
        return (
          <Tier
            label="Changed members"
            share="32%"
            columns={MEMBER_COLUMNS}
            rows={rows}
            selected={selected}
            onSelect={select}
          >
            {selected && <MemberDetail address={address} id={id} row={selected} />}
          </Tier>
        );
      }}
    </Answered>
  );
}

/** Classes above the selected one's members, above the selected one's code. */
export function Changes({
  address,
  rows,
}: {
  readonly address: CompareAddress;
  readonly rows: readonly ChangeRow[];
}): ReactNode {
  const selected = rows.find(({ id }) => id === address.class) ?? rows[0];
  if (!selected) {
    return (
      <EmptyState title="The declarations and the code are the same">
        <p>Debug information, the order of the constant pool and files other than classes are not compared.</p>
      </EmptyState>
    );
  }
  const select = ({ id }: ChangeRow): void => replaceAddress({ page: "compare", ...choiceIn(address), class: id });
  return (
    <Tier label="Changed classes" share="30%" columns={CLASS_COLUMNS} rows={rows} selected={selected} onSelect={select}>
      {selected.status === "unreadable" ? (
        <Banner kind="error">{selected.what}</Banner>
      ) : (
        <Members key={selected.id} address={address} id={selected.id} />
      )}
    </Tier>
  );
}
