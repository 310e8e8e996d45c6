import type { ReactNode } from "react";
import type { Graph, GraphView } from "../../views/graph/model.ts";
import { plainText } from "../../views/rich.ts";
import { MethodHead } from "../bytecode/MethodHead.tsx";
import { Link } from "../navigation/Link.tsx";
import { Banner, EmptyState, Loading } from "../shared/Message.tsx";
import { Canvas } from "./Canvas.tsx";
import { useScene } from "./useScene.ts";

interface MethodGraphProps {
  readonly view: GraphView;
  readonly pc: number | undefined;
}

function NotDrawn({ reason, pc }: { readonly reason: string; readonly pc: number | undefined }): ReactNode {
  return (
    <EmptyState title="This method is too large to lay out.">
      <p>{reason}</p>
      <Link to={{ view: "bytecode", pc }}>Show it in the Bytecode table</Link>
    </EmptyState>
  );
}

function LaidOut({ graph, view, pc }: MethodGraphProps & { readonly graph: Graph }): ReactNode {
  const outcome = useScene(graph, pc);
  if (!outcome) return <Loading />;
  if ("failure" in outcome) return <Banner kind="error">The graph could not be laid out: {outcome.failure}</Banner>;
  if ("reason" in outcome) return <NotDrawn reason={outcome.reason} pc={pc} />;
  return <Canvas scene={outcome} pc={pc} title={plainText(view.declaration)} fileName={view.fileName} />;
}

export function MethodGraph({ view, pc }: MethodGraphProps): ReactNode {
  const { declaration, faults, body } = view;
  return (
    <>
      <MethodHead declaration={declaration} />
      {faults.length > 0 && <Banner kind="error">The graph may be incomplete: {faults.join("; ")}.</Banner>}
      {body.kind === "none" && <EmptyState title="This method has no code to draw." />}
      {body.kind === "large" && <NotDrawn reason={body.reason} pc={pc} />}
      {body.kind === "graph" && <LaidOut graph={body} view={view} pc={pc} />}
    </>
  );
}
