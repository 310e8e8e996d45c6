import { useMemo, type ReactNode } from "react";
import type { Position } from "../../links/address.ts";
import { DEFAULT_SWITCHES, parseSwitches } from "../../links/javap-switches.ts";
import type { JavapView } from "../../views/javap-view.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { select } from "../navigation/targets.ts";
import { Answered } from "../shared/Message.tsx";
import { TextTable } from "../table/TextTable.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { lineSpans } from "./line-spans.ts";
import { lineAt, linesOf, positionOf, type Line } from "./lines.ts";
import { Switches } from "./Switches.tsx";

const spansOf = ({ text }: Line): ReturnType<typeof lineSpans> => lineSpans(text);

function Text({ view, position }: { readonly view: JavapView; readonly position: Position }): ReactNode {
  const lines = useMemo(() => linesOf(view), [view]);
  return (
    <TextTable
      label="javap text"
      lines={lines}
      spans={spansOf}
      toolbar={<span className="tone-muted ellipsis">As in JDK 25</span>}
      selectedId={lineAt(lines, position)}
      onSelect={(line) => select(positionOf(line))}
    />
  );
}

export function JavapPanel({ id, position }: PanelProps): ReactNode {
  const options = parseSwitches(position.switches ?? DEFAULT_SWITCHES);
  const view = useAsk("javapView", [id, options], { keepPrevious: true });
  return (
    <>
      <Switches options={options} />
      <Answered answer={view}>{(value) => <Text view={value} position={position} />}</Answered>
    </>
  );
}
