import type { CodeRow, Listing } from "../../views/bytecode/rows.ts";
import type { Column } from "../table/column.ts";
import { lineCell, operandCell, shownLine } from "./cells.tsx";
import { gutterColumn } from "./GutterCell.tsx";

/** One character of the code font, in rem. `ch` will not do, since the header has another font. */
const CHARACTER = 0.455;
const PADDING = 1.05;

/** As wide as the longest text, so that the operand gets all the room that is left. */
function fitted(rows: readonly CodeRow[], text: (row: CodeRow) => string | number | undefined, least: number): string {
  const longest = rows.reduce((most, row) => Math.max(most, String(text(row) ?? "").length), 0);
  return `${Math.max(least, longest * CHARACTER + PADDING)}rem`;
}

function lineText({ line, origin }: CodeRow): string | number | undefined {
  if (!origin) return line;
  return `${origin.file}:${origin.line}${origin.callLine === undefined ? "" : ` inlined at ${origin.callLine}`}`;
}

/** A column that would be empty is left out. So are line and pool on a phone: the details have both. */
export function codeColumns({ rows, gutter }: Listing, phone: boolean): Column<CodeRow>[] {
  const columns: (Column<CodeRow> | false)[] = [
    !phone &&
      rows.some(({ line }) => line !== undefined) && {
        header: "Line",
        width: fitted(rows, shownLine, 2.75),
        align: "end",
        className: "tone-muted line-cell",
        value: lineText,
        sortKey: shownLine,
        render: lineCell,
      },
    (gutter.jumps.length > 0 || gutter.rangeLanes.length > 0) && gutterColumn(gutter),
    {
      header: "Offset",
      width: "3.5rem",
      phoneWidth: "3.25rem",
      align: "end",
      value: ({ pc, category }) => (category === "case" ? undefined : pc),
      sortKey: ({ at }) => at,
    },
    {
      header: "Instruction",
      width: fitted(rows, ({ mnemonic, category }) => (category === "case" ? `  ${mnemonic}` : mnemonic), 5.75),
      value: ({ mnemonic }) => mnemonic,
      render: ({ mnemonic, category }) => <span className={`opcode-${category}`}>{mnemonic}</span>,
    },
    {
      header: "Operand",
      width: "minmax(9rem, 1fr)",
      value: ({ operand }) => operand,
      render: operandCell,
    },
    !phone &&
      rows.some(({ index }) => index !== undefined) && {
        header: "Pool",
        width: fitted(rows, ({ index }) => index && `#${index}`, 2.875),
        align: "end",
        value: ({ index }) =>
          index === undefined ? undefined : [{ text: `#${index}`, tone: "muted", to: { view: "pool", index } }],
        sortKey: ({ index }) => index,
      },
  ];
  return columns.filter((column) => column !== false);
}
