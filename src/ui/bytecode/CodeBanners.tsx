import type { ReactNode } from "react";
import type { CodeRow } from "../../views/bytecode/rows.ts";
import { Link } from "../navigation/Link.tsx";
import { countOf } from "../shared/format.ts";
import { Banner } from "../shared/Message.tsx";

const LINKED = 8;

function OffsetLinks({ rows }: { readonly rows: readonly CodeRow[] }): ReactNode {
  return (
    <>
      {rows.slice(0, LINKED).map(({ pc }, at) => (
        <span key={pc}>
          {at > 0 && ", "}
          <Link to={{ pc }}>{pc}</Link>
        </span>
      ))}
      {rows.length > LINKED && ` and ${rows.length - LINKED} more`}
    </>
  );
}

export function ProblemBanner({ rows }: { readonly rows: readonly CodeRow[] }): ReactNode {
  const flagged = rows.filter(({ problem }) => problem !== undefined);
  if (!flagged[0]) return null;
  return (
    <Banner kind="warning">
      {flagged.length === 1 ? "A problem at offset " : "Problems at offsets "}
      <OffsetLinks rows={flagged} />
      {flagged.length === 1 ? ": " : ". The first: "}
      {flagged[0].problem}
    </Banner>
  );
}

export function LineBanner({ rows, line }: { readonly rows: readonly CodeRow[]; readonly line: number }): ReactNode {
  const marked = rows.filter((row) => row.line === line && row.category !== "case");
  if (!marked[0]) return <Banner kind="warning">This method has no instruction on line {line}.</Banner>;
  return (
    <Banner kind="info">
      Line {line} has {countOf(marked.length, "instruction")}, marked below. {marked[0].origin?.explanation}
    </Banner>
  );
}
