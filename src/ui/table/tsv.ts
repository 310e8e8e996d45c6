import { cellText, type Column } from "./column.ts";

/** Excel in an East Asian language takes the full-width signs too. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const NUMBER = /^[-+]?\d[\d.,]*(E[-+]?\d+)?$/i;

/** A spreadsheet would run a cell that starts like a formula, and unwrap one that starts with a quote. */
function asCell(text: string): string {
  const flat = text.replace(/[\t\r\n]/g, " ");
  if (FORMULA.test(flat) && !NUMBER.test(flat)) return `'${flat}`;
  return flat.startsWith('"') ? `"${flat.replaceAll('"', '""')}"` : flat;
}

export function toTsv<Row>(columns: readonly Column<Row>[], rows: readonly Row[], withHeader: boolean): string {
  const copied = columns.filter((column) => column.value);
  const lines = rows.map((row) => copied.map((column) => asCell(cellText(column, row))).join("\t"));
  return (withHeader ? [copied.map((column) => column.header).join("\t"), ...lines] : lines).join("\n");
}
