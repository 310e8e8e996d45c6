import type { ReactNode } from "react";
import type { PanelProps } from "../class-page/panel.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { MethodCode } from "./MethodCode.tsx";
import { MethodPanes } from "./MethodPanes.tsx";
import "./bytecode.css";

export function BytecodePanel({ id, position }: PanelProps): ReactNode {
  const { method } = position;
  const answer = useAsk("bytecodeView", method === undefined ? null : [id, method]);
  return (
    <MethodPanes id={id} position={position} view="bytecode" answer={answer}>
      {(view) => <MethodCode key={method} view={view} position={position} />}
    </MethodPanes>
  );
}
