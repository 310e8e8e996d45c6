import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Point, Size } from "../../views/graph/layout.ts";

const MARGIN = 24;
/** The furthest that the next instruction lies past the edge, also in the next block. */
const STEP = 4 * MARGIN;
/** A graph opens whole only if its text stays this large. */
const READABLE = 0.8;

export type Area = Point & Size;

export interface Camera {
  pan(x: number, y: number): void;
  scale(factor: number): void;
  fit(graph: Size): void;
  start(graph: Size, entry: Area): void;
  reveal(area: Area): void;
  /** Follows something that a new layout has moved. */
  follow(from: Point, to: Point): void;
  release(): void;
}

/** How far a stretch must move to lie within `room`. One that is too long shows its start. */
function shortfall(start: number, length: number, room: number): number {
  if (start >= 0 && start + length <= room) return 0;
  return Math.max(MARGIN - start, Math.min(0, room - MARGIN - start - length));
}

/** Moves `content` within `frame` by drag, wheel and pinch. */
export function attachCamera(frame: SVGSVGElement, content: SVGGElement): Camera {
  const target = select(frame);
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.005, 3])
    .clickDistance(4)
    // A touchpad's pinch arrives as a wheel with Ctrl.
    .filter((event: MouseEvent) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
    .wheelDelta(({ deltaY }: WheelEvent) => Math.max(-0.3, Math.min(0.3, -deltaY * 0.02)))
    .on("zoom", () => content.setAttribute("transform", zoomTransform(frame).toString()));

  function pan(x: number, y: number): void {
    const { k } = zoomTransform(frame);
    behaviour.translateBy(target, x / k, y / k);
  }
  function place(x: number, y: number, k: number): void {
    behaviour.transform(target, zoomIdentity.translate(x, y).scale(k));
  }
  function fitting({ width, height }: Size): number {
    const room = frame.getBoundingClientRect();
    return Math.min(1, room.width / width, room.height / height);
  }
  function scroll(event: WheelEvent): void {
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) return;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? -1 : -20;
    if (event.shiftKey) pan((event.deltaX || event.deltaY) * unit, 0);
    else pan(event.deltaX * unit, event.deltaY * unit);
  }
  target.call(behaviour).on("dblclick.zoom", null).on("wheel.pan", scroll, { passive: false });

  return {
    pan,
    scale: (factor) => behaviour.scaleBy(target, factor),
    fit(graph) {
      const [k, room] = [fitting(graph), frame.getBoundingClientRect()];
      place((room.width - graph.width * k) / 2, (room.height - graph.height * k) / 2, k);
    },
    start(graph, entry) {
      const { width } = frame.getBoundingClientRect();
      // The drawing is in pixels, so it follows the reader's font size by its scale.
      const textScale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      const k = Math.max(READABLE * textScale, fitting(graph));
      const middle =
        graph.width * k <= width ? graph.width / 2 : entry.x + Math.min(entry.width, width / k - MARGIN) / 2;
      place(width / 2 - middle * k, (16 - entry.y) * k, k);
    },
    reveal(area) {
      const [{ x, y, k }, room] = [zoomTransform(frame), frame.getBoundingClientRect()];
      const top = y + area.y * k;
      const down = shortfall(top, area.height * k, room.height);
      // A step past the edge pans by a step; a jump lands with what follows it in view.
      pan(shortfall(x + area.x * k, area.width * k, room.width), Math.abs(down) > STEP ? room.height / 3 - top : down);
    },
    follow: (from, to) => behaviour.translateBy(target, from.x - to.x, from.y - to.y),
    release: () => void target.on(".zoom .pan", null),
  };
}
