import { useState, type ReactNode } from "react";
import type { Assessment, FindingRow } from "../../findings/assessment.ts";
import type { RunTarget } from "../../links/address.ts";
import { countOf, formatNumber } from "../shared/format.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { FindingDetail } from "./FindingDetail.tsx";

const SEVERITIES = ["error", "warning", "note"] as const;

const COLUMNS: readonly Column<FindingRow>[] = [
  {
    header: "Archive",
    width: "minmax(8rem, 1.2fr)",
    phoneWidth: "hidden",
    value: ({ source }) => [{ text: source.slice(source.lastIndexOf("/") + 1), title: source }],
  },
  {
    header: "Severity",
    width: "4.75rem",
    value: ({ severity }) => [{ text: severity, tone: severity === "note" ? "muted" : severity }],
    sortKey: ({ severity }) => SEVERITIES.indexOf(severity),
  },
  { header: "Kind", width: "8.5rem", phoneWidth: "7.5rem", value: ({ title }) => title },
  { header: "What", width: "minmax(12rem, 4fr)", phoneWidth: "hidden", value: ({ message }) => message },
  { header: "Where", width: "minmax(6rem, 1.2fr)", className: "code", value: ({ where }) => where && [where] },
];

const idOf = ({ id }: FindingRow): number => id;

interface FindingsTableProps {
  readonly assessment: Assessment;
  readonly target: RunTarget;
  /** Absent once all are listed. */
  readonly onListAll: (() => void) | undefined;
}

export function FindingsTable({ assessment: { rows, counts }, target, onListAll }: FindingsTableProps): ReactNode {
  const [selectedId, setSelectedId] = useState<number>();
  const selected = rows.find(({ id }) => id === selectedId) ?? rows[0];
  const total = counts.error + counts.warning + counts.note;
  const present = SEVERITIES.filter((severity) => counts[severity] > 0);
  const toolbar = (
    <>
      <span className="ellipsis">{present.map((severity) => countOf(counts[severity], severity)).join(", ")}</span>
      {total > rows.length && onListAll && (
        <button type="button" className="link-button ellipsis" onClick={onListAll}>
          List all {formatNumber(total)}
        </button>
      )}
    </>
  );
  return (
    <>
      <DataTable
        label="Findings"
        toolbar={toolbar}
        columns={COLUMNS}
        rows={rows}
        rowId={idOf}
        selectedId={selected?.id}
        onSelect={({ id }) => setSelectedId(id)}
        maxRows={7}
        prose
      />
      {selected && <FindingDetail row={selected} target={target} />}
    </>
  );
}
