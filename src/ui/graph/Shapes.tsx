import { memo, type ReactNode } from "react";
import { foldText, lineTop, METRICS, textWidth, type Box } from "./boxes.ts";
import type { Point, Route } from "../../views/graph/layout.ts";
import type { GraphEdge, GraphRow } from "../../views/graph/model.ts";
import { select } from "../navigation/targets.ts";

export const rowId = (pc: number): string => `graph-pc-${pc}`;

function RowText({ row, digits }: { readonly row: GraphRow; readonly digits: number }): ReactNode {
  return (
    <>
      <tspan className="tone-muted">{`${String(row.pc).padStart(digits)} `}</tspan>
      <tspan className={`opcode-${row.category}`}>{`${row.mnemonic} `}</tspan>
      {row.operand.map((part, at) =>
        typeof part === "string" ? (
          part
        ) : (
          <tspan key={at} className={part.tone && `tone-${part.tone}`}>
            {part.text}
          </tspan>
        ),
      )}
    </>
  );
}

interface BlockProps {
  readonly box: Box;
  readonly corner: Point | undefined;
  /** Set only for the block that holds the selection, so that the others are not drawn again. */
  readonly pc: number | undefined;
}

export const BlockShape = memo(function BlockShape({ box, corner, pc }: BlockProps): ReactNode {
  const { block, lines, digits, width, height } = box;
  return (
    <g
      role="group"
      aria-label={`Block ${block.heading}`}
      className={`graph-block${block.reachable ? "" : " unreachable"}${pc === undefined ? "" : " current"}`}
      transform={corner && `translate(${corner.x} ${corner.y})`}
    >
      <rect className="graph-frame" width={width} height={height} rx={5} onClick={() => select({ pc: block.pc })} />
      <path className="graph-rule" d={`M0 ${METRICS.heading}h${width}`} />
      <text className="tone-muted" x={METRICS.padding} y={14} aria-hidden>
        {block.heading}
      </text>
      {lines.map((line, at) => (
        <g
          key={line.pc}
          id={rowId(line.pc)}
          role="option"
          aria-selected={line.pc === pc}
          onClick={() => select({ pc: line.pc })}
        >
          {"title" in line && line.title && <title>{line.title}</title>}
          <rect className="graph-row" x={1} y={lineTop(at)} width={width - 2} height={METRICS.row} />
          <text x={METRICS.padding} y={lineTop(at) + 13} xmlSpace="preserve">
            {"hidden" in line ? (
              <tspan className="graph-fold">{foldText(line)}</tspan>
            ) : (
              <RowText row={line} digits={digits} />
            )}
          </text>
        </g>
      ))}
    </g>
  );
});

/** A line through the points, with rounded bends. */
function curveThrough(points: readonly Point[]): string {
  const steps = points.map(({ x, y }, at) => {
    const [before, next] = [points[at - 1], points[at + 1]];
    if (!before || !next) return `${before ? "L" : "M"}${x} ${y}`;
    const toward = (other: Point): string => {
      const share = Math.min(0.5, 16 / Math.hypot(other.x - x, other.y - y));
      return `${x + (other.x - x) * share} ${y + (other.y - y) * share}`;
    };
    return `L${toward(before)}Q${x} ${y} ${toward(next)}`;
  });
  return steps.join("");
}

function arrowHead(points: readonly Point[]): ReactNode {
  const [from, tip] = points.slice(-2);
  if (!from || !tip) return null;
  const angle = (Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI;
  return <path className="graph-arrow" d="M0 0l-9 -4v8z" transform={`translate(${tip.x} ${tip.y}) rotate(${angle})`} />;
}

interface EdgeProps {
  readonly edge: GraphEdge;
  readonly route: Route | undefined;
  readonly current: boolean;
}

export const EdgeShape = memo(function EdgeShape({ edge, route, current }: EdgeProps): ReactNode {
  if (!route) return null;
  const { points, label } = route;
  const width = textWidth(edge.label) + 6;
  return (
    <g className={`graph-edge edge-${edge.kind}${current ? " current" : ""}`} onClick={() => select({ pc: edge.to })}>
      <title>{`From ${edge.from} to ${edge.to}`}</title>
      <path className="graph-line" d={curveThrough(points)} />
      {arrowHead(points)}
      {edge.label && (
        <>
          <rect x={label.x - width / 2} y={label.y - 8} width={width} height={16} rx={3} />
          <text x={label.x} y={label.y + 4} textAnchor="middle">
            {edge.label}
          </text>
        </>
      )}
    </g>
  );
});
