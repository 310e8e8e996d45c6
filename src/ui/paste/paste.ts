import { fragmentIn } from "../../links/pasted.ts";
import { navigate, navigateToFragment } from "../navigation/location.ts";
import { createStore } from "../shared/store.ts";

/** The last text that was pasted to be explained. Logs hold secrets, so it lives in memory alone. */
export const pastedError = createStore("");

/** Opens the link in the text, or else explains it as an error. */
export function takePasted(text: string): void {
  const fragment = fragmentIn(text);
  if (fragment !== undefined) return navigateToFragment(fragment);
  pastedError.set(text);
  navigate({ page: "error" });
}

/** A field keeps what is pasted into it, and an open dialog keeps the page behind it. */
function isForField(target: EventTarget | null): boolean {
  if (!(target instanceof Element) || target.closest(".paste-box")) return false;
  return target.closest("input:not([type=checkbox], [type=radio]), textarea, [role=dialog], dialog") !== null;
}

/** A link pasted anywhere opens, also one that was made on another host. Other text is explained. */
export function listenForPaste(): void {
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.trim() === "" || (isForField(event.target) && fragmentIn(text) === undefined)) return;
    event.preventDefault();
    takePasted(text);
  });
}
