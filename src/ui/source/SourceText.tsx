import type { ReactNode } from "react";
import type { Position } from "../../links/address.ts";
import type { SourceLine, SourceView } from "../../source/protocol.ts";
import type { Rich } from "../../views/rich.ts";
import { select } from "../navigation/targets.ts";
import { Banner } from "../shared/Message.tsx";
import { useIsPhone } from "../shared/viewport.ts";
import { TextTable } from "../table/TextTable.tsx";
import { lineAt, positionOf, stretchAt } from "../../links/source-position.ts";

/** Room for the longest link to an instruction, `pc 65535`. */
const MARGIN = 9;

function spansOf({ code, spans }: SourceLine): Rich {
  if (!code) return [" ".repeat(MARGIN), ...spans];
  const text = `pc ${code.pc}`;
  return [{ text, tone: "muted", to: code.to, title: code.title }, " ".repeat(MARGIN - text.length), ...spans];
}

export function SourceText({
  view,
  position: asked,
}: {
  readonly view: SourceView;
  readonly position: Position;
}): ReactNode {
  // A link may count its line in an original that is not open here. Its member and instruction still hold.
  const position = asked.text === "original" && !view.file ? { ...asked, line: undefined } : asked;
  const phone = useIsPhone();
  const text = view.file ? "original" : asked.text && "decompiled";
  const inlinedFrom = position.line === undefined ? stretchAt(view, position)?.inlinedFrom : undefined;
  return (
    <>
      {view.warnings.map((warning) => (
        <Banner key={warning} kind="warning">
          {warning}
        </Banner>
      ))}
      {view.note && <Banner kind="info">{view.note}</Banner>}
      {inlinedFrom && <Banner kind="info">The selected instruction was inlined from {inlinedFrom}.</Banner>}
      <TextTable
        key={view.file?.id}
        label={view.file ? "Source" : "Decompiled source"}
        lines={view.lines}
        spans={spansOf}
        toolbar={
          <span className="tone-muted ellipsis" title={view.caption}>
            {phone ? (view.file?.label ?? "Decompiled to Java") : view.caption}
          </span>
        }
        selectedId={lineAt(view, position)}
        onSelect={(line) => select({ ...positionOf(line), text })}
      />
    </>
  );
}
