/** What the tables of hits and of usages share. */
import { useState, type ReactNode } from "react";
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
  width: "4rem",
  phoneWidth: "hidden",
  align: "end",
  value: ({ to }) => to.pc,
};

export const FILE_COLUMN: Column<Place> = {
  header: "File",
  width: "minmax(8.5rem, 1.5fr)",
  phoneWidth: "hidden",
  value: ({ file }) => [{ text: file.slice(file.lastIndexOf("/") + 1), title: file, tone: "muted" }],
};

export function shortClassName({ className }: Place): string {
  return className.slice(className.lastIndexOf(".") + 1);
}

/** How many rows to ask for, and a function that raises it. Another question starts again at the first page. */
export function useLimit(question: string): [number, () => void] {
  const [raised, setRaised] = useState<{ question: string; limit: number }>();
  const limit = raised?.question === question ? raised.limit : FIRST_ROWS;
  return [limit, () => setRaised({ question, limit: limit * GROWTH })];
}

interface ResultsProps<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly result: { readonly rows: readonly Row[]; readonly total: number; readonly complete: boolean };
  readonly summary: string;
  readonly empty: string;
  readonly onMore: () => void;
  readonly rowClass?: (row: Row) => string | undefined;
}

const idOf = ({ id }: Place): string => id;

export function Results<Row extends Place>({ result, summary, empty, onMore, ...table }: ResultsProps<Row>): ReactNode {
  const { rows, total, complete } = result;
  const scan = useScan();
  const [selected, setSelected] = useStepText(`${table.label} row`);
  const toolbar = (
    <>
      <output className="results-summary">
        {summary}
        {!complete && (
          <span className="badge large warning">
            Incomplete: {scan.phase === "cancelled" ? "the scan was cancelled" : "still scanning"}
          </span>
        )}
      </output>
      {total > rows.length && (
        <button type="button" className="link-button ellipsis" onClick={onMore}>
          Show more ({formatNumber(total - rows.length)} left)
        </button>
      )}
    </>
  );
  return (
    <DataTable
      {...table}
      rows={rows}
      rowId={idOf}
      selectedId={selected || undefined}
      onSelect={({ id }) => setSelected(id)}
      toolbar={toolbar}
      empty={complete ? empty : "Nothing in the classes scanned so far."}
    />
  );
}
