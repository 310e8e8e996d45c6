import type { ReactNode } from "react";
import type { MethodRow } from "../../views/bytecode/rows.ts";
import { goTo, select } from "../navigation/targets.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";

const COLUMNS: readonly Column<MethodRow>[] = [
  {
    header: "Method",
    width: "minmax(4rem, 1fr)",
    value: ({ name, parameters }) => name + parameters,
    render: ({ name, parameters, overloaded }) => (
      <span className={overloaded ? "overload" : undefined} title={name + parameters}>
        <span>{name}</span>
        <span className="tone-muted">{parameters}</span>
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
