import { useCallback, useSyncExternalStore } from "react";

function useMediaQuery(query: string): boolean {
  const subscribe = useCallback(
    (listener: () => void) => {
      const list = matchMedia(query);
      list.addEventListener("change", listener);
      return () => list.removeEventListener("change", listener);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

/** Too narrow for two panes side by side. The style sheets use the same width. */
export function useIsPhone(): boolean {
  return useMediaQuery("(max-width: 47.99em)");
}

/** Wide enough for the details pane to stand beside the table. */
export function useIsWide(): boolean {
  return useMediaQuery("(min-width: 80em)");
}

/** The main pointer is a finger. */
export function useIsTouch(): boolean {
  return useMediaQuery("(pointer: coarse)");
}

/** A row of a table or the tree, in pixels. It follows the reader's font size, as `--row` does. */
export function rowHeight(): number {
  return 1.5 * parseFloat(getComputedStyle(document.documentElement).fontSize);
}
