import { CAP } from "../../storage/eviction.ts";
import { keepRecent, nameOf, touchRecent } from "../../storage/recent-files.ts";
import { openedInputs, opening } from "../workspace/actions.ts";
import { workspace, workspaceState } from "../workspace/connection.ts";
import { storedHashes } from "./reopen.ts";

/** A file this small is copied in a moment, so it need not wait for a scan, which may be that of a large jar. */
const SMALL_BYTES = 1e6;

/** Each opening is kept once, so that a file forgotten in another tab stays forgotten. */
const handled = new Set<number>();
let small: Promise<void> = Promise.resolve();
let large: Promise<void> = Promise.resolve();

/** Only the worker sees into archives. Without its word, nothing is kept. */
async function idsFitToKeep(): Promise<ReadonlySet<number>> {
  try {
    const unkept = new Set((await workspace.buildSettings())?.unkept.map(({ fileId }) => fileId));
    // A file that was closed meanwhile has not been looked at.
    return new Set([...openedInputs.get().keys()].filter((id) => !unkept.has(id)));
  } catch {
    return new Set();
  }
}

function keepWhatIsReady(): void {
  if (opening.get() > 0) return;
  const { files, scan } = workspaceState.get();
  let asked: Promise<ReadonlySet<number>> | undefined;
  // Of a drop of thousands, each would be copied only to make way for the next.
  for (const { id } of files.slice(0, -CAP.files)) handled.add(id);
  for (const { id, hash, size, kind } of files) {
    const input = openedInputs.get().get(id);
    if (!input || hash === undefined || handled.has(id)) continue;
    const isStored = storedHashes.has(input);
    const isSmall = isStored || (size <= SMALL_BYTES && kind !== "folder");
    if (!isSmall && scan.phase === "running") continue;
    handled.add(id);
    const fit = (asked ??= idsFitToKeep());
    const keep = async (): Promise<void> => {
      if (isStored) await touchRecent(hash, nameOf(input));
      else if ((await fit).has(id)) await keepRecent(hash, input);
    };
    if (isSmall) small = small.then(keep);
    else large = large.then(keep);
  }
}

/** Copies opened files to storage in the background. */
export function startKeeping(): void {
  // The timer lets the page render the change first.
  for (const store of [workspaceState, opening]) store.subscribe(() => setTimeout(keepWhatIsReady));
}
