import { graphView } from "./graph-view.ts";

export const GRAPH_VIEWS = { graphView };
