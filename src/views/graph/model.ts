import type { Flow } from "../../analysis/blocks.ts";
import type { CodeRow } from "../bytecode/rows.ts";
import type { Rich } from "../rich.ts";

export interface GraphRow extends Pick<CodeRow, "pc" | "mnemonic" | "category" | "operand"> {
  /** The whole operand, if it was cut. */
  readonly title: string | undefined;
}

export interface GraphBlock {
  readonly pc: number;
  readonly heading: string;
  readonly reachable: boolean;
  readonly rows: readonly GraphRow[];
}

export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly kind: Flow["kind"] | "exception";
  readonly label: string;
}

export interface Graph {
  readonly kind: "graph";
  readonly blocks: readonly GraphBlock[];
  readonly edges: readonly GraphEdge[];
}

export interface GraphView {
  readonly declaration: Rich;
  readonly fileName: string;
  readonly faults: readonly string[];
  readonly body: Graph | { readonly kind: "none" } | { readonly kind: "large"; readonly reason: string };
}
