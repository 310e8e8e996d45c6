import { useMemo, type ReactNode } from "react";
import type { MethodRow } from "../../views/bytecode/rows.ts";
import { goTo, select } from "../navigation/targets.ts";
import { formatNumber } from "../shared/format.ts";
import { Answered } from "../shared/Message.tsx";
import { CodeSize } from "../sizes/CodeSize.tsx";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import type { Answer } from "../workspace/useAsk.ts";

const NAME: Column<MethodRow> = {
  header: "Method",
  width: "minmax(4rem, 1fr)",
  className: "method-name",
  value: ({ name, parameters, label }) => name + parameters + (label ? ` ${label.text}` : ""),
  render: ({ name, parameters, distinct, overloaded, label }) => (
    <span className="method-row" title={name + parameters + (label ? ` (${label.text})` : "")}>
      <span className={overloaded ? "overload" : "ellipsis"}>
        <span>{name}</span>
        <span className="tone-muted">{distinct}</span>
      </span>
      {label && (
        <span className="badge" title={label.explanation}>
          {label.text}
        </span>
      )}
    </span>
  ),
};

/** No wider than the longest size, so that the names keep the room. */
function sizeColumn(rows: readonly MethodRow[]): Column<MethodRow> {
  const longest = rows.reduce((most, { size }) => Math.max(most, size?.bytes ?? 0), 0);
  return {
    header: "Size",
    width: `${Math.max(2.75, formatNumber(longest).length * 0.46 + 1.75)}rem`,
    align: "end",
    className: "method-size",
    value: ({ size }) => size?.bytes,
    render: ({ size }) => size && <CodeSize size={size} />,
  };
}

const keyOf = ({ key }: MethodRow): string => key;

export type MethodView = "bytecode" | "graph";

export interface MethodListProps {
  /** The tab that stays open when a method is chosen. */
  readonly view: MethodView;
  readonly methods: Answer<readonly MethodRow[]>;
  readonly selected: string | undefined;
  /** Called for a click or Enter, not for a method that the arrow keys pass. */
  readonly onChosen?: () => void;
}

export function MethodList({ methods, selected, view, onChosen }: MethodListProps): ReactNode {
  const known = methods.value;
  const columns = useMemo(() => (known?.some(({ hasCode }) => hasCode) ? [NAME, sizeColumn(known)] : [NAME]), [known]);

  function choose({ key }: MethodRow, by: "pointer" | "key"): void {
    // Arrow keys pass over many methods, which should not each become a step in the history.
    if (by === "key") return select({ view, method: key });
    goTo({ view, method: key });
    onChosen?.();
  }

  return (
    <Answered answer={methods}>
      {(rows) => (
        <DataTable
          label="Methods"
          columns={columns}
          rows={rows}
          rowId={keyOf}
          selectedId={selected}
          onSelect={choose}
          onActivate={onChosen}
        />
      )}
    </Answered>
  );
}
