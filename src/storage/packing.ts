/** An input as bytes of its own. A stored `File` may be a mere reference to the disk, which the next build breaks. */
import type { FolderFile, OpenInput } from "../workspace/protocol.ts";

/** Copying this much at a time keeps each task short. */
const CHUNK_BYTES = 2 ** 19;
const FILES_AT_ONCE = 64;

/** A folder's files, in the order of their bytes. The folder's hash covers all three facts. */
export type FolderListing = readonly (readonly [path: string, size: number, lastModified: number])[];

export interface Packed {
  readonly chunks: readonly ArrayBuffer[];
  readonly listing?: FolderListing;
}

async function* chunksOf(data: Blob): AsyncGenerator<ArrayBuffer> {
  for (let at = 0; at < data.size; at += CHUNK_BYTES) {
    const chunk = await data.slice(at, at + CHUNK_BYTES).arrayBuffer();
    if (chunk.byteLength !== Math.min(CHUNK_BYTES, data.size - at)) throw new Error("The file has changed on disk.");
    yield chunk;
  }
}

export async function pack(input: OpenInput): Promise<Packed> {
  const files = input.kind === "file" ? [{ path: "", file: input.file }] : input.files;
  const chunks: ArrayBuffer[] = [];
  const listing: FolderListing[number][] = [];
  for (let at = 0; at < files.length; at += FILES_AT_ONCE) {
    const batch = files.slice(at, at + FILES_AT_ONCE);
    for (const { path, file } of batch) listing.push([path, file.size, file.lastModified]);
    for await (const chunk of chunksOf(new Blob(batch.map(({ file }) => file)))) chunks.push(chunk);
  }
  return input.kind === "file" ? { chunks } : { chunks, listing };
}

/** Timers are slowed in a background tab, and messages are not. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener("message", resolve);
    port1.start();
    port2.postMessage(null);
  }).finally(() => port1.close());
}

export async function unpack(name: string, data: Blob, listing: FolderListing | undefined): Promise<OpenInput> {
  if (!listing) return { kind: "file", file: new File([data], name) };
  const files: FolderFile[] = [];
  let at = 0;
  for (const [path, size, lastModified] of listing) {
    const file = new File([data.slice(at, at + size)], path.slice(path.lastIndexOf("/") + 1), { lastModified });
    at += size;
    if (files.push({ path, file }) % FILES_AT_ONCE === 0) await nextTask();
  }
  return { kind: "folder", name, files };
}
