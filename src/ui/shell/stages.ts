/** The tree comes first: nothing else is fetched or drawn for new files until it is on screen. */
import { onDemand } from "../shared/on-demand.tsx";
import { createStore } from "../shared/store.ts";
import { workspace } from "../workspace/connection.ts";

export const Workbench = onDemand(async () => (await import("./Workbench.tsx")).Workbench);

/** Set once, a frame after the tree has first been drawn. */
export const treeShown = createStore(false);

export function noteTreeShown(): void {
  if (treeShown.get()) return;
  requestAnimationFrame(() => setTimeout(() => treeShown.set(true)));
  // A hidden tab draws no frames.
  setTimeout(() => treeShown.set(true), 200);
}

/** Time for the Overview to appear before the code for a class is fetched. */
const CLASS_CODE_DELAY_MS = 150;

const stop = treeShown.subscribe(() => {
  stop();
  setTimeout(() => {
    import("../class-page/ClassPage.tsx").catch(() => undefined);
    workspace.preloadViews().catch(() => undefined);
  }, CLASS_CODE_DELAY_MS);
});
