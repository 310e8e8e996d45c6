import type { ReactNode } from "react";
import type { HandlerRow } from "../../views/bytecode/rows.ts";
import { countOf } from "../shared/format.ts";
import { useIsWide } from "../shared/viewport.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";

const COLUMNS: readonly Column<HandlerRow>[] = [
  { header: "Covers", width: "7rem", value: ({ range }) => range },
  { header: "Handler", width: "4.75rem", value: ({ handler }) => handler },
  { header: "Catches", width: "minmax(8rem, 1fr)", value: ({ caught }) => caught },
];

const positionOf = ({ at }: HandlerRow): number => at;

/** The exception table. It starts closed where the details pane already takes room below the instructions. */
export function Handlers({ rows }: { readonly rows: readonly HandlerRow[] }): ReactNode {
  return (
    <details className="handlers" open={useIsWide()}>
      <summary>{countOf(rows.length, "exception handler")}</summary>
      <DataTable
        label="Exception handlers"
        columns={COLUMNS}
        rows={rows}
        rowId={positionOf}
        maxRows={4}
        toolbar={<span className="tone-muted ellipsis">The first that matches is taken.</span>}
      />
    </details>
  );
}
