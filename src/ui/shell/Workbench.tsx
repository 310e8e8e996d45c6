import { ChevronDown, ChevronUp, FolderTree } from "lucide-react";
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { useLocation } from "../navigation/location.ts";
import { Boundary } from "../shared/Boundary.tsx";
import { Split } from "../shared/Split.tsx";
import { useStore } from "../shared/store.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { noteTreeShown, treeShown } from "./stages.ts";
import { useIsPhone } from "../shared/viewport.ts";
import { Sidebar } from "../tree/Sidebar.tsx";
import { MappingPanel } from "../mapping/MappingPanel.tsx";

interface PanesProps {
  readonly sidebar: ReactNode;
  readonly children: ReactNode;
}

/** On a phone the tree folds out over the page, and folds away when it has led somewhere. */
function Stacked({ sidebar, children }: PanesProps): ReactNode {
  const here = useLocation();
  const [openedAt, setOpenedAt] = useState<typeof here>();
  const open = openedAt === here;
  const toggle = useRef<HTMLButtonElement>(null);
  function closeOnEscape({ key }: KeyboardEvent): void {
    if (key !== "Escape") return;
    toggle.current?.focus();
    setOpenedAt(undefined);
  }
  return (
    <>
      <button
        type="button"
        ref={toggle}
        className="drawer-toggle"
        onKeyDown={closeOnEscape}
        aria-expanded={open}
        onClick={() => setOpenedAt(open ? undefined : here)}
      >
        <FolderTree aria-hidden /> Files {open ? <ChevronUp aria-hidden /> : <ChevronDown aria-hidden />}
      </button>
      <div className="app-body">
        {open && (
          <div className="drawer" role="presentation" onKeyDown={closeOnEscape}>
            {sidebar}
          </div>
        )}
        <div className="app-body" inert={open}>
          {!open && <MappingPanel />}
          {children}
        </div>
      </div>
    </>
  );
}

/** The tree of open files beside the page. */
export function Workbench({ children: page }: { readonly children: ReactNode }): ReactNode {
  const phone = useIsPhone();
  const lastRoot = useAsk("treeChildren", [null]).value?.at(-1)?.id;
  const children = useStore(treeShown) && page;
  useEffect(() => {
    if (lastRoot !== undefined) void noteTreeShown();
  }, [lastRoot]);
  const sidebar = (
    <Boundary subject="The file tree">
      <Sidebar />
    </Boundary>
  );
  if (phone) return <Stacked sidebar={sidebar}>{children}</Stacked>;
  return (
    <Split name="file tree" side="left" size="16rem" pane={sidebar}>
      {children}
    </Split>
  );
}
