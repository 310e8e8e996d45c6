import type { Position } from "./address.ts";
import type { SourceLine, SourceView, Stretch } from "../source/protocol.ts";

export function stretchAt({ stretches }: SourceView, { method, pc }: Position): Stretch | undefined {
  if (method === undefined || pc === undefined) return undefined;
  return stretches.get(method)?.findLast((stretch) => stretch.pc <= pc);
}

/** The line that an address names: itself, or by its instruction, its member or its class. */
export function lineAt(view: SourceView, position: Position): number | undefined {
  const { line, method, field } = position;
  return (
    line ??
    stretchAt(view, position)?.line ??
    view.members.get(method ?? field ?? "") ??
    view.stretches.get(method ?? "")?.find((stretch) => stretch.line !== undefined)?.line ??
    view.classLine
  );
}

/** A line's address names its code too, so that the other views open there. */
export function positionOf({ number, code, declares }: SourceLine): Position {
  const own = code && !("page" in code.to) ? code.to : undefined;
  return { ...(declares ?? own), view: "source", line: number };
}
