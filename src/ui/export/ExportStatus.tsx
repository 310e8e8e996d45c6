import type { ReactNode } from "react";
import { classCount, formatNumber } from "../shared/format.ts";
import { useStore } from "../shared/store.ts";
import { cancelExports, exporting } from "./exports.ts";

/** In the status bar. While an export waits for the scan, the scan's own progress stands there. */
export function ExportStatus(): ReactNode {
  const [title, progress] = [...useStore(exporting)].find(([, known]) => known) ?? [];
  return (
    progress && (
      <>
        <progress aria-label="Export" value={progress.done} max={progress.total} />
        <span className="ellipsis">{`Writing ${title}: ${formatNumber(progress.done)} of ${classCount(progress.total)}`}</span>
        <button type="button" className="link-button" onClick={cancelExports}>
          Stop
        </button>
      </>
    )
  );
}
