import { useLayoutEffect, useState, type RefObject } from "react";
import { rowHeight } from "../shared/viewport.ts";

/** Below the tallest element of any browser. A longer file scrolls by more than a pixel a pixel. */
const MAX_HEIGHT = 8_000_000;
/** The width that 16 bytes a row need, in rows' heights. */
const WIDE = 22.5;

interface ByteRows {
  readonly perRow: number;
  readonly rowCount: number;
  readonly first: number;
  readonly visible: number;
  /** Where row `first` starts, from the top of the scrolled content. */
  readonly top: number;
  readonly totalHeight: number;
}

/** The rows of bytes that are on screen. Scrolls to `cursor` when it moves. */
export function useByteRows(scroller: RefObject<HTMLElement | null>, size: number, cursor?: number): ByteRows {
  const [height] = useState(rowHeight);
  const [{ width, room }, setBox] = useState({ width: 0, room: 0 });
  const [scrollTop, setScrollTop] = useState(0);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const measure = (): void => setBox({ width: element.offsetWidth, room: element.clientHeight });
    const follow = (): void => setScrollTop(element.scrollTop);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", follow);
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", follow);
    };
  }, [scroller]);

  const perRow = width >= WIDE * height ? 16 : 8;
  const rowCount = Math.ceil(size / perRow);
  const totalHeight = Math.min(MAX_HEIGHT, rowCount * height);
  const scale = totalHeight < MAX_HEIGHT ? 1 : (rowCount * height - room) / (totalHeight - room);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || cursor === undefined || room === 0) return;
    const wanted = Math.floor(cursor / perRow) * height;
    const above = element.scrollTop * scale - wanted;
    const below = -above + height - room;
    if (Math.max(above, below) > 2 * height) element.scrollTo({ top: (wanted - room / 3) / scale });
    else if (above > 0) element.scrollTo({ top: Math.floor(wanted / scale) });
    else if (below > 0) element.scrollTo({ top: Math.ceil((wanted + height - room) / scale) });
  }, [scroller, cursor, perRow, height, room, scale]);

  const scrolled = Math.max(0, scrollTop) * scale;
  const first = Math.min(rowCount, Math.floor(scrolled / height));
  const top = Math.max(0, scrollTop) - (scrolled - first * height);
  return { perRow, rowCount, first, visible: Math.ceil(room / height) + 1, top, totalHeight };
}
