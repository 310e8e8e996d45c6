import { keepRecent, nameOf, touchRecent } from "../../storage/recent-files.ts";
import type { OpenInput } from "../../workspace/protocol.ts";
import { openedInputs, opening } from "../workspace/actions.ts";
import { workspace, workspaceState } from "../workspace/connection.ts";
import { storedHashes } from "./reopen.ts";

/** A file this small is copied in a moment, so it need not wait for a scan, which may be that of a large jar. */
const SMALL_BYTES = 1e6;

/** Each opening is kept once, so that a file forgotten in another tab stays forgotten. */
const handled = new Set<number>();
let small: Promise<void> = Promise.resolve();
let large: Promise<void> = Promise.resolve();

/** Only the worker sees into archives, and only while they are open. Without its word, nothing is kept. */
async function isPrivate(id: number): Promise<boolean> {
  try {
    const settings = await workspace.buildSettings();
    return !openedInputs.get().has(id) || settings?.unkept.some(({ fileId }) => fileId === id) === true;
  } catch {
    return true;
  }
}

async function keepUnlessPrivate(id: number, hash: string, input: OpenInput): Promise<void> {
  if (!(await isPrivate(id))) await keepRecent(hash, input);
}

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
    const keep = (): Promise<void> =>
      isStored ? touchRecent(hash, nameOf(input)) : keepUnlessPrivate(id, hash, input);
    if (isSmall) small = small.then(keep);
    else large = large.then(keep);
  }
}

/** Copies opened files to storage in the background. */
export function startKeeping(): void {
  // The timer lets the page render the change first.
  for (const store of [workspaceState, opening]) store.subscribe(() => setTimeout(keepWhatIsReady));
}
