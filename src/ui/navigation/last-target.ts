import type { RunTarget } from "../../links/address.ts";
import { currentAddress, locationStore } from "./location.ts";

let last: RunTarget | undefined;

function note(): void {
  const address = currentAddress();
  if (address?.page === "home") last = address.target;
}
note();
locationStore.subscribe(note);

/** The target that the Overview last had, so that a look at a class does not lose it. */
export function lastTarget(): RunTarget | undefined {
  return last;
}
