import { CircleAlert, Info, X } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "../shared/store.ts";
import { dismiss, notices } from "./notices.ts";

export function NoticeList(): ReactNode {
  const list = useStore(notices);
  if (list.length === 0) return null;
  return (
    <section className="notices" aria-label="Messages">
      {list.map(({ id, kind, message, action }, at) => (
        <div key={id} className={`notice banner banner-${kind}`}>
          {kind === "error" ? <CircleAlert aria-hidden /> : <Info aria-hidden />}
          <p role={kind === "error" ? "alert" : "status"}>{message}</p>
          {action && (
            <button type="button" className="link-button" onClick={action.run}>
              {action.label}
            </button>
          )}
          {at === 0 && list.length > 1 && (
            <button type="button" className="link-button" onClick={() => notices.set([])}>
              Dismiss all
            </button>
          )}
          <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => dismiss(id)}>
            <X aria-hidden />
          </button>
        </div>
      ))}
    </section>
  );
}
