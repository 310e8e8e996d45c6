import { nameOf } from "../../storage/recent-files.ts";
import { readTabFiles, writeTabFiles, type TabFile, type TabFiles } from "../../storage/tab-files.ts";
import { currentAddress, locationStore } from "../navigation/location.ts";
import { openedInputs, openInputs } from "../workspace/actions.ts";
import { workspaceState } from "../workspace/connection.ts";
import { startKeeping } from "./keeper.ts";
import { expectedInputs, keptInputs, storedHashes } from "./reopen.ts";

function addressedHash(): string | undefined {
  const address = currentAddress();
  return address && "file" in address ? address.file : undefined;
}

function openFiles(): TabFile[] {
  const hashes = new Map(workspaceState.get().files.map(({ id, hash }) => [id, hash]));
  return [...openedInputs.get()].flatMap(([id, input]) => {
    const hash = storedHashes.get(input) ?? hashes.get(id);
    return hash === undefined ? [] : [{ hash, name: nameOf(input) }];
  });
}

function holds(files: readonly TabFile[], hash: string | undefined): boolean {
  return files.some((file) => file.hash === hash);
}

/** A new tab inherits the list of the tab that opened it, and a new visit that of the last. */
function isFreshStart(): boolean {
  const [entry] = performance.getEntriesByType("navigation");
  return entry instanceof PerformanceNavigationTiming && entry.type === "navigate" && currentAddress()?.page === "home";
}

async function restore({ files, closed }: TabFiles): Promise<void> {
  const hash = addressedHash();
  const loads = files.length > 0 ? [expectedInputs(files)] : [];
  if (hash !== undefined && hash !== closed && !holds(files, hash)) loads.push(keptInputs(hash));
  if (loads.length === 0) return;
  const inputs = Promise.all(loads).then((found) => found.flat());
  await openInputs(inputs, { stay: true });
}

/** Only a change of hash counts, so that moving about in a class does not bring back a file that was closed. */
function followAddress(): void {
  let last = addressedHash();
  locationStore.subscribe(() => {
    const hash = addressedHash();
    if (hash === last) return;
    last = hash;
    if (hash !== undefined && !holds(openFiles(), hash)) void openInputs(keptInputs(hash), { stay: true });
  });
}

function recordOpenFiles(closed: string | undefined): void {
  let tab: TabFiles = { files: openFiles(), closed };
  function record(): void {
    const files = openFiles();
    const hash = addressedHash();
    const isClosed = !holds(files, hash) && (hash === tab.closed || holds(tab.files, hash));
    const next = { files, closed: isClosed ? hash : undefined };
    if (JSON.stringify(next) !== JSON.stringify(tab)) writeTabFiles(next);
    tab = next;
  }
  writeTabFiles(tab);
  for (const store of [openedInputs, workspaceState, locationStore]) store.subscribe(record);
}

/** Reopens what this tab had open and what the address names, and keeps track from then on. */
export function startSession(): void {
  const before: TabFiles = isFreshStart() ? { files: [] } : readTabFiles();
  // The list stays as it is until the files are back, so that a second reload meanwhile loses nothing.
  void restore(before).then(() => recordOpenFiles(before.closed));
  followAddress();
  startKeeping();
}
