import { createStore } from "../shared/store.ts";
import { focusNextPane } from "./focus.ts";

export const shortcutsShown = createStore(false);

const FIELDS = "input:not([type=checkbox], [type=radio]), textarea, select";

function switchTab(step: 1 | -1): void {
  const tabs = [...document.querySelectorAll<HTMLElement>("main .tab-list [role=tab]")];
  const from = tabs.findIndex((tab) => tab.getAttribute("aria-selected") === "true");
  const next = tabs.at((from + step) % tabs.length);
  if (document.activeElement === tabs[from]) next?.focus();
  next?.scrollIntoView({ block: "nearest", inline: "nearest" });
  next?.click();
}

const CHARACTERS = new Map([
  ["?", (): void => shortcutsShown.set(true)],
  ["[", (): void => switchTab(-1)],
  ["]", (): void => switchTab(1)],
]);

function actionOf({ key, target, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): (() => void) | undefined {
  // Many layouts type a bracket with Option, or with AltGr, which Windows reports as Ctrl and Alt.
  if (metaKey || (ctrlKey && !altKey)) return undefined;
  if (key === "F6") return () => focusNextPane(shiftKey ? -1 : 1);
  return target instanceof Element && target.closest(FIELDS) ? undefined : CHARACTERS.get(key);
}

/** The keys that belong to no one control. */
export function listenForKeys(): void {
  addEventListener("keydown", (event) => {
    const action = actionOf(event);
    if (!action || event.defaultPrevented || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    action();
  });
}
