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

/** In the order of the request. */
export interface Layout extends Size {
  /** Top left corners. */
  readonly nodes: readonly Point[];
  readonly edges: readonly { readonly points: readonly Point[]; readonly label: Point }[];
}

export function layOut({ nodes, edges }: LayoutRequest): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ nodesep: 28, edgesep: 16, ranksep: 44, marginx: 16, marginy: 16 });
  for (const { id, width, height } of nodes) graph.setNode(`b${id}`, { width, height });
  edges.forEach(({ from, to, width, height, weight }, at) => {
    graph.setEdge(`b${from}`, `b${to}`, { width, height, weight, labelpos: "c" }, `e${at}`);
  });
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    nodes: nodes.map((node) => {
      const { x = 0, y = 0 } = graph.node(`b${node.id}`);
      return { x: x - node.width / 2, y: y - node.height / 2 };
    }),
    edges: edges.map(({ from, to }, at) => {
      const { points = [], x = 0, y = 0 } = graph.edge(`b${from}`, `b${to}`, `e${at}`);
      return { points, label: { x, y } };
    }),
  };
}
