import { ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { ExportStatus } from "../export/ExportStatus.tsx";
import { Link } from "../navigation/Link.tsx";
import { Confirmation } from "../shared/Confirmation.tsx";
import { classCount, countOf, formatNumber } from "../shared/format.ts";
import { useStore } from "../shared/store.ts";
import { cancelScan, opening, resumeScan } from "../workspace/actions.ts";
import { useFiles, useScan } from "../workspace/state.ts";

function ScanStatus(): ReactNode {
  const { phase, done, total } = useScan();
  const files = useFiles();
  const busy = useStore(opening) > 0;
  const progress = `${formatNumber(done)} of ${classCount(total)}`;
  if (phase === "running") {
    return (
      <>
        <progress aria-label="Scan" value={done} max={total} />
        <span className="ellipsis">Scanning {progress}</span>
        <button type="button" className="link-button" onClick={cancelScan}>
          Cancel
        </button>
      </>
    );
  }
  if (busy) return <span>Opening…</span>;
  if (phase === "cancelled") {
    return (
      <>
        <span className="ellipsis tone-warning">Scan cancelled after {progress}</span>
        <button type="button" className="link-button" onClick={resumeScan}>
          Resume
        </button>
      </>
    );
  }
  return (
    files.length > 0 && <span className="ellipsis">{`${classCount(total)} in ${countOf(files.length, "file")}`}</span>
  );
}

/** For screen readers: the scan's start and end, without each step between. */
function ScanNews(): ReactNode {
  const { phase, total } = useScan();
  const news = {
    running: "Reading the classes.",
    cancelled: "The scan has stopped.",
    done: `Finished reading ${classCount(total)}.`,
  };
  return (
    <span className="visually-hidden" aria-live="polite">
      {total > 0 && news[phase]}
    </span>
  );
}

export function StatusBar(): ReactNode {
  return (
    <footer className="status-bar">
      <div className="status-scan">
        <ScanStatus />
        <ExportStatus />
        <Confirmation className="status-done" />
        <ScanNews />
      </div>
      <Link to={{ page: "versions" }}>Java versions</Link>
      <a href="licences.txt" target="_blank">
        Licences
      </a>
      <span className="status-privacy">
        <ShieldCheck aria-hidden /> Files stay on this device
      </span>
    </footer>
  );
}
