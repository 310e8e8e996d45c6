import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { copyText } from "../shared/clipboard.ts";
import { classNames } from "../shared/format.ts";
import { moveInList } from "../shared/list-keys.ts";
import { useVirtualRows } from "../shared/useVirtualRows.ts";
import type { Column } from "./column.ts";
import { titleCutCell } from "./full-text.tsx";
import { Cells, HeaderRow } from "./TableParts.tsx";
import { toTsv } from "./tsv.ts";
import type { RowModel } from "./useRowModel.ts";

type RowId = string | number;

export interface GridProps<Row> {
  /** The table's accessible name. */
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly model: RowModel<Row>;
  readonly natural: boolean;
  readonly rowId: (row: Row) => RowId;
  /** With `onSelect`, the caller holds the selection, usually in the address. Without, the table does. */
  readonly selectedId?: RowId;
  readonly onSelect?: (row: Row, by: "pointer" | "key") => void;
  /** Enter or a double click. By default, Enter follows the row's first link. */
  readonly onActivate?: (row: Row) => void;
  readonly rowClass?: (row: Row) => string | undefined;
  /** How rows are copied, in place of tab-separated cells. */
  readonly asText?: (rows: readonly Row[]) => string;
  /** Shown when there are no rows. */
  readonly empty?: string;
  /** Be as high as the rows, up to this many, instead of filling the pane. */
  readonly maxRows?: number;
  /** Text font instead of the code font. */
  readonly prose?: boolean;
}

interface GridActions<Row> extends Required<Pick<GridProps<Row>, "onSelect">> {
  readonly onFind: (event: KeyboardEvent) => void;
  readonly onShowRow: () => void;
}

/** The rows of a `DataTable`, with selection and keys. */
export function Grid<Row>(props: GridProps<Row> & GridActions<Row>): ReactNode {
  const { label, columns, model, natural, rowId, selectedId, onSelect, onActivate, maxRows } = props;
  const { rows } = model;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const current = useMemo(
    () => (selectedId === undefined ? -1 : rows.findIndex((row) => rowId(row) === selectedId)),
    [rows, rowId, selectedId],
  );

  // A range, for copying. It lapses when the selection or the rows change in any other way.
  const [range, setRange] = useState<{ rows: readonly Row[]; at: number; from: number; to: number }>();
  const { from, to } = range?.rows === rows && range.at === current ? range : { from: current, to: current };
  const [first, last] = [Math.min(from, to), Math.max(from, to)];

  const virtual = useVirtualRows(scroller, { count: rows.length, stickyRows: 1, reveal: current });
  const rowElement = (at: number): HTMLElement | null => document.getElementById(`${id}-${at}`);

  const activeId = virtual.items.some(({ index }) => index === current) ? `${id}-${current}` : undefined;

  // The page may scroll as well as the table, and the row that the keys reach must show in both.
  const movedByKey = useRef(false);
  useEffect(() => {
    if (!movedByKey.current || activeId === undefined) return;
    movedByKey.current = false;
    document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  function choose(at: number, by: "pointer" | "key", extend: boolean): void {
    const row = rows[at];
    if (row === undefined) return;
    setRange(extend && from >= 0 ? { rows, at, from, to: at } : undefined);
    movedByKey.current = by === "key" && at !== current;
    onSelect(row, by);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const command = event.ctrlKey || event.metaKey;
    const next = event.altKey ? undefined : moveInList(event.key, current, rows.length, virtual.pageSize());
    const row = rows[current];
    if (next !== undefined) {
      scroller.current?.focus();
      choose(next, "key", event.shiftKey);
    } else if (event.key === "Enter" && event.target === event.currentTarget && row !== undefined) {
      if (onActivate) onActivate(row);
      else rowElement(current)?.querySelector("a")?.click();
    } else if (event.key === " " && event.target === event.currentTarget && row !== undefined) {
      props.onShowRow();
    } else if (command && event.key === "a") {
      setRange({ rows, at: current, from: 0, to: rows.length - 1 });
    } else if (command && event.key === "c" && first >= 0 && (first < last || !getSelection()?.toString())) {
      const chosen = rows.slice(first, last + 1);
      void copyText(props.asText?.(chosen) ?? toTsv(columns, chosen, false));
    } else if (event.key === "/") {
      props.onFind(event);
    } else {
      return;
    }
    event.preventDefault();
  }

  const style: CSSProperties & { "--columns": string } = { "--columns": columns.map(({ width }) => width).join(" ") };
  if (maxRows !== undefined) Object.assign(style, { flex: "none", maxHeight: (maxRows + 1.5) * virtual.height });
  return (
    <div
      ref={scroller}
      role="grid"
      aria-label={label}
      aria-rowcount={rows.length + 1}
      aria-multiselectable
      aria-activedescendant={activeId}
      tabIndex={0}
      className={classNames("table-scroller", !props.prose && "code")}
      style={style}
      onKeyDown={onKeyDown}
    >
      <div className="table-content" onPointerOver={titleCutCell}>
        <HeaderRow columns={columns} model={model} />
        <div
          role="rowgroup"
          className="table-body"
          style={rows.length > 0 ? { height: virtual.totalHeight } : undefined}
        >
          {virtual.items.map(({ index, start }) => {
            const row = rows[index];
            return (
              row !== undefined && (
                <div
                  key={index}
                  id={`${id}-${index}`}
                  role="row"
                  aria-rowindex={index + 2}
                  aria-selected={index >= first && index <= last}
                  className={classNames("table-row", index === current && "current", props.rowClass?.(row))}
                  style={{ top: start }}
                  // Before a link in the row is followed, so that Back returns to this row.
                  onClickCapture={(event) => choose(index, "pointer", event.shiftKey)}
                  onMouseDownCapture={(event) => event.shiftKey && event.preventDefault()}
                  onDoubleClick={() => onActivate?.(row)}
                >
                  <Cells columns={columns} row={row} natural={natural} current={index === current} />
                </div>
              )
            );
          })}
          {rows.length === 0 && (
            <div role="row" className="table-empty">
              <div role="gridcell">{props.empty ?? "Nothing to show."}</div>
            </div>
          )}
        </div>
      </div>
    </div>
  );
}
