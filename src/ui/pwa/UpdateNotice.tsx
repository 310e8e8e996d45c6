import { RefreshCw, X } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "../shared/store.ts";
import { acceptUpdate, newVersion } from "./updates.ts";

export function UpdateNotice(): ReactNode {
  const worker = useStore(newVersion);
  if (!worker) return null;
  return (
    <section className="notices" aria-label="Update">
      <div className="notice banner banner-info">
        <RefreshCw aria-hidden />
        <p role="status">A new version of Classlens is ready. This tab keeps working until you reload it.</p>
        <button type="button" className="button" onClick={() => acceptUpdate(worker)}>
          Reload
        </button>
        <button type="button" className="icon-button" aria-label="Not now" onClick={() => newVersion.set(null)}>
          <X aria-hidden />
        </button>
      </div>
    </section>
  );
}
