import { useState, type ReactNode } from "react";
import type { Assessment, FindingRow } from "../../findings/assessment.ts";
import { fileSpan } from "../overview/file-name.ts";
import { formatNumber } from "../shared/format.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { FindingDetail } from "./FindingDetail.tsx";
import { targetText } from "./target-text.ts";

const COLUMNS: readonly Column<FindingRow>[] = [
  {
    header: "Severity",
    width: "4.75rem",
    value: ({ severity }) => [{ text: severity, tone: severity === "note" ? "muted" : severity }],
    sortKey: ({ rank }) => rank,
  },
  {
    header: "Archive",
    width: "minmax(8rem, 1.3fr)",
    phoneWidth: "minmax(6rem, 1fr)",
    value: ({ source }) => [source === "" ? { text: "your tools", tone: "muted" } : fileSpan(source)],
  },
  { header: "Kind", width: "8.5rem", phoneWidth: "8rem", value: ({ title }) => title },
  { header: "What", width: "minmax(12rem, 4fr)", phoneWidth: "hidden", value: ({ message }) => message },
  {
    header: "Where",
    width: "minmax(7rem, 1.6fr)",
    phoneWidth: "hidden",
    className: "code",
    value: ({ where }) => where && [where],
  },
];

const idOf = ({ id }: FindingRow): number => id;

interface FindingsTableProps {
  readonly assessment: Assessment;
  /** Absent once all are listed. */
  readonly onListAll: (() => void) | undefined;
}

export function FindingsTable({ assessment: { target, rows, counts }, onListAll }: FindingsTableProps): ReactNode {
  // A row's id holds for one target only.
  const chosen = targetText(target);
  const [selection, setSelection] = useState<{ readonly chosen: string; readonly id: number }>();
  const selected = rows.find(({ id }) => id === selection?.id && selection.chosen === chosen) ?? rows[0];
  const total = counts.error + counts.warning + counts.note;
  const toolbar =
    total > rows.length && onListAll ? (
      <button
        type="button"
        className="link-button list-all"
        title="Only the first five of a kind in each archive are listed"
        onClick={onListAll}
      >
        List all {formatNumber(total)}, with repeats
      </button>
    ) : (
      <span className="tone-muted ellipsis">Gravest first</span>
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
        onSelect={({ id }) => setSelection({ chosen, id })}
        maxRows={6}
        prose
      />
      {selected && <FindingDetail row={selected} target={target} />}
    </>
  );
}
