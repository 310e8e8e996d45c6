import type { ReactNode } from "react";
import { MethodPanes } from "../bytecode/MethodPanes.tsx";
import type { PanelProps } from "../class-page/panel.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { MethodGraph } from "./MethodGraph.tsx";
import "./graph.css";

export function GraphPanel({ id, position }: PanelProps): ReactNode {
  const { method, pc } = position;
  const answer = useAsk("graphView", method === undefined ? null : [id, method]);
  return (
    <MethodPanes id={id} position={position} view="graph" answer={answer}>
      {(view) => <MethodGraph key={method} view={view} pc={pc} />}
    </MethodPanes>
  );
}
