import { useEffect, type ReactNode } from "react";
import type { PanelProps } from "../class-page/panel.ts";
import { select } from "../navigation/targets.ts";
import { WithDetails } from "../shared/DetailsPane.tsx";
import { Answered, EmptyState } from "../shared/Message.tsx";
import { Split } from "../shared/Split.tsx";
import { useIsPhone } from "../shared/viewport.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { MethodList } from "../bytecode/MethodList.tsx";
import { MethodGraph } from "./MethodGraph.tsx";
import "./graph.css";

export function GraphPanel({ id, position: { method, pc } }: PanelProps): ReactNode {
  const phone = useIsPhone();
  const methods = useAsk("methodList", [id]);
  const key = method ?? (methods.value?.find(({ hasCode }) => hasCode) ?? methods.value?.[0])?.key;
  const view = useAsk("graphView", key === undefined ? null : [id, key]);
  const details = useAsk("instructionDetails", key === undefined ? null : [id, key, pc], { keepPrevious: true });

  useEffect(() => {
    if (key !== method) select({ view: "graph", method: key });
  }, [key, method]);

  if (methods.value?.length === 0) return <EmptyState title="This class has no methods to draw." />;
  const list = <Answered answer={methods}>{(rows) => <MethodList view="graph" rows={rows} selected={key} />}</Answered>;
  return (
    <WithDetails details={details} hint="Select an instruction to see what it does.">
      <Split name="methods" side={phone ? "top" : "left"} size={phone ? "8.5rem" : "16rem"} pane={list}>
        <Answered answer={view}>
          {(found) =>
            found ? (
              <MethodGraph key={key} view={found} pc={pc} />
            ) : (
              <EmptyState title="This class has no such method." />
            )
          }
        </Answered>
      </Split>
    </WithDetails>
  );
}
