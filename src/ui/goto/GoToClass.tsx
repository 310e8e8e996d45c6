import { Crosshair } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components";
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

  return (
    <>
      <button type="button" className="button quiet" aria-keyshortcuts="Control+K Meta+K" onClick={() => setOpen(true)}>
        <Crosshair aria-hidden />
        <span className="toolbar-label">Go to class</span>
        <kbd aria-hidden className="desktop-only">
          {SHORTCUT}
        </kbd>
      </button>
      <ModalOverlay className="overlay" isOpen={open} onOpenChange={setOpen} isDismissable>
        <Modal className="modal">
          <Dialog aria-label="Go to class">
            <ClassFinder onDone={() => setOpen(false)} />
          </Dialog>
        </Modal>
      </ModalOverlay>
    </>
  );
}
