import type { KeyboardEvent, ReactNode } from "react";
import type { Located } from "../../classfile/index.ts";
import type { HexSummary } from "../../views/hex/bytes.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { Link } from "../navigation/Link.tsx";
import { copyText } from "../shared/clipboard.ts";
import { CopyButton } from "../shared/CopyButton.tsx";
import { countOf } from "../shared/format.ts";
import { Answered, Banner } from "../shared/Message.tsx";
import { Split } from "../shared/Split.tsx";
import { useIsPhone, useIsWide } from "../shared/viewport.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { ByteGrid } from "./ByteGrid.tsx";
import { textOfBytes } from "./copy.ts";
import { GoToOffset } from "./GoToOffset.tsx";
import { offsetDigits } from "./offsets.ts";
import { SelectedField } from "./SelectedField.tsx";
import { StructureTree } from "./StructureTree.tsx";
import { useHexSelection } from "./useHexSelection.ts";
import "./hex.css";

function rangeText({ start, end }: Located, size: number): string {
  return `${countOf(end - start, "byte")} at 0x${offsetDigits(start, size)} (${start})`;
}

function HexContent({ id, position, summary }: PanelProps & { readonly summary: HexSummary }): ReactNode {
  const { size, fault } = summary;
  const { selection, missing, cursor, nodeId, range, selectByte, selectNode } = useHexSelection(id, position);
  const phone = useIsPhone();
  const wide = useIsWide();
  const text = textOfBytes(id, range);

  function copy(event: KeyboardEvent): void {
    if (!text || event.key !== "c" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void copyText(text());
  }

  return (
    <>
      {fault && (
        <Banner kind="warning">
          This class is broken: {fault.message}.{" "}
          <Link to={{ byte: Math.min(fault.offset, size - 1) }}>Show the byte</Link>
        </Banner>
      )}
      {missing && <Banner kind="warning">{missing}</Banner>}
      <div className="table-bar">
        <GoToOffset size={size} onGo={selectByte} />
        <span className="table-count">{range ? rangeText(range, size) : countOf(size, "byte")}</span>
        {text && <CopyButton label="Copy the selected bytes" text={text} />}
      </div>
      <div className="hex-panes" role="presentation" onKeyDown={copy}>
        <Split
          name="Bytes"
          side={phone ? "top" : "left"}
          size={phone ? "45%" : wide ? "35rem" : "20rem"}
          pane={<ByteGrid id={id} size={size} cursor={cursor} range={range} onSelect={selectByte} />}
        >
          <StructureTree id={id} selectedId={nodeId} onSelect={selectNode} />
        </Split>
      </div>
      <SelectedField selection={selection} onSelect={selectNode} />
    </>
  );
}

export function HexPanel(props: PanelProps): ReactNode {
  const answer = useAsk("hexSummary", [props.id]);
  return <Answered answer={answer}>{(summary) => <HexContent {...props} summary={summary} />}</Answered>;
}
