/** The order of work after a drop: the tree, then the verdict, then the rest. With few cores, each would slow the others. */
import { formatFragment } from "../../links/fragment.ts";
import { currentAddress, locationStore } from "../navigation/location.ts";
import { onDemand } from "../shared/on-demand.tsx";
import { createStore } from "../shared/store.ts";
import { workspace } from "../workspace/connection.ts";

export const Workbench = onDemand(async () => (await import("./Workbench.tsx")).Workbench);

/** Set once, a frame after the tree has first been drawn. */
export const treeShown = createStore(false);

/** A hidden tab draws no frames. */
const FRAME_TIMEOUT_MS = 200;
/** Search and findings are of little use early in a scan. */
const SEARCH_CODE_MS = 1500;
/** About the time that a large class takes to open. */
const PAGE_MS = 400;

function afterFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, FRAME_TIMEOUT_MS);
  });
}

/** A failure here shows when the class is opened or the search made. */
function preloadNextSteps(): void {
  void Promise.allSettled([import("../class-page/ClassPage.tsx"), workspace.preloadViews()]).then(() =>
    setTimeout(() => {
      void Promise.allSettled([
        import("../search/SearchPage.tsx"),
        import("../search/UsagesPage.tsx"),
        workspace.preloadSearch(),
        workspace.preloadFindings(),
      ]);
    }, SEARCH_CODE_MS),
  );
}

/** For each new file in the tree. */
export function noteTreeShown(): void {
  void afterFrame().then(() => {
    void workspace.holdScan(0);
    if (treeShown.get()) return;
    treeShown.set(true);
    preloadNextSteps();
  });
}

/** The class or search that the user asks for goes ahead of the scan. Moving from row to row does not hold it up. */
export function holdScanForPages(): void {
  let last: string | undefined;
  locationStore.subscribe(() => {
    const address = currentAddress();
    if (!address || address.page === "home") return;
    const page = address.page === "class" ? `${address.name} ${address.view}` : formatFragment(address);
    if (page !== last) void workspace.holdScan(PAGE_MS);
    last = page;
  });
}
