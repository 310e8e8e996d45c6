import type { OpenInput, OpenResult } from "../../workspace/protocol.ts";
import { currentAddress, navigate } from "../navigation/location.ts";
import { messageOf } from "../shared/format.ts";
import { preloadComponents } from "../shared/on-demand.tsx";
import { createStore } from "../shared/store.ts";
import { notify } from "../shell/notices.ts";
import { workspace } from "./connection.ts";

/** How many calls of `openInputs` are under way. */
export const opening = createStore(0);

/** What each open file was opened from, by file id. A class that came in a link is not here. */
export const openedInputs = createStore<ReadonlyMap<number, OpenInput>>(new Map());

function noteInputs(inputs: readonly OpenInput[], { byInput }: OpenResult): void {
  const next = new Map(openedInputs.get());
  inputs.forEach((input, at) => {
    const id = byInput[at];
    if (id !== undefined && !next.has(id)) next.set(id, input);
  });
  openedInputs.set(next);
}

/** Whether the address names something that no open file holds. New files are then meant for it. */
async function addressIsWaiting(): Promise<boolean> {
  const address = currentAddress();
  if (address?.page === "class") return (await workspace.locateClass(address)) === null;
  return address?.page === "entry" && (await workspace.locateEntry(address)) === null;
}

function showOpened({ opened, onlyClass }: OpenResult): void {
  if (opened.length > 0) navigate(onlyClass ?? { page: "home" });
}

/**
 * Adds to what is open. The inputs may still be on their way, as a folder is while it is listed. With `stay`, the
 * address is left as it is.
 */
export async function openInputs(
  inputs: readonly OpenInput[] | Promise<readonly OpenInput[]>,
  { stay = false }: { readonly stay?: boolean } = {},
): Promise<void> {
  preloadComponents();
  opening.set(opening.get() + 1);
  try {
    const [waiting, ready] = await Promise.all([stay || addressIsWaiting(), inputs]);
    const result = await workspace.open(ready);
    noteInputs(ready, result);
    for (const message of result.refused) notify("error", message);
    if (!waiting) showOpened(result);
  } catch (error) {
    notify("error", messageOf(error));
  } finally {
    opening.set(opening.get() - 1);
  }
}

async function fetchSample(): Promise<OpenInput[]> {
  const response = await fetch("sample.jar").catch(() => undefined);
  if (!response?.ok) throw new Error("sample.jar could not be fetched from where Classlens is served.");
  return [{ kind: "file", file: new File([await response.blob()], "sample.jar") }];
}

export function openSample(): Promise<void> {
  return openInputs(fetchSample());
}

export async function closeFile(fileId: number): Promise<void> {
  openedInputs.set(new Map([...openedInputs.get()].filter(([id]) => id !== fileId)));
  await workspace.close(fileId);
  const address = currentAddress();
  const filtered = address?.page === "home" && (address.source ?? address.major) !== undefined;
  if (filtered || (await addressIsWaiting())) navigate({ page: "home" });
}

export function cancelScan(): void {
  void workspace.cancelScan();
}

export function resumeScan(): void {
  void workspace.resumeScan();
}
