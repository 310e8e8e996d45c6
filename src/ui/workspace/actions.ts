import { listOfNames } from "../../views/name-list.ts";
import type { Address } from "../../links/address.ts";
import { nameOf } from "../../storage/recent-files.ts";
import type { EntryId, OpenInput, OpenResult } from "../../workspace/protocol.ts";
import { currentAddress, historyStep, replaceAddress } from "../navigation/location.ts";
import { goTo } from "../navigation/targets.ts";
import { messageOf } from "../shared/format.ts";
import { createStore } from "../shared/store.ts";
import { notify } from "../shell/notices.ts";
import { workspace } from "./connection.ts";
import { measureInTurns } from "./inputs.ts";

/** How many drops and links are being opened. */
export const opening = createStore(0);

export function whileOpening(work: Promise<void>): Promise<void> {
  opening.set(opening.get() + 1);
  return work.finally(() => opening.set(opening.get() - 1));
}

/** What each open file was opened from, by file id. A class that came in a link is not here. */
export const openedInputs = createStore<ReadonlyMap<number, OpenInput>>(new Map());

/** The drops that the worker has in hand. If it stops, whoever takes them out of here takes them over. */
export const beingOpened = new Set<readonly OpenInput[]>();

function noteInputs(inputs: readonly OpenInput[], { byInput, closed }: OpenResult): void {
  const next = new Map(openedInputs.get());
  inputs.forEach((input, at) => {
    const id = byInput[at];
    if (id !== undefined && !next.has(id)) next.set(id, input);
  });
  for (const id of closed) next.delete(id);
  openedInputs.set(next);
}

/** Opens the inputs and tells the user of any fault, but goes nowhere. */
export async function takeIn(inputs: readonly OpenInput[]): Promise<OpenResult> {
  const result = await workspace.open(inputs);
  noteInputs(inputs, result);
  for (const message of result.refused) notify("error", message);
  for (const message of result.warnings) notify("info", message);
  if (result.replaced.length > 0) notify("info", `Replaced what had changed on disk: ${listOfNames(result.replaced)}.`);
  return result;
}

/** Whether the address names something that no open file holds, or holds only in another build. New files are then meant for it. */
async function addressIsWaiting(): Promise<boolean> {
  const address = currentAddress();
  if (address?.page === "class") {
    const located = await workspace.locateClass(address);
    // No file can mend a damaged link.
    return located ? located.otherBuild : address.code === undefined;
  }
  return address?.page === "entry" && (await workspace.locateEntry(address)) === null;
}

/** The same place in an opened file, when the page shows a class that came in a link. */
async function samePlaceInFile(): Promise<Address | undefined> {
  const address = currentAddress();
  if (address?.page !== "class" || address.code === undefined) return undefined;
  const place = { ...address, code: undefined };
  const [linked, located] = await Promise.all([workspace.locateClass(address), workspace.locateClass(place)]);
  if (!linked || !located || located.to.code !== undefined) return undefined;
  return { ...place, ...(await workspace.portableCopy(linked.id)) };
}

/** Files dropped on these pages are meant for them. */
const PAGES_THAT_STAY: readonly (Address["page"] | undefined)[] = ["error", "compare", "search", "usages"];

/** The place on show, in whichever build is open now. */
async function samePlaceInNewBuild(): Promise<Address | undefined> {
  const address = currentAddress();
  if (address?.page !== "class" && address?.page !== "entry") return address;
  const place = { ...address, file: undefined, entry: undefined };
  return (await idAt(place)) && place;
}

async function showOpened({ opened, onlyClass, replaced }: OpenResult): Promise<void> {
  const rebuilt = replaced.length > 0 && (await samePlaceInNewBuild());
  if (rebuilt) return replaceAddress(rebuilt);
  if (opened.length === 0 || PAGES_THAT_STAY.includes(currentAddress()?.page)) return;
  goTo((await samePlaceInFile()) ?? onlyClass ?? { page: "home" });
}

/**
 * Adds to what is open. The inputs may still be on their way, as a folder is while it is listed. With `stay`, the
 * address is left as it is.
 */
export async function openInputs(
  inputs: readonly OpenInput[] | Promise<readonly OpenInput[]>,
  { stay = false }: { readonly stay?: boolean } = {},
): Promise<void> {
  async function open(): Promise<void> {
    const step = historyStep();
    const [waiting, ready] = await Promise.all([stay || addressIsWaiting(), inputs]);
    await measureInTurns(ready);
    beingOpened.add(ready);
    const result = await takeIn(ready).catch((error: unknown) => {
      if (!beingOpened.delete(ready)) return undefined;
      throw new Error(`${listOfNames(ready.map(nameOf))} could not be opened. ${messageOf(error)}`);
    });
    beingOpened.delete(ready);
    // Whoever has gone elsewhere in the meantime is left there.
    if (result && !waiting && step === historyStep()) await showOpened(result);
  }
  await whileOpening(open()).catch((error: unknown) => notify("error", messageOf(error)));
}

async function fetchSample(): Promise<OpenInput[]> {
  const response = await fetch("sample.jar").catch(() => undefined);
  if (!response?.ok) throw new Error("sample.jar could not be fetched from where Classlens is served.");
  return [{ kind: "file", file: new File([await response.blob()], "sample.jar") }];
}

export function openSample(): Promise<void> {
  return openInputs(fetchSample());
}

async function idAt(address: Address | undefined): Promise<EntryId | undefined> {
  if (address?.page === "class") return (await workspace.locateClass(address))?.id;
  return address?.page === "entry" ? (await workspace.locateEntry(address))?.id : undefined;
}

export async function closeFile(fileId: number): Promise<void> {
  openedInputs.set(new Map([...openedInputs.get()].filter(([id]) => id !== fileId)));
  const address = currentAddress();
  const shown = await idAt(address);
  await workspace.close(fileId);
  const filtered = address?.page === "home" && (address.source ?? address.major) !== undefined;
  if (filtered || shown !== (await idAt(address))) goTo({ page: "home" });
}

export function showOriginalNames(isShown: boolean): void {
  void workspace.showOriginalNames(isShown);
}

export function cancelScan(): void {
  void workspace.cancelScan();
}

export function resumeScan(): void {
  void workspace.resumeScan();
}
