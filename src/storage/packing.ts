/** An input as bytes of its own. A stored `File` may be a mere reference to the disk, which the next build breaks. */
import { blobsOf } from "../archive/file-part.ts";
import { chunksOf } from "../archive/stream-reader.ts";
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

export async function pack(input: OpenInput): Promise<Packed> {
  const files = input.kind === "file" ? [{ path: "", file: input.file }] : input.files;
  const chunks: ArrayBuffer[] = [];
  const listing: FolderListing[number][] = [];
  for (let at = 0; at < files.length; at += FILES_AT_ONCE) {
    const batch = files.slice(at, at + FILES_AT_ONCE);
    for (const { path, file } of batch) listing.push([path, file.size, file.lastModified]);
    const joined = new Blob(blobsOf(batch.map(({ file }) => file)));
    for await (const { buffer } of chunksOf(joined, CHUNK_BYTES, "owned")) chunks.push(buffer);
  }
  return input.kind === "file" ? { chunks } : { chunks, listing };
}

export function unpack(name: string, data: Blob, listing: FolderListing | undefined): OpenInput {
  if (!listing) return { kind: "file", file: new File([data], name) };
  let start = 0;
  const files = listing.map(([path, size, lastModified]): FolderFile => {
    const file = { whole: data, start, size, lastModified };
    start += size;
    return { path, file };
  });
  return { kind: "folder", name, files };
}
