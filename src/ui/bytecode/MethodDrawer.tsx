import { ChevronDown, ChevronUp } from "lucide-react";
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { formatNumber } from "../shared/format.ts";
import { MethodList, type MethodListProps } from "./MethodList.tsx";

/** Where the code needs all the room, the list folds out over it, and away again once a method is chosen. */
export function MethodDrawer({ children, ...list }: MethodListProps & { readonly children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  const drawer = useRef<HTMLDivElement>(null);
  const rows = list.methods.value;
  const current = rows?.find(({ key }) => key === list.selected);

  useEffect(() => {
    if (open) drawer.current?.querySelector<HTMLElement>("[role=grid]")?.focus();
  }, [open]);

  function close(): void {
    setOpen(false);
    toggle.current?.focus();
  }

  function closeOnEscape({ key }: KeyboardEvent): void {
    if (open && key === "Escape") close();
  }

  return (
    <div className="method-stack" role="presentation" onKeyDown={closeOnEscape}>
      <button type="button" ref={toggle} className="drawer-toggle" aria-expanded={open} onClick={() => setOpen(!open)}>
        <span className="method-count">Methods{rows && ` (${formatNumber(rows.length)})`}</span>
        <span className="code ellipsis">
          {current?.name}
          <span className="tone-muted">{current?.distinct}</span>
        </span>
        {open ? <ChevronUp aria-hidden /> : <ChevronDown aria-hidden />}
      </button>
      <div className="method-stack">
        {open && (
          <div ref={drawer} className="method-drawer">
            <MethodList {...list} onChosen={close} />
          </div>
        )}
        <div className="method-stack" onPointerDown={() => setOpen(false)} onFocusCapture={() => setOpen(false)}>
          {children}
        </div>
      </div>
    </div>
  );
}
