import {
  columnFilteringFeature,
  createFilteredRowModel,
  createSortedRowModel,
  globalFilteringFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
  type Row as TableRow,
} from "@tanstack/react-table";
import { useMemo } from "react";
import { cellSortKey, cellText, type Column } from "./column.ts";

const features = tableFeatures({
  columnFilteringFeature,
  globalFilteringFeature,
  rowSortingFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
});
type Features = typeof features;

const collator = new Intl.Collator("en", { numeric: true });

function compare<Row extends object>(a: TableRow<Features, Row>, b: TableRow<Features, Row>, id: string): number {
  const [left, right] = [a.getValue(id), b.getValue(id)];
  return typeof left === "number" && typeof right === "number" ? left - right : collator.compare(`${left}`, `${right}`);
}

export interface RowModel<Row> {
  /** After filter and sort. */
  readonly rows: readonly Row[];
  readonly sort: { readonly column: number; readonly descending: boolean } | undefined;
  readonly toggleSort: (column: number) => void;
}

/** Filter and sort. A row passes when each word of the filter stands somewhere in it. */
export function useRowModel<Row extends object>(
  columns: readonly Column<Row>[],
  data: readonly Row[],
  filter: string,
): RowModel<Row> {
  const definitions = useMemo(
    () =>
      columns.map((column, at): ColumnDef<Features, Row> => ({
        id: String(at),
        accessorFn: (row) => cellSortKey(column, row),
        sortFn: compare,
        sortDescFirst: false,
        sortUndefined: "last",
      })),
    [columns],
  );
  const words = useMemo(() => filter.toLowerCase().match(/\S+/g) ?? undefined, [filter]);
  const table = useTable({
    features,
    columns: definitions,
    data,
    state: { globalFilter: words },
    // The filter reads the whole row, so it is run for one column only.
    getColumnCanGlobalFilter: (column) => column.id === "0",
    globalFilterFn: (row, _id, wanted: readonly string[]) => {
      const text = columns.map((column) => cellText(column, row.original).toLowerCase()).join("\t");
      return wanted.every((word) => text.includes(word));
    },
  });

  const sorting = table.state.sorting[0];
  // The row model costs an object a row, which a table in its natural order can do without.
  const modelRows = words || sorting ? table.getRowModel().rows : undefined;
  const rows = useMemo(() => modelRows?.map((row) => row.original) ?? data, [modelRows, data]);
  return {
    rows,
    sort: sorting && { column: Number(sorting.id), descending: sorting.desc },
    toggleSort: (column) => table.getColumn(String(column))?.toggleSorting(),
  };
}
