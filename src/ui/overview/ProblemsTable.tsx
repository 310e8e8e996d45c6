import { useMemo, type ReactNode } from "react";
import type { Rich } from "../../views/rich.ts";
import { visible } from "../../views/visible.ts";
import type { Overview, Problem } from "../../workspace/protocol.ts";
import { countOf } from "../shared/format.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";

interface ProblemRow extends Problem {
  readonly at: number;
}

/** A message stands alone in the report, so it starts with the entry's name. Here that has its own column. */
function causeOf({ entry, message }: Problem): Rich {
  const text = visible(message).replace(`${visible(entry)}: `, "");
  return [{ text, title: text }];
}

const COLUMNS: readonly Column<ProblemRow>[] = [
  {
    header: "Entry",
    width: "minmax(10rem, 1fr)",
    phoneWidth: "7rem",
    value: ({ entry, to }) => [{ text: visible(entry), title: visible(entry), to }],
  },
  {
    header: "Cause",
    width: "minmax(26rem, 3fr)",
    value: causeOf,
  },
  { header: "File", width: "minmax(8rem, 1fr)", value: ({ source }) => visible(source), className: "tone-muted" },
];

const positionOf = ({ at }: ProblemRow): number => at;

export function ProblemsTable({ overview: { problems, problemCount } }: { readonly overview: Overview }): ReactNode {
  const rows = useMemo(() => problems.map((problem, at) => ({ ...problem, at })), [problems]);
  const heading = (
    <>
      <h2 className="tone-error">{countOf(problemCount, "problem")}</h2>
      <span className="tone-muted ellipsis">
        Everything else is open.{problemCount > problems.length && " The report lists them all."}
      </span>
    </>
  );
  return (
    <section className="card">
      <DataTable
        label="Problems"
        toolbar={heading}
        columns={COLUMNS}
        rows={rows}
        rowId={positionOf}
        maxRows={5}
        prose
      />
    </section>
  );
}
