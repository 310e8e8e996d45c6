import { keepRecent, nameOf, touchRecent } from "../../storage/recent-files.ts";
import { openedInputs, opening } from "../workspace/actions.ts";
import { workspaceState } from "../workspace/connection.ts";
import { storedHashes } from "./reopen.ts";

/** A file this small is copied in a moment, so it need not wait for a scan, which may be that of a large jar. */
const SMALL_BYTES = 1e6;

/** Each opening is kept once, so that a file forgotten in another tab stays forgotten. */
const handled = new Set<number>();
let small: Promise<void> = Promise.resolve();
let large: Promise<void> = Promise.resolve();

function keepWhatIsReady(): void {
  if (opening.get() > 0) return;
  const { files, scan } = workspaceState.get();
  for (const { id, hash, size, kind } of files) {
    const input = openedInputs.get().get(id);
    if (!input || hash === undefined || handled.has(id)) continue;
    const isStored = storedHashes.has(input);
    const isSmall = isStored || (size <= SMALL_BYTES && kind !== "folder");
    if (!isSmall && scan.phase === "running") continue;
    handled.add(id);
    const keep = (): Promise<void> => (isStored ? touchRecent(hash, nameOf(input)) : keepRecent(hash, size, input));
    if (isSmall) small = small.then(keep);
    else large = large.then(keep);
  }
}

/** Copies opened files to storage in the background. */
export function startKeeping(): void {
  // The timer lets the page render the change first.
  for (const store of [workspaceState, opening]) store.subscribe(() => setTimeout(keepWhatIsReady));
}
