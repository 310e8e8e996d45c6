import { useMemo, useState, type ReactNode } from "react";
import type { MethodDiff } from "../../compare/protocol.ts";
import { plainText, type Rich } from "../../views/rich.ts";
import { countOf } from "../shared/format.ts";
import { Banner } from "../shared/Message.tsx";
import { RichText } from "../shared/RichText.tsx";
import { useIsPhone } from "../shared/viewport.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { fold, unified, type DiffRow } from "./folds.ts";

const PHONE_ROWS = 20;
const idOf = ({ at, old }: DiffRow): string => `${at}${old ? "" : "+"}`;
const rowClass = ({ folded }: DiffRow): string | undefined => (folded ? "diff-fold" : undefined);

function column(
  header: string,
  width: string,
  sideOf: (row: DiffRow) => "old" | "new",
  open: (at: number) => void,
): Column<DiffRow> {
  const value = (row: DiffRow): Rich | undefined => {
    const text = row[sideOf(row)];
    return text && [row.same ? "  " : sideOf(row) === "old" ? "− " : "+ ", ...text];
  };
  function render(row: DiffRow): ReactNode {
    if (row.folded) {
      return (
        <button type="button" className="link-button" onClick={() => open(row.at)}>
          Show {countOf(row.folded, "unchanged line")}
        </button>
      );
    }
    const text = value(row);
    return (
      text && (
        <div className={row.same ? undefined : `diff-${sideOf(row)}`} title={plainText(text)}>
          <RichText value={text} />
        </div>
      )
    );
  }
  return { header, width, className: "diff-cell", value, render, sortKey: ({ at }) => at };
}

export function CodeDiff({ diff: { lines, rough } }: { readonly diff: MethodDiff }): ReactNode {
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  const phone = useIsPhone();
  const rows = useMemo(() => (phone ? unified(fold(lines, opened)) : fold(lines, opened)), [lines, opened, phone]);
  const columns = useMemo(() => {
    const open = (at: number): void => setOpened((before) => new Set(before).add(at));
    if (phone) return [column("Old and new", "minmax(40rem, 1fr)", (row) => (row.new ? "new" : "old"), open)];
    return [
      column("Old", "minmax(12rem, 1fr)", () => "old", open),
      column("New", "minmax(12rem, 1fr)", () => "new", open),
    ];
  }, [phone]);
  const changed = lines.filter(({ same }) => !same).length;
  return (
    <>
      {rough && (
        <Banner kind="info">
          The two differ too much to align in time. Only their common start and end are matched.
        </Banner>
      )}
      <DataTable
        label="Bytecode diff"
        toolbar={
          <span className="ellipsis">{changed === 0 ? "The code is the same" : countOf(changed, "changed line")}</span>
        }
        columns={columns}
        rows={rows}
        rowId={idOf}
        rowClass={rowClass}
        maxRows={phone ? PHONE_ROWS : undefined}
      />
    </>
  );
}
