import { createContext, useContext, type ReactNode } from "react";
import type { Gutter, Jump, RowSpan } from "../../views/bytecode/gutter.ts";
import type { CodeRow } from "../../views/bytecode/rows.ts";
import type { Column } from "../table/column.ts";

/** The jumps from and to the selected row. */
export const ActiveJumps = createContext<readonly Jump[]>([]);

// Sixteenths of a rem.
const HEIGHT = 24;
const MIDDLE = HEIGHT / 2;
const LANE = 6;
const RANGE_LANE = 5;
const HEAD = 10;

type Ink = "forward" | "backward" | "active";

interface Drawing {
  readonly gutter: Gutter;
  readonly width: number;
  /** The jumps that leave or reach a row: one for each arrow and end. */
  readonly ends: ReadonlyMap<number, readonly Jump[]>;
}

/** The span of a lane that holds a row. */
function spanAt<Span extends RowSpan>(lane: readonly Span[], row: number): Span | undefined {
  let [low, high] = [0, lane.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const span = lane[middle];
    if (!span || (span.first <= row && row <= span.last)) return span;
    if (row < span.first) high = middle - 1;
    else low = middle + 1;
  }
  return undefined;
}

function vertical(x: number, first: number, last: number, row: number): string {
  return `M${x} ${row === first ? MIDDLE : 0}V${row === last ? MIDDLE : HEIGHT}`;
}

function horizontal(x: number, width: number, { to }: Jump, row: number): string {
  const head = to === row ? `M${width - 5} ${MIDDLE - 3}l4 3l-4 3` : "";
  return `M${x} ${MIDDLE}H${width - 1}${head}`;
}

function GutterCell({ drawing: { gutter, width, ends }, row }: { drawing: Drawing; row: number }): ReactNode {
  const strokes: Record<Ink, Set<string>> = { forward: new Set(), backward: new Set(), active: new Set() };
  const xOf = (lane: number): number => width - HEAD - lane * LANE + 0.5;

  gutter.arrowLanes.forEach((lane, at) => {
    const arrow = spanAt(lane, row);
    if (arrow) strokes[arrow.backward ? "backward" : "forward"].add(vertical(xOf(at), arrow.first, arrow.last, row));
  });
  for (const jump of ends.get(row) ?? []) {
    // An arrow without a lane shows only its ends until it is selected; it then takes the spare, outermost lane.
    const arrow = gutter.arrows[jump.arrow];
    strokes[arrow?.backward ? "backward" : "forward"].add(horizontal(xOf(arrow?.lane ?? -0.5), width, jump, row));
  }
  for (const jump of useContext(ActiveJumps)) {
    const [first, last] = [Math.min(jump.from, jump.to), Math.max(jump.from, jump.to)];
    if (row < first || row > last) continue;
    const x = xOf(gutter.arrows[jump.arrow]?.lane ?? gutter.arrowLanes.length);
    strokes.active.add(vertical(x, first, last, row));
    if (row === first || row === last) strokes.active.add(horizontal(x, width, jump, row));
  }

  return (
    <svg viewBox={`0 0 ${width} ${HEIGHT}`} aria-hidden>
      {gutter.rangeLanes.map((lane, at) => {
        const range = spanAt(lane, row);
        const top = range?.first === row ? 4 : 0;
        const bottom = range?.last === row ? HEIGHT - 4 : HEIGHT;
        const x = (gutter.rangeLanes.length - 1 - at) * RANGE_LANE + 2;
        return (
          range && (
            <rect key={at} className="try-range" x={x} y={top} width={3} height={bottom - top}>
              <title>Covered by an exception handler</title>
            </rect>
          )
        );
      })}
      {Object.entries(strokes).map(
        ([ink, paths]) => paths.size > 0 && <path key={ink} className={`jump-${ink}`} d={[...paths].join("")} />,
      )}
    </svg>
  );
}

/** Each row draws its own slice of the arrows, so only the rows on screen cost anything. */
export function gutterColumn(gutter: Gutter): Column<CodeRow> {
  const ends = new Map<number, Jump[]>();
  for (const jump of gutter.jumps) {
    for (const row of [jump.from, jump.to]) {
      const known = ends.get(row) ?? [];
      if (!known.some(({ arrow }) => arrow === jump.arrow)) ends.set(row, [...known, jump]);
    }
  }
  const lanes = gutter.arrowLanes.length + (gutter.arrows.some(({ lane }) => lane === undefined) ? 1 : 0);
  const width = 2 + gutter.rangeLanes.length * RANGE_LANE + (lanes > 0 ? lanes * LANE + HEAD - 3 : 0);
  const drawing: Drawing = { gutter, width, ends };
  return {
    header: "Jumps and exception ranges",
    width: `${width / 16}rem`,
    className: "gutter",
    render: ({ at }, natural) => natural && <GutterCell drawing={drawing} row={at} />,
  };
}
