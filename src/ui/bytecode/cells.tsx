import type { ReactNode } from "react";
import type { CodeRow } from "../../views/bytecode/rows.ts";
import { plainText } from "../../views/rich.ts";
import { RichText } from "../shared/RichText.tsx";

/** For inlined code, the line of the call: its own file and line stand beside the operand, where there is room. */
export function shownLine({ line, origin }: CodeRow): number | undefined {
  if (!origin) return line;
  return origin.inlined ? origin.callLine : origin.line;
}

export function lineCell(row: CodeRow, natural: boolean): ReactNode {
  return (row.startsLine || !natural) && <span title={row.origin?.explanation}>{shownLine(row)}</span>;
}

export function operandCell(
  { operand, origin, showsOrigin, startsUnreachable, problem }: CodeRow,
  natural: boolean,
): ReactNode {
  return (
    <span className="operand">
      <span className="ellipsis" title={plainText(operand)}>
        <RichText value={operand} />
      </span>
      {origin && (showsOrigin || !natural) && (
        <span className="line-origin" title={origin.explanation}>
          <span className="ellipsis">{origin.file}</span>
          <span>:{origin.line}</span>
        </span>
      )}
      {startsUnreachable && (
        <span className="badge" title="No path from the start of the method leads here.">
          unreachable
        </span>
      )}
      {problem !== undefined && (
        <span className="badge warning" title={problem}>
          problem
        </span>
      )}
    </span>
  );
}
