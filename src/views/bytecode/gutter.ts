/** Rows `first` to `last`, inclusive, by position in the table. */
export interface RowSpan {
  readonly first: number;
  readonly last: number;
}

/** The jumps that reach one row from one side. They share a line. */
export interface Arrow extends RowSpan {
  readonly backward: boolean;
  /** Counted from the instructions outwards. Undefined when every lane was taken. */
  readonly lane: number | undefined;
}

export interface Jump {
  readonly from: number;
  readonly to: number;
  /** A position in `Gutter.arrows`. */
  readonly arrow: number;
}

/** What is drawn beside the instructions. Each lane is in row order, and its spans do not overlap. */
export interface Gutter {
  readonly jumps: readonly Jump[];
  readonly arrows: readonly Arrow[];
  readonly arrowLanes: readonly (readonly Arrow[])[];
  /** The ranges that exception handlers cover. */
  readonly rangeLanes: readonly (readonly RowSpan[])[];
}

export const MAX_ARROW_LANES = 8;
const MAX_RANGE_LANES = 4;

/** The lane of each span. Short spans choose first, so that nested ones do not cross. */
function assignLanes(spans: readonly RowSpan[], rowCount: number, limit: number): Map<RowSpan, number> {
  const taken = Array.from({ length: limit }, () => new Uint8Array(rowCount));
  const lanes = new Map<RowSpan, number>();
  for (const span of spans.toSorted((a, b) => a.last - a.first - (b.last - b.first))) {
    const lane = taken.findIndex((rows) => !rows[span.last] && !rows.subarray(span.first, span.last).includes(1));
    if (lane < 0) continue;
    taken[lane]?.fill(1, span.first, span.last + 1);
    lanes.set(span, lane);
  }
  return lanes;
}

function byLane<Span extends RowSpan>(spans: readonly Span[], laneOf: (span: Span) => number | undefined): Span[][] {
  const lanes: Span[][] = [];
  for (const span of spans.toSorted((a, b) => a.first - b.first)) {
    const lane = laneOf(span);
    if (lane !== undefined) (lanes[lane] ??= []).push(span);
  }
  return lanes;
}

export function layOutGutter(
  rowCount: number,
  edges: readonly Omit<Jump, "arrow">[],
  ranges: readonly RowSpan[],
): Gutter {
  const bundles = new Map<string, { first: number; last: number; backward: boolean; arrow: number }>();
  const jumps = edges.map(({ from, to }): Jump => {
    const backward = to <= from;
    const key = `${to} ${backward}`;
    const bundle = bundles.get(key) ?? { first: to, last: to, backward, arrow: bundles.size };
    bundle.first = Math.min(bundle.first, from);
    bundle.last = Math.max(bundle.last, from);
    bundles.set(key, bundle);
    return { from, to, arrow: bundle.arrow };
  });
  const spans = [...bundles.values()];
  const arrowLanes = assignLanes(spans, rowCount, MAX_ARROW_LANES);
  const arrows = spans.map((span): Arrow => {
    const { first, last, backward } = span;
    return { first, last, backward, lane: arrowLanes.get(span) };
  });

  const distinct = [...new Map(ranges.map((range) => [`${range.first} ${range.last}`, range])).values()];
  const rangeLanes = assignLanes(distinct, rowCount, MAX_RANGE_LANES);
  return {
    jumps,
    arrows,
    arrowLanes: byLane(arrows, ({ lane }) => lane),
    rangeLanes: byLane(distinct, (range) => rangeLanes.get(range)),
  };
}
