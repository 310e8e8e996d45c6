import { Crosshair } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { focusPage } from "../keys/focus.ts";
import { Modal } from "../shared/Modal.tsx";
import { ClassFinder } from "./ClassFinder.tsx";
import "./goto.css";

const SHORTCUT = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘K" : "Ctrl K";

export function GoToClass(): ReactNode {
  const [open, setOpen] = useState(false);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "k") return;
      event.preventDefault();
      setOpen(true);
    }
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);

  // Until the dialog has closed, nothing behind it can take the focus.
  const [arrivals, setArrivals] = useState(0);
  useEffect(() => {
    if (arrivals > 0) focusPage();
  }, [arrivals]);

  function arrive(): void {
    setOpen(false);
    setArrivals(arrivals + 1);
  }

  return (
    <>
      <button type="button" className="button quiet" aria-keyshortcuts="Control+K Meta+K" onClick={() => setOpen(true)}>
        <Crosshair aria-hidden />
        <span className="toolbar-label">Go to class</span>
        <kbd aria-hidden className="desktop-only">
          {SHORTCUT}
        </kbd>
      </button>
      {open && (
        <Modal label="Go to class" onClose={() => setOpen(false)}>
          <ClassFinder onDone={arrive} />
        </Modal>
      )}
    </>
  );
}
