import { useMemo, useState, type ReactNode } from "react";
import type { Position } from "../../links/address.ts";
import type { CodeRow, Listing } from "../../views/bytecode/rows.ts";
import { select } from "../navigation/targets.ts";
import { classNames, countOf } from "../shared/format.ts";
import { Banner } from "../shared/Message.tsx";
import { useIsPhone } from "../shared/viewport.ts";
import { DataTable } from "../table/DataTable.tsx";
import { LineBanner, ProblemBanner } from "./CodeBanners.tsx";
import { codeColumns } from "./columns.tsx";
import { ActiveJumps } from "./GutterCell.tsx";

const positionOf = ({ at }: CodeRow): number => at;

function rowClass(
  { startsLine, at, origin, line, unreachable, problem }: CodeRow,
  markedLine: number | undefined,
): string {
  return classNames(
    startsLine && at > 0 && "starts-line",
    origin?.inlined && "inlined",
    line !== undefined && line === markedLine && "on-line",
    unreachable && "unreachable",
    problem !== undefined && "has-problem",
  );
}

interface InstructionsProps {
  readonly listing: Listing;
  readonly position: Position;
}

export function Instructions({ listing, position }: InstructionsProps): ReactNode {
  const { rows, gutter } = listing;
  const { method, line } = position;
  const pc = position.pc ?? (line === undefined ? undefined : rows.find((row) => row.line === line)?.pc);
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

  const bytes = countOf(listing.codeLength, "byte");
  const sizes = `${bytes} · max stack ${listing.maxStack} · max locals ${listing.maxLocals}`;
  return (
    <ActiveJumps value={active}>
      {pc !== undefined && !selected && <Banner kind="warning">No instruction starts at offset {pc}.</Banner>}
      <ProblemBanner rows={rows} />
      {line !== undefined && <LineBanner rows={rows} line={line} />}
      <DataTable
        label="Bytecode"
        columns={columns}
        rows={rows}
        rowId={positionOf}
        rowClass={(row) => rowClass(row, line)}
        selectedId={selected?.at}
        onSelect={(row) => {
          setChosen(row);
          // The line stays marked while its instructions are looked through.
          select(line === undefined ? { pc: row.pc } : { method, pc: row.pc, line });
        }}
        empty="No instruction could be read."
        toolbar={
          <span className="method-sizes ellipsis" title={`${sizes}. ${listing.size.explanation}`}>
            {phone ? bytes : sizes}
          </span>
        }
      />
    </ActiveJumps>
  );
}
