import type { ReactNode } from "react";
import type { ChangeRow } from "../../compare/protocol.ts";
import { Split } from "../shared/Split.tsx";
import { useIsPhone } from "../shared/viewport.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";

const PHONE_ROWS = 5;
const idOf = ({ id }: ChangeRow): string => id;

interface TierProps<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly selected: Row | undefined;
  readonly onSelect: (row: Row) => void;
  /** The most that the table takes of the height, as a CSS length. */
  readonly share: string;
  readonly children: ReactNode;
}

/** A table of changes above what its selected row holds. A phone has no room to share, so there the page scrolls. */
export function Tier<Row extends ChangeRow>({ selected, share, children, ...grid }: TierProps<Row>): ReactNode {
  const phone = useIsPhone();
  const title = <strong className="ellipsis">{grid.label}</strong>;
  const table = (
    <DataTable
      {...grid}
      toolbar={title}
      rowId={idOf}
      selectedId={selected?.id}
      maxRows={phone ? PHONE_ROWS : undefined}
      prose
    />
  );
  // No higher than its rows, with the bar and the header, so that a short list leaves the room to the code.
  const size = `min(${share}, ${grid.rows.length + 2.5} * var(--row))`;
  if (!phone)
    return (
      <Split name={grid.label} side="top" size={size} pane={table}>
        {children}
      </Split>
    );
  return (
    <div className="compare-tier">
      {table}
      {children}
    </div>
  );
}
