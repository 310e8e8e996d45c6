import { fragmentIn } from "../../links/pasted.ts";
import { navigateToFragment } from "../navigation/location.ts";

/** Acts on pasted text, and says whether it meant anything. */
export function takePasted(text: string): boolean {
  const fragment = fragmentIn(text);
  if (fragment !== undefined) navigateToFragment(fragment);
  return fragment !== undefined;
}

/** A link pasted anywhere opens, also one that was made on another host. */
export function listenForPaste(): void {
  addEventListener("paste", (event) => {
    if (takePasted(event.clipboardData?.getData("text/plain") ?? "")) event.preventDefault();
  });
}
