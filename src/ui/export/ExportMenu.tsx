import { Download, LoaderCircle } from "lucide-react";
import { useRef, useState, type FocusEvent, type KeyboardEvent, type ReactNode } from "react";
import { rove } from "../shared/roving.ts";
import { useStore } from "../shared/store.ts";
import { exporting, EXPORTS, runExport } from "./exports.ts";

export function ExportMenu(): ReactNode {
  const underWay = useStore(exporting);
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function close(): void {
    button.current?.focus();
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === "Escape") close();
    else rove(event, "ArrowUp", "ArrowDown");
  }

  function onBlur({ currentTarget, relatedTarget }: FocusEvent): void {
    if (!currentTarget.parentElement?.contains(relatedTarget)) setOpen(false);
  }

  return (
    <div className="menu-anchor">
      <button
        ref={button}
        type="button"
        className="button quiet"
        // Without this, a click does not focus it in Safari, and the menu would close on blur and open again.
        tabIndex={0}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {underWay.size > 0 ? <LoaderCircle aria-hidden className="spinning" /> : <Download aria-hidden />}
        <span className="toolbar-label">Export</span>
      </button>
      {open && (
        <div role="menu" aria-label="Export" className="menu" tabIndex={-1} onKeyDown={onKeyDown} onBlur={onBlur}>
          {EXPORTS.map((item, at) => (
            <button
              key={item.title}
              type="button"
              role="menuitem"
              tabIndex={-1}
              autoFocus={at === 0}
              aria-disabled={underWay.has(item.title)}
              onClick={() => {
                close();
                if (!underWay.has(item.title)) void runExport(item);
              }}
            >
              {item.title}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
