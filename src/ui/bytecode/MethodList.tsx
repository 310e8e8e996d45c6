import type { ReactNode } from "react";
import type { MethodRow } from "../../views/bytecode/rows.ts";
import { goTo, select } from "../navigation/targets.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";

const COLUMNS: readonly Column<MethodRow>[] = [
  {
    header: "Method",
    width: "minmax(4rem, 1fr)",
    value: ({ name, parameters, label }) => name + parameters + (label ? ` ${label.text}` : ""),
    render: ({ name, parameters, overloaded, label }) => (
      <span className="method-row">
        <span className={overloaded ? "overload" : "ellipsis"} title={name + parameters}>
          <span>{name}</span>
          <span className="tone-muted">{parameters}</span>
        </span>
        {label && (
          <span className="badge" title={label.explanation}>
            {label.text}
          </span>
        )}
      </span>
    ),
  },
];

const keyOf = ({ key }: MethodRow): string => key;

interface MethodListProps {
  readonly rows: readonly MethodRow[];
  readonly selected: string | undefined;
}

export function MethodList({ rows, selected }: MethodListProps): ReactNode {
  return (
    <DataTable
      label="Methods"
      columns={COLUMNS}
      rows={rows}
      rowId={keyOf}
      selectedId={selected}
      // Arrow keys pass over many methods, which should not each become a step in the history.
      onSelect={({ key }, by) => (by === "pointer" ? goTo : select)({ view: "bytecode", method: key })}
    />
  );
}
