import { Keyboard } from "lucide-react";
import type { ReactNode } from "react";
import { TitledModal } from "../shared/Modal.tsx";
import { useStore } from "../shared/store.ts";
import { pages } from "../shell/page-code.ts";
import { shortcutsShown } from "./global-keys.ts";

const ShortcutList = pages.component((code) => code.ShortcutList);

export function ShortcutsButton(): ReactNode {
  const open = useStore(shortcutsShown);
  return (
    <>
      <button
        type="button"
        className="icon-button not-on-phones"
        aria-label="Keyboard shortcuts"
        aria-keyshortcuts="?"
        title="Keyboard shortcuts (?)"
        onClick={() => shortcutsShown.set(true)}
      >
        <Keyboard aria-hidden />
      </button>
      {open && (
        <TitledModal label="Keyboard shortcuts" onClose={() => shortcutsShown.set(false)}>
          <ShortcutList />
        </TitledModal>
      )}
    </>
  );
}
