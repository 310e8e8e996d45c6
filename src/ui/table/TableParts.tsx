import { ArrowDown, ArrowUp } from "lucide-react";
import { memo, type ReactNode } from "react";
import { classNames } from "../shared/format.ts";
import { LinksTabbable, RichText } from "../shared/RichText.tsx";
import type { Column } from "./column.ts";
import type { RowModel } from "./useRowModel.ts";

interface HeaderProps<Row> {
  readonly columns: readonly Column<Row>[];
  readonly model: RowModel<Row>;
}

export function HeaderRow<Row>({ columns, model: { sort, toggleSort } }: HeaderProps<Row>): ReactNode {
  return (
    <div role="row" aria-rowindex={1} className="table-header">
      {columns.map((column, at) => {
        const order = sort?.column === at ? (sort.descending ? "descending" : "ascending") : undefined;
        return (
          <div key={at} role="columnheader" aria-sort={order} className={classNames("cell", column.align)}>
            {column.value ? (
              <button type="button" title={`Sort by ${column.header}`} onClick={() => toggleSort(at)}>
                {column.header}
                {order && (order === "ascending" ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />)}
              </button>
            ) : (
              <span className="visually-hidden">{column.header}</span>
            )}
          </div>
        );
      })}
    </div>
  );
}

interface CellsProps<Row> {
  readonly columns: readonly Column<Row>[];
  readonly row: Row;
  readonly natural: boolean;
  readonly current: boolean;
}

function content<Row>(column: Column<Row>, row: Row, natural: boolean): ReactNode {
  if (column.render) return column.render(row, natural);
  const value = column.value?.(row);
  return typeof value === "object" ? <RichText value={value} /> : value;
}

function RowCells<Row>({ columns, row, natural, current }: CellsProps<Row>): ReactNode {
  return (
    <LinksTabbable value={current}>
      {columns.map((column, at) => (
        <div key={at} role="gridcell" className={classNames("cell", column.align, column.className)}>
          {content(column, row, natural)}
        </div>
      ))}
    </LinksTabbable>
  );
}

/** Scrolling then draws only the rows that come into view. `memo` drops the type parameter, hence the cast. */
export const Cells = memo(RowCells) as typeof RowCells;
