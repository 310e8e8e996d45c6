import type { ReactNode } from "react";
import type { CodeRow } from "../../views/bytecode/rows.ts";
import { plainText, type Rich } from "../../views/rich.ts";
import { RichText } from "../shared/RichText.tsx";

/** For inlined code, the line of the call: its own file and line stand beside the operand, where there is room. */
export function shownLine({ line, origin }: CodeRow): number | undefined {
  if (!origin) return line;
  return origin.inlined ? origin.callLine : origin.line;
}

export function lineCell(row: CodeRow, natural: boolean): ReactNode {
  return (row.startsLine || !natural) && <span title={row.origin?.explanation}>{shownLine(row)}</span>;
}

/** When room is short, a member's type gives way first, then its class, and its name last. */
function Operand({ value }: { readonly value: Rich }): ReactNode {
  const parts = value[1] === "." ? [value.slice(0, 1), value.slice(1, 3), value.slice(3)] : [value];
  return (
    <span className={parts.length > 1 ? "member-operand" : "ellipsis"} title={plainText(value)}>
      {parts.map((part, at) => (
        <span key={at}>
          <RichText value={part} />
        </span>
      ))}
    </span>
  );
}

export function operandCell(
  { operand, origin, showsOrigin, startsUnreachable, problem }: CodeRow,
  natural: boolean,
): ReactNode {
  return (
    <span className="operand">
      <Operand value={operand} />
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
