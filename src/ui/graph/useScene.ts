import { wrap } from "comlink";
import { useEffect, useState } from "react";
import { boxOf, isFoldable, PAGE, textWidth, type Box } from "./boxes.ts";
import type { layOut, Layout, LayoutRequest } from "../../views/graph/layout.ts";
import type { Graph } from "../../views/graph/model.ts";
import { messageOf } from "../shared/format.ts";

const TIME_LIMIT_SECONDS = 10;

export interface Scene {
  readonly graph: Graph;
  readonly boxes: readonly Box[];
  readonly layout: Layout;
}

type Outcome = Scene | { readonly reason: string } | { readonly failure: string };

function requestOf(boxes: readonly Box[], { edges }: Graph): LayoutRequest {
  return {
    nodes: boxes.map(({ block, width, height }) => ({ id: block.pc, width, height })),
    edges: edges.map(({ from, to, kind, label }) => ({
      from,
      to,
      width: label ? textWidth(label) + 8 : 0,
      height: label ? 16 : 0,
      weight: kind === "exception" || to <= from ? 1 : 3,
    })),
  };
}

/** Lays the graph out with the block of `pc` open. The last scene stays until the next is ready. */
export function useScene(graph: Graph, pc: number | undefined): Outcome | undefined {
  const [outcome, setOutcome] = useState<Outcome>();
  const holder = pc === undefined ? undefined : graph.blocks.findLast((block) => block.pc <= pc);
  const open = holder && isFoldable(holder) ? holder : undefined;
  const page = open && Math.floor(open.rows.findIndex((row) => row.pc === pc) / PAGE);

  useEffect(() => {
    const boxes = graph.blocks.map((block) => boxOf(block, block === open ? page : undefined));
    // A layout cannot be interrupted, so each has a worker that can be ended.
    const worker = new Worker(new URL("../../../workers/layout.worker.ts", import.meta.url), { type: "module" });
    const timer = setTimeout(
      () => finish({ reason: `The layout was stopped after ${TIME_LIMIT_SECONDS} seconds.` }),
      TIME_LIMIT_SECONDS * 1000,
    );
    function stop(): void {
      clearTimeout(timer);
      worker.terminate();
    }
    function finish(result: Outcome): void {
      stop();
      setOutcome(result);
    }
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      finish({ failure: "its worker stopped. Choose the method again." });
    });
    wrap<typeof layOut>(worker)(requestOf(boxes, graph)).then(
      (layout) => finish({ graph, boxes, layout }),
      (error: unknown) => finish({ failure: messageOf(error) }),
    );
    return stop;
  }, [graph, open, page]);

  return outcome;
}
