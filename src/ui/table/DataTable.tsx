import { ListFilter, Maximize2 } from "lucide-react";
import { useDeferredValue, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { useStepText } from "../navigation/useStepText.ts";
import { useIsPhone } from "../shared/viewport.ts";
import { CopyButton } from "../shared/CopyButton.tsx";
import { formatNumber } from "../shared/format.ts";
import { phoneColumns } from "./column.ts";
import { WholeRow } from "./full-text.tsx";
import { Grid, type GridProps } from "./Grid.tsx";
import { toTsv } from "./tsv.ts";
import { useRowModel } from "./useRowModel.ts";
import "./table.css";

interface DataTableProps<Row> extends Omit<GridProps<Row>, "model" | "natural"> {
  readonly rows: readonly Row[];
  /** Stands in the bar above the table, before the filter. */
  readonly toolbar?: ReactNode;
  /** For rows that the worker filters, because there are too many to send: the text, and how many rows match it. */
  readonly remoteFilter?: { readonly text: string; readonly total: number; readonly onChange: (text: string) => void };
}

/** The one table: virtualised, with filter, sort, keyboard movement and copy. `columns` and `rows` must be stable. */
export function DataTable<Row extends object>({
  rows,
  toolbar,
  remoteFilter,
  ...grid
}: DataTableProps<Row>): ReactNode {
  const [ownFilter, setOwnFilter] = useStepText(grid.label);
  const [lastSelected, setLastSelected] = useState(grid.selectedId);
  const [ownSelection, setOwnSelection] = useState<typeof grid.selectedId>();
  const selectedId = grid.onSelect ? grid.selectedId : ownSelection;
  const [wholeRow, setWholeRow] = useState<Row>();
  const phone = useIsPhone();
  const columns = useMemo(() => (phone ? phoneColumns(grid.columns) : grid.columns), [phone, grid.columns]);
  const model = useRowModel(columns, rows, useDeferredValue(ownFilter));
  const filter = remoteFilter?.text ?? ownFilter;
  const setFilter = remoteFilter?.onChange ?? setOwnFilter;
  const frame = useRef<HTMLDivElement>(null);

  // A link to a row that the filter hides must still show that row.
  if (lastSelected !== grid.selectedId) {
    setLastSelected(grid.selectedId);
    const hidden = ownFilter !== "" && !model.rows.some((row) => grid.rowId(row) === grid.selectedId);
    if (hidden && grid.selectedId !== undefined) setOwnFilter("");
  }

  function focus(selector: string, event: KeyboardEvent): void {
    event.preventDefault();
    frame.current?.querySelector<HTMLElement>(selector)?.focus();
  }

  function onFilterKey(event: KeyboardEvent): void {
    if (event.key === "ArrowDown" || event.key === "Enter") focus("[role=grid]", event);
    if (event.key === "Escape") setFilter("");
  }

  const showRow = (): void => setWholeRow(model.rows.find((row) => grid.rowId(row) === selectedId));

  const total = remoteFilter?.total ?? rows.length;
  const shown = model.rows.length;
  return (
    <div className="data-table" ref={frame}>
      <div className="table-bar">
        {toolbar && <div className="table-tools">{toolbar}</div>}
        <label className="table-filter">
          <ListFilter aria-hidden />
          <input
            type="search"
            placeholder="Filter"
            aria-label={`Filter ${grid.label}`}
            spellCheck={false}
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
            onKeyDown={onFilterKey}
          />
        </label>
        <span className="table-count">
          {shown === total ? formatNumber(total) : `${formatNumber(shown)} of ${formatNumber(total)}`}
        </span>
        <button
          type="button"
          className="icon-button touch-only"
          aria-label={`Show the whole row of ${grid.label}`}
          disabled={selectedId === undefined}
          onClick={showRow}
        >
          <Maximize2 aria-hidden />
        </button>
        <CopyButton
          label={`Copy ${grid.label}`}
          text={() => grid.asText?.(model.rows) ?? toTsv(grid.columns, model.rows, true)}
        />
      </div>
      <Grid
        {...grid}
        columns={columns}
        model={model}
        natural={model.rows === rows}
        empty={filter === "" ? grid.empty : `No row matches “${filter}”.`}
        selectedId={selectedId}
        onSelect={grid.onSelect ?? ((row) => setOwnSelection(grid.rowId(row)))}
        onFind={(event) => focus("input[type=search]", event)}
        onShowRow={showRow}
      />
      {wholeRow && (
        <WholeRow label={grid.label} columns={grid.columns} row={wholeRow} onClose={() => setWholeRow(undefined)} />
      )}
    </div>
  );
}
