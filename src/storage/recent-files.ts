/** Copies of opened files, by content hash. Nothing here rejects: inspection goes on without storage. */
import type { IDBPTransaction } from "idb";
import { asOpened, keptFiles } from "../origin/kept.ts";
import type { OpenInput } from "../workspace/protocol.ts";
import { database, type RecentFile, type Schema } from "./database.ts";
import { CAP, newestFirst, toEvict } from "./eviction.ts";
import { pack, unpack } from "./packing.ts";
import { readPreferences, writePreferences } from "./preferences.ts";

const CHANNEL = "classlens.recent";
const STORES = ["files", "listings", "chunks"] as const;

type Change = IDBPTransaction<Schema, typeof STORES, "readwrite">;

function announce(): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(null);
  channel.close();
}

/** Calls back after a change made by any tab, this one included. Gives the function that stops it. */
export function watchRecent(listener: () => void): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.addEventListener("message", listener);
  // A preference may reach this tab later than the announcement.
  addEventListener("storage", listener);
  return () => {
    channel.close();
    removeEventListener("storage", listener);
  };
}

/** All or nothing, so that a full quota or a closed tab leaves no half of a file. */
async function change(steps: (tx: Change) => Promise<unknown>): Promise<void> {
  try {
    const tx = (await database()).transaction(STORES, "readwrite");
    await Promise.all([tx.done, steps(tx).catch(() => tx.abort())]);
  } catch {
    // The list shows what is really kept.
  }
  announce();
}

function chunkRange(hash: string): IDBKeyRange {
  return IDBKeyRange.bound([hash, 0], [hash, Infinity]);
}

async function remove(tx: Change, hash: string): Promise<void> {
  await tx.objectStore("files").delete(hash);
  await tx.objectStore("listings").delete(hash);
  await tx.objectStore("chunks").delete(chunkRange(hash));
}

/** Newest first; null if storage cannot be used. */
export async function listRecent(): Promise<readonly RecentFile[] | null> {
  try {
    return newestFirst(await (await database()).getAll("files"));
  } catch {
    return null;
  }
}

/** Moves a file to the top of the list, if it is still kept. */
export function touchRecent(hash: string, name: string): Promise<void> {
  return change(async (tx) => {
    const file = await tx.objectStore("files").get(hash);
    if (file) await tx.objectStore("files").put({ ...file, name, openedAt: Date.now() });
  });
}

export function nameOf(input: OpenInput): string {
  return input.kind === "file" ? input.file.name : input.name;
}

async function storable(input: OpenInput): Promise<OpenInput> {
  return input.kind === "file" ? input : { ...input, files: await keptFiles(input.files) };
}

export async function keepRecent(hash: string, opened: OpenInput): Promise<void> {
  if (!readPreferences().keepFiles) return;
  const input = await storable(asOpened(opened));
  const size = input.kind === "file" ? input.file.size : input.files.reduce((sum, { file }) => sum + file.size, 0);
  if (size === 0 || size > CAP.fileBytes) return;
  const name = nameOf(input);
  const listed = await listRecent();
  if (!listed) return;
  if (listed.some((file) => file.hash === hash)) return touchRecent(hash, name);
  const packed = await pack(input).catch(() => undefined);
  if (!packed) return;
  await change(async (tx) => {
    const others = (await tx.objectStore("files").getAll()).filter((file) => file.hash !== hash);
    // Another tab may have switched keeping off during the copy.
    if (!readPreferences().keepFiles) return;
    for (const file of toEvict(others, size)) await remove(tx, file.hash);
    for (const [at, chunk] of packed.chunks.entries()) await tx.objectStore("chunks").put(chunk, [hash, at]);
    if (packed.listing) await tx.objectStore("listings").put(packed.listing, hash);
    await tx.objectStore("files").put({ hash, name, kind: input.kind, size, openedAt: Date.now() });
  });
}

async function read(hash: string, name: string | undefined): Promise<OpenInput | undefined> {
  const tx = (await database()).transaction(STORES);
  // The requests report the same failure.
  tx.done.catch(() => undefined);
  const file = await tx.objectStore("files").get(hash);
  if (!file) return undefined;
  const listing = await tx.objectStore("listings").get(hash);
  const parts: Blob[] = [];
  for await (const { value } of tx.objectStore("chunks").iterate(chunkRange(hash))) parts.push(new Blob([value]));
  const data = new Blob(parts);
  return data.size === file.size ? unpack(name ?? file.name, data, listing) : undefined;
}

/** A copy that stays readable after the file is forgotten. Undefined if the file is not kept. */
export function loadRecent(hash: string, name?: string): Promise<OpenInput | undefined> {
  return read(hash, name).catch(() => undefined);
}

export function forgetRecent(hash: string): Promise<void> {
  return change((tx) => remove(tx, hash));
}

export function forgetAllRecent(): Promise<void> {
  return change((tx) => Promise.all(STORES.map((store) => tx.objectStore(store).clear())));
}

export function setKeepFiles(keepFiles: boolean): void {
  writePreferences({ keepFiles });
  if (keepFiles) announce();
  else void forgetAllRecent();
}
