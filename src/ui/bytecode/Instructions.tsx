import { useMemo, useState, type ReactNode } from "react";
import type { CodeRow, Listing } from "../../views/bytecode/rows.ts";
import { select } from "../navigation/targets.ts";
import { countOf } from "../shared/format.ts";
import { Banner } from "../shared/Message.tsx";
import { useIsPhone } from "../shared/viewport.ts";
import { DataTable } from "../table/DataTable.tsx";
import { codeColumns } from "./columns.tsx";
import { ActiveJumps } from "./GutterCell.tsx";

const positionOf = ({ at }: CodeRow): number => at;
const rowClass = ({ startsLine, at }: CodeRow): string | undefined =>
  startsLine && at > 0 ? "starts-line" : undefined;

interface InstructionsProps {
  readonly listing: Listing;
  readonly pc: number | undefined;
}

export function Instructions({ listing, pc }: InstructionsProps): ReactNode {
  const { rows, gutter } = listing;
  const phone = useIsPhone();
  const columns = useMemo(() => codeColumns(listing, phone), [listing, phone]);

  // The address names a switch; which of its cases is selected is known only here.
  const [chosen, setChosen] = useState<CodeRow>();
  const selected = useMemo(() => (chosen?.pc === pc ? chosen : rows.find((row) => row.pc === pc)), [rows, chosen, pc]);
  const active = useMemo(() => {
    if (!selected) return [];
    const leaves = (from: number): boolean =>
      selected.category === "case" ? from === selected.at : rows[from]?.pc === selected.pc;
    return gutter.jumps.filter(({ from, to }) => to === selected.at || leaves(from));
  }, [rows, gutter, selected]);

  const max = phone ? "" : "max ";
  const sizes = `${countOf(listing.codeLength, "byte")} · ${max}stack ${listing.maxStack} · ${max}locals ${listing.maxLocals}`;
  return (
    <ActiveJumps value={active}>
      {pc !== undefined && !selected && <Banner kind="warning">No instruction starts at offset {pc}.</Banner>}
      <DataTable
        label="Bytecode"
        columns={columns}
        rows={rows}
        rowId={positionOf}
        rowClass={rowClass}
        selectedId={selected?.at}
        onSelect={(row) => {
          setChosen(row);
          select({ pc: row.pc });
        }}
        empty="No instruction could be read."
        toolbar={
          <span className="method-sizes ellipsis" title={sizes}>
            {sizes}
          </span>
        }
      />
    </ActiveJumps>
  );
}
