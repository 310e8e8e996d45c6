/** The order of work after a drop: the tree, then the page, then the scan. With few cores, each would slow the others. */
import { formatFragment } from "../../links/fragment.ts";
import { currentAddress, locationStore } from "../navigation/location.ts";
import { createStore } from "../shared/store.ts";
import { workspace } from "../workspace/connection.ts";
import { awaiting, settled } from "../workspace/settling.ts";

/** Set once, a frame after the tree has first been drawn. */
export const treeShown = createStore(false);

/** The longest that the scan waits for a page, which may itself be waiting for the scan. */
const PAGE_MS = 600;
/** Search and findings are of little use early in a scan. */
const SEARCH_CODE_MS = 1500;

/** A failure here shows when the class is opened or the search made. */
function preloadNextSteps(): void {
  awaiting(workspace.preloadViews()).catch(() => undefined);
  setTimeout(() => void Promise.allSettled([workspace.preloadSearch(), workspace.preloadFindings()]), SEARCH_CODE_MS);
}

async function resumeScanOnceDrawn(): Promise<void> {
  await settled();
  await workspace.holdScan(0);
}

/** Holds the scan until what the page has begun to show is drawn. */
export function goAheadOfScan(): void {
  void awaiting(workspace.holdScan(PAGE_MS)).then(resumeScanOnceDrawn);
}

/** For each new file in the tree. The worker holds the scan of a large one until it hears from here. */
export async function noteTreeShown(): Promise<void> {
  await settled();
  if (!treeShown.get()) preloadNextSteps();
  treeShown.set(true);
  await resumeScanOnceDrawn();
}

/** The class or search that the user asks for goes ahead of the scan. Moving from row to row does not hold it up. */
export function holdScanForPages(): void {
  let last: string | undefined;
  locationStore.subscribe(() => {
    const address = currentAddress();
    if (!address || address.page === "home") return;
    const page = address.page === "class" ? `${address.name} ${address.view}` : formatFragment(address);
    if (page !== last) goAheadOfScan();
    last = page;
  });
}
