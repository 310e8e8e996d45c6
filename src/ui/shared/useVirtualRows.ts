import { useLayoutEffect, useState, type RefObject } from "react";
import { rowHeight } from "./viewport.ts";

/** Rows drawn beyond each edge, so that a step of scrolling shows no gap. */
const OVERSCAN = 5;

export interface VirtualRows {
  readonly items: readonly { readonly index: number; readonly start: number }[];
  readonly height: number;
  readonly totalHeight: number;
  readonly pageSize: () => number;
}

interface VirtualRowsOptions {
  readonly count: number;
  /** Rows that stay above the list, such as a header. */
  readonly stickyRows?: number;
  /** The row to keep in view (-1 for none). It is scrolled to whenever it or `revealKey` changes. */
  readonly reveal: number;
  readonly revealKey?: unknown;
  /** For rows that are higher than `--row`, by this factor. */
  readonly scale?: number;
}

function scrollToRow(element: HTMLElement, row: number, stickyRows: number, height: number): void {
  const room = element.clientHeight - stickyRows * height;
  const above = element.scrollTop - row * height;
  const below = (row + 1) * height - (element.scrollTop + room);
  // A step past the edge scrolls by a step; a jump lands with its context around it.
  if (Math.max(above, below) > 2 * height) element.scrollTop = row * height - room / 3;
  else if (above > 0) element.scrollTop -= above;
  else if (below > 0) element.scrollTop += below;
  // The browser's own event would come after a frame without rows.
  element.dispatchEvent(new Event("scroll"));
}

/** The rows of a list that are on screen. They are all of one height, so nothing is measured or kept for each. */
export function useVirtualRows(
  scroller: RefObject<HTMLElement | null>,
  { count, stickyRows = 0, reveal, revealKey, scale = 1 }: VirtualRowsOptions,
): VirtualRows {
  const [usualHeight, setHeight] = useState(rowHeight);
  const height = usualHeight * scale;
  const [top, setTop] = useState(0);
  // Asking for the list's own height now would cost a layout and a second rendering.
  const [visible, setVisible] = useState(() => Math.ceil(innerHeight / height) - OVERSCAN);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const follow = (): void => setTop(Math.floor(element.scrollTop / height));
    const observer = new ResizeObserver(() => {
      setHeight(rowHeight());
      setVisible(Math.ceil(element.clientHeight / height));
      follow();
    });
    observer.observe(element);
    element.addEventListener("scroll", follow, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", follow);
    };
  }, [scroller, height]);

  useLayoutEffect(() => {
    if (scroller.current && reveal >= 0) scrollToRow(scroller.current, reveal, stickyRows, height);
  }, [scroller, reveal, revealKey, stickyRows, height]);

  // The list may have shrunk since it last scrolled.
  const first = Math.max(0, Math.min(top, count - visible) - OVERSCAN);
  const length = Math.max(0, Math.min(count, top + visible + OVERSCAN) - first);
  return {
    items: Array.from({ length }, (_, at) => ({ index: first + at, start: (first + at) * height })),
    height,
    totalHeight: count * height,
    pageSize: () => Math.max(1, Math.floor((scroller.current?.clientHeight ?? 0) / height) - stickyRows - 1),
  };
}
