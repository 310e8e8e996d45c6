import type { ReactNode } from "react";
import type { MethodRow } from "../../views/bytecode/rows.ts";
import { goTo, select } from "../navigation/targets.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";

const COLUMNS: readonly Column<MethodRow>[] = [
  { header: "Method", width: "minmax(4rem, 1fr)", value: ({ name, parameters }) => name + parameters },
];

const keyOf = ({ key }: MethodRow): string => key;

export function GraphMethods(props: {
  readonly rows: readonly MethodRow[];
  readonly selectedId: string | undefined;
}): ReactNode {
  return (
    <DataTable
      {...props}
      label="Methods"
      columns={COLUMNS}
      rowId={keyOf}
      onSelect={({ key }, by) => (by === "pointer" ? goTo : select)({ view: "graph", method: key })}
    />
  );
}
