import type { ReactNode } from "react";
import type { ClassRow } from "../../views/class/item.ts";
import { positionOfRow, rowIdAt } from "../../views/class/row-id.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { select } from "../navigation/targets.ts";
import { WithDetails } from "../shared/DetailsPane.tsx";
import { Answered } from "../shared/Message.tsx";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import "./class.css";

const COLUMNS: readonly Column<ClassRow>[] = [
  { header: "Name", width: "minmax(8.5rem, 1fr)", value: (row) => row.name, className: "class-row-name" },
  { header: "Value", width: "minmax(22rem, 4.5fr)", value: (row) => row.value },
  { header: "Notes", width: "minmax(6rem, 1.2fr)", value: (row) => (row.notes?.length ? row.notes : undefined) },
];

const idOf = (row: ClassRow): string => row.id;
const classOf = (row: ClassRow): string | undefined => row.group && "group-row";

export function ClassPanel({ id, position }: PanelProps): ReactNode {
  const selected = rowIdAt(position);
  const view = useAsk("classView", [id]);
  const details = useAsk("classDetails", selected === undefined ? null : [id, selected], { keepPrevious: true });
  return (
    <WithDetails details={details} hint="Select a field or method to see its flags and attributes.">
      <Answered answer={view}>
        {({ rows }) => (
          <DataTable
            label="Class"
            columns={COLUMNS}
            rows={rows}
            rowId={idOf}
            rowClass={classOf}
            selectedId={selected}
            onSelect={(row) => select(positionOfRow(row.id))}
          />
        )}
      </Answered>
    </WithDetails>
  );
}
