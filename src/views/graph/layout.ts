import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from "@dagrejs/dagre";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface LayoutRequest {
  readonly nodes: readonly (Size & { readonly id: number })[];
  /** The size is that of the label. A heavier edge is kept straighter. */
  readonly edges: readonly (Size & { readonly from: number; readonly to: number; readonly weight: number })[];
}

export interface Route {
  readonly points: readonly Point[];
  readonly label: Point;
}

/** In the order of the request. */
export interface Layout extends Size {
  /** Top left corners. */
  readonly nodes: readonly Point[];
  readonly edges: readonly Route[];
}

const LOOP_GAP = 16;

export function layOut({ nodes, edges }: LayoutRequest): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ nodesep: 28, edgesep: 16, ranksep: 44, marginx: 16, marginy: 16 });
  for (const { id, width, height } of nodes) graph.setNode(`b${id}`, { width, height });
  edges.forEach(({ from, to, width, height, weight }, at) => {
    graph.setEdge(`b${from}`, `b${to}`, { width, height, weight, labelpos: "c" }, `e${at}`);
  });
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  const loopsEnd = new Map<number, number>();

  /** dagre leaves room for an edge from a block to itself, but draws it across the neighbours. */
  function loop(id: number, label: Size): Route {
    const { x = 0, y = 0, ...node } = graph.node(`b${id}`);
    const side = x + node.width / 2;
    const start = (loopsEnd.get(id) ?? side) + LOOP_GAP;
    loopsEnd.set(id, start + label.width);
    const [far, top, bottom] = [start + label.width / 2, y - LOOP_GAP, y + LOOP_GAP];
    return {
      points: [
        { x: side, y: bottom },
        { x: far, y: bottom },
        { x: far, y: top },
        { x: side, y: top },
      ],
      label: { x: far, y },
    };
  }

  const routes = edges.map((edge, at): Route => {
    if (edge.from === edge.to) return loop(edge.from, edge);
    const { points = [], x = 0, y = 0 } = graph.edge(`b${edge.from}`, `b${edge.to}`, `e${at}`);
    return { points, label: { x, y } };
  });
  return {
    width: Math.max(width, ...[...loopsEnd.values()].map((end) => end + LOOP_GAP)),
    height,
    nodes: nodes.map((node) => {
      const { x = 0, y = 0 } = graph.node(`b${node.id}`);
      return { x: x - node.width / 2, y: y - node.height / 2 };
    }),
    edges: routes,
  };
}
