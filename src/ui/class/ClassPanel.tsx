import type { ReactNode } from "react";
import type { Position } from "../../links/address.ts";
import type { ClassRow } from "../../views/class/item.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { select } from "../navigation/targets.ts";
import { WithDetails } from "../shared/DetailsPane.tsx";
import { Answered } from "../shared/Message.tsx";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { useAfterFrame } from "../workspace/settling.ts";
import { useAsk } from "../workspace/useAsk.ts";
import "./class.css";

const COLUMNS: readonly Column<ClassRow>[] = [
  {
    header: "Name",
    width: "minmax(8.5rem, 1fr)",
    phoneWidth: "7.5rem",
    value: (row) => row.name,
    className: "class-row-name",
  },
  { header: "Value", width: "minmax(22rem, 4.5fr)", value: (row) => row.value },
  { header: "Notes", width: "minmax(6rem, 1.2fr)", value: (row) => (row.notes?.length ? row.notes : undefined) },
];

const idOf = (row: ClassRow): string => row.id;
const classOf = (row: ClassRow): string | undefined => row.group && "group-row";

function selectedId(rows: readonly ClassRow[], { row, method, field }: Position): string | undefined {
  const named = ({ member }: ClassRow): boolean =>
    member !== undefined && ("method" in member ? member.method === method : member.field === field);
  return row ?? rows.find(named)?.id;
}

function leadsPast(rows: readonly ClassRow[], position: Position): boolean {
  const selected = selectedId(rows, position);
  return (position.row ?? position.method ?? position.field) !== undefined && !rows.some(({ id }) => id === selected);
}

export function ClassPanel({ id, position }: PanelProps): ReactNode {
  const start = useAsk("classStart", [id]);
  const whole = useAsk("classView", useAfterFrame(start.value?.isPartial === true) ? [id] : null);
  // The first screen would only flash if the address leads further down.
  const view =
    whole.status === "waiting" && !(start.value?.isPartial && leadsPast(start.value.rows, position)) ? start : whole;
  const selected = selectedId(view.value?.rows ?? [], position);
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
            onSelect={(row) => select({ view: "class", ...(row.member ?? { row: row.id }) })}
          />
        )}
      </Answered>
    </WithDetails>
  );
}
