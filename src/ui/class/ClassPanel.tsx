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
  { header: "Name", width: "minmax(8.5rem, 1fr)", value: (row) => row.name, className: "class-row-name" },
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

export function ClassPanel({ id, position }: PanelProps): ReactNode {
  const start = useAsk("classStart", [id]);
  const whole = useAsk("classView", useAfterFrame(start.value?.isPartial === true) ? [id] : null);
  const view = whole.status === "waiting" ? start : whole;
  const selected = selectedId(view.value?.rows ?? [], position);
  const details = useAsk("classDetails", selected === undefined ? null : [id, selected], { keepPrevious: true });
  return (
    <WithDetails details={details} hint="Select a field or method to see its flags and attributes.">
      <Answered answer={view}>
        {({ rows, isPartial }) => (
          <DataTable
            label="Class"
            columns={COLUMNS}
            rows={rows}
            toolbar={isPartial && <span className="tone-muted">Reading the rest…</span>}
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
