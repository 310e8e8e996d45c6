import type { Address } from "../../links/address.ts";
import { formatFragment, parseFragment, type ParsedFragment } from "../../links/fragment.ts";
import { createStore, useStore } from "../shared/store.ts";

/** Browsers refuse history writes as frequent as those of a held arrow key. */
const REPLACE_INTERVAL_MS = 150;

export const locationStore = createStore<ParsedFragment>(parseFragment(location.hash));
let unwritten: string | undefined;
let resting = false;

function flush(): void {
  if (unwritten !== undefined) history.replaceState(history.state, "", unwritten);
  unwritten = undefined;
}

function writeSoon(): void {
  if (resting || unwritten === undefined) return;
  flush();
  resting = true;
  setTimeout(() => {
    resting = false;
    writeSoon();
  }, REPLACE_INTERVAL_MS);
}

addEventListener("popstate", () => {
  unwritten = undefined;
  locationStore.set(parseFragment(location.hash));
});

/** Goes somewhere: Back returns. */
export function navigate(address: Address): void {
  flush();
  const fragment = formatFragment(address);
  if (fragment !== (location.hash || "#/")) history.pushState(Math.random(), "", fragment);
  locationStore.set({ ok: true, address });
}

/** Refines where we are, such as the selected row, without a step in the history. */
export function replaceAddress(address: Address): void {
  unwritten = formatFragment(address);
  writeSoon();
  locationStore.set({ ok: true, address });
}

export function currentAddress(): Address | undefined {
  const parsed = locationStore.get();
  return parsed.ok ? parsed.address : undefined;
}

export function useLocation(): ParsedFragment {
  return useStore(locationStore);
}

export function navigateToFragment(fragment: string): void {
  const parsed = parseFragment(fragment);
  if (parsed.ok) navigate(parsed.address);
  else location.hash = fragment;
}

/** Tells this step of the history from the others. */
export function historyStep(): string {
  return typeof history.state === "number" ? String(history.state) : (location.hash.split("?")[0] ?? "");
}
