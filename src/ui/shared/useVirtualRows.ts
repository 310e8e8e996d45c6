import { useVirtualizer, type VirtualItem } from "@tanstack/react-virtual";
import { useLayoutEffect, useState, type RefObject } from "react";
import { rowHeight } from "./viewport.ts";

export interface VirtualRows {
  readonly items: readonly VirtualItem[];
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
}

/** The rows of a list that are on screen. */
export function useVirtualRows(
  scroller: RefObject<HTMLElement | null>,
  { count, stickyRows = 0, reveal, revealKey }: VirtualRowsOptions,
): VirtualRows {
  const [height] = useState(rowHeight);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 5,
    useFlushSync: false,
  });

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || reveal < 0) return;
    const room = element.clientHeight - stickyRows * height;
    const above = element.scrollTop - reveal * height;
    const below = (reveal + 1) * height - (element.scrollTop + room);
    // A step past the edge scrolls by a step; a jump lands with its context around it.
    if (Math.max(above, below) > 2 * height) element.scrollTop = reveal * height - room / 3;
    else if (above > 0) element.scrollTop -= above;
    else if (below > 0) element.scrollTop += below;
  }, [scroller, reveal, revealKey, stickyRows, height]);

  return {
    items: virtualizer.getVirtualItems(),
    height,
    totalHeight: count * height,
    pageSize: () => Math.max(1, Math.floor((scroller.current?.clientHeight ?? 0) / height) - stickyRows - 1),
  };
}
