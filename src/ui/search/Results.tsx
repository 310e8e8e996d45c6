/** What the tables of hits and of usages share. */
import { useEffect, useState, type ReactNode } from "react";
import type { Place } from "../../search/protocol.ts";
import { useStepText } from "../navigation/useStepText.ts";
import { formatNumber } from "../shared/format.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { useScan } from "../workspace/state.ts";
import "./search.css";

const FIRST_ROWS = 300;
const GROWTH = 4;

export const PC_COLUMN: Column<Place> = {
  header: "Offset",
  width: "3.5rem",
  phoneWidth: "hidden",
  align: "end",
  value: ({ to }) => to.pc,
};

export const KIND_COLUMN: Column<{ readonly kind: string }> = {
  header: "Kind",
  width: "8.5rem",
  className: "results-word",
  value: ({ kind }) => kind,
};

export function shortClassName({ className }: Place): string {
  return className.slice(className.lastIndexOf(".") + 1);
}

export function shortFileName({ file }: Place): string {
  return file.slice(file.lastIndexOf("/") + 1);
}

export function focusResults(): void {
  document.querySelector<HTMLElement>("main [role=grid]")?.focus();
}

/** How many rows to ask for, and a function that raises it. Back keeps it; another question starts at the first page. */
export function useLimit(question: string): [number, () => void] {
  const [raised, setRaised] = useStepText("rows listed");
  const count = Number.parseInt(raised, 10);
  const limit = raised === `${count} ${question}` ? count : FIRST_ROWS;
  return [limit, () => setRaised(`${limit * GROWTH} ${question}`)];
}

interface ResultsProps<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly result: { readonly rows: readonly unknown[]; readonly total: number; readonly complete: boolean };
  readonly summary: string;
  readonly empty: string;
  readonly onMore: () => void;
  readonly rowClass?: (row: Row) => string | undefined;
}

const idOf = ({ id }: Place): string => id;

export function Results<Row extends Place>({ result, summary, empty, onMore, ...table }: ResultsProps<Row>): ReactNode {
  const left = result.total - result.rows.length;
  const scan = useScan();
  const [selected, setSelected] = useStepText(`${table.label} row`);
  // After Back, the arrow keys go on from the row that was followed.
  const [returned] = useState(selected !== "");
  useEffect(() => {
    if (returned && !document.activeElement?.matches("input")) focusResults();
  }, [returned]);
  const toolbar = (
    <div className="results-bar">
      <output>
        {summary}
        {!result.complete && (
          <span className="badge large warning">
            Incomplete: {scan.phase === "cancelled" ? "the scan was cancelled" : "still scanning"}
          </span>
        )}
      </output>
      {left > 0 && (
        <button type="button" className="link-button" onClick={onMore}>
          Show more ({formatNumber(left)} left)
        </button>
      )}
    </div>
  );
  return (
    <DataTable
      {...table}
      rowId={idOf}
      selectedId={selected || undefined}
      onSelect={({ id }) => setSelected(id)}
      toolbar={toolbar}
      empty={result.complete ? empty : "Nothing in the classes scanned so far."}
    />
  );
}
