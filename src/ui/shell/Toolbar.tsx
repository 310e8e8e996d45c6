import { FileUp, FolderOpen, MessageCircleQuestion } from "lucide-react";
import type { PointerEvent, ReactNode } from "react";
import { focusPage } from "../keys/focus.ts";
import { ShortcutsButton } from "../keys/ShortcutsButton.tsx";
import { Link } from "../navigation/Link.tsx";
import { Boundary } from "../shared/Boundary.tsx";
import { pages } from "./page-code.ts";
import { useHasFiles } from "../workspace/state.ts";
import { pickFiles, pickFolder } from "./FileInputs.tsx";
import { useStore } from "../shared/store.ts";
import { treeShown } from "./stages.ts";
import { ThemeButton } from "./ThemeButton.tsx";

const FileTools = pages.component((code) => code.FileTools);

/** A narrow toolbar shows icons alone, and their names on hover. */
function titleIcon({ target }: PointerEvent): void {
  const button = target instanceof Element ? target.closest<HTMLElement>(".button:not([title])") : null;
  const label = button?.querySelector(".toolbar-label");
  if (button && label) button.title = label.textContent;
}

export function Toolbar(): ReactNode {
  const hasFiles = useHasFiles();
  const ready = useStore(treeShown);
  return (
    <header className="toolbar" onPointerOver={titleIcon}>
      <button type="button" className="button primary skip-link" onClick={focusPage}>
        Skip to content
      </button>
      <Link to={{ page: "home" }} className="brand">
        <img src="icon.svg" alt="" />
        <span className="toolbar-label">Classlens</span>
      </Link>
      <button type="button" className="button quiet" title="Open files" onClick={pickFiles}>
        <FileUp aria-hidden />
        <span className="toolbar-label">Open</span>
      </button>
      <button type="button" className="button quiet not-on-phones" title="Open a folder" onClick={pickFolder}>
        <FolderOpen aria-hidden />
        <span className="toolbar-label">Open folder</span>
      </button>
      <Link to={{ page: "error" }} className="button quiet" title="Explain an error">
        <MessageCircleQuestion aria-hidden />
        <span className="toolbar-label">Explain an error</span>
      </Link>
      <Boundary subject="The toolbar">{hasFiles && ready && <FileTools />}</Boundary>
      <span className="toolbar-gap" />
      <ShortcutsButton />
      <ThemeButton />
    </header>
  );
}
