import type { ReactNode } from "react";
import type { PoolRow } from "../../views/pool/pool-row.ts";
import { plainText } from "../../views/rich.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { select } from "../navigation/targets.ts";
import { WithDetails } from "../shared/DetailsPane.tsx";
import { Answered, Banner } from "../shared/Message.tsx";
import { RichText } from "../shared/RichText.tsx";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { referencesOfRow, valueOfRow } from "./cells.ts";

const indexOf = (row: PoolRow): number => row.index;

const COLUMNS: readonly Column<PoolRow>[] = [
  {
    header: "Index",
    width: "4.25rem",
    phoneWidth: "3.75rem",
    align: "end",
    value: (row) => `#${row.index}`,
    sortKey: indexOf,
  },
  { header: "Kind", width: "9.75rem", phoneWidth: "6.125rem", className: "tone-muted", value: (row) => row.kind },
  {
    header: "Value",
    width: "minmax(16rem, 1fr)",
    phoneWidth: "minmax(8rem, 1fr)",
    value: (row) => row.text,
    render: (row) => <RichText value={valueOfRow(row)} />,
    sortKey: (row) => plainText(valueOfRow(row)),
  },
  {
    header: "References",
    width: "9rem",
    phoneWidth: "hidden",
    value: referencesOfRow,
    sortKey: (row) => (row.first < 0 ? undefined : row.first),
  },
  { header: "Uses", width: "3.75rem", phoneWidth: "hidden", align: "end", value: (row) => row.uses },
];

export function PoolPanel({ id, position }: PanelProps): ReactNode {
  const view = useAsk("poolView", [id]);
  const details = useAsk("poolDetails", position.index === undefined ? null : [id, position.index], {
    keepPrevious: true,
  });
  return (
    <WithDetails details={details} hint="Select a constant to see what uses it.">
      <Answered answer={view}>
        {({ rows, problem }) => (
          <>
            {problem && <Banner kind="warning">{problem}</Banner>}
            {position.index !== undefined && !rows.some(({ index }) => index === position.index) && (
              <Banner kind="warning">This pool has no entry #{position.index}.</Banner>
            )}
            <DataTable
              label="Constant pool"
              columns={COLUMNS}
              rows={rows}
              rowId={indexOf}
              selectedId={position.index}
              onSelect={({ index }) => select({ view: "pool", index })}
              empty="No constant could be read."
            />
          </>
        )}
      </Answered>
    </WithDetails>
  );
}
