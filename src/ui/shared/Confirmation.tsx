import type { ReactNode } from "react";
import { createStore, useStore } from "./store.ts";

const SHOWN_MS = 2000;

const latest = createStore({ id: 0, text: "" });

/** Says for a moment that something worked which leaves no trace on the screen. */
export function confirmDone(text: string): void {
  const id = latest.get().id + 1;
  latest.set({ id, text });
  setTimeout(() => latest.get().id === id && latest.set({ id, text: "" }), SHOWN_MS);
}

/** A dialog needs one of its own, since screen readers hear nothing from behind it. */
export function Confirmation({ className }: { readonly className: string }): ReactNode {
  const { id, text } = useStore(latest);
  return (
    <span className={className} aria-live="polite">
      {text && <span key={id}>{text}</span>}
    </span>
  );
}
