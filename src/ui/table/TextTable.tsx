import { useMemo, type ReactNode } from "react";
import type { Rich } from "../../views/rich.ts";
import { RichText } from "../shared/RichText.tsx";
import type { Column } from "./column.ts";
import { DataTable } from "./DataTable.tsx";

export interface TextLine {
  readonly number: number;
  readonly text: string;
}

interface TextTableProps<Line> {
  readonly label: string;
  readonly lines: readonly Line[];
  /** Colours and links for a line on screen. Without it, `text` is shown as it is. */
  readonly spans?: (line: Line) => Rich;
  readonly toolbar?: ReactNode;
  readonly selectedId?: number;
  readonly onSelect?: (line: Line) => void;
  readonly empty?: string;
}

/** The code font is 0.75rem, and a character of it at most this wide. */
const CHARACTER_REM = 0.46;

const numberOf = (line: TextLine): number => line.number;
const asText = (lines: readonly TextLine[]): string => lines.map(({ text }) => `${text}\n`).join("");

/** Numbered lines, which scroll sideways and copy as plain text. */
export function TextTable<Line extends TextLine>({ lines, spans, ...table }: TextTableProps<Line>): ReactNode {
  const columns = useMemo((): Column<Line>[] => {
    const longest = lines.reduce((most, { text }) => Math.max(most, text.length), 0);
    const digits = Math.max(4, String(lines.length).length);
    return [
      {
        header: "Line",
        width: `${digits * CHARACTER_REM + 1.75}rem`,
        value: numberOf,
        align: "end",
        className: "tone-muted",
      },
      {
        header: "Text",
        width: `minmax(${(longest + 8) * CHARACTER_REM}rem, 1fr)`,
        value: ({ text }) => text,
        render: spans && ((line) => <RichText value={spans(line)} />),
      },
    ];
  }, [lines, spans]);
  return <DataTable {...table} columns={columns} rows={lines} rowId={numberOf} asText={asText} />;
}
