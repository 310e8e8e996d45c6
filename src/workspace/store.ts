/** Where a source's bytes are: in a zip, or in one file for each entry. */
import { readRange, type Bytes } from "../archive/bytes.ts";
import { blobOf, isPart, type FilePart } from "../archive/file-part.ts";
import { tooLarge } from "../archive/refusal.ts";
import { zipEntry, type ZipDirectory } from "../archive/zip-directory.ts";
import { readEntry, readEntryStart, type Unpacked } from "../archive/zip-entry.ts";

export type Files = readonly (Blob | FilePart)[];

export type Store =
  | { readonly kind: "zip"; readonly zip: ZipDirectory; readonly jmod: boolean }
  | { readonly kind: "files"; readonly names: readonly string[]; readonly files: Files };

export function fileAt(files: Files, index: number): Blob {
  return blobOf(files[index] ?? new Blob());
}

export function sizeAt(store: Store, index: number): number {
  return (store.kind === "zip" ? store.zip.sizes[index] : store.files[index]?.size) ?? 0;
}

/** Refuses an entry over `limit`; `what` names the limit, as in "a class". `archive` is the zip's content, if at hand. */
export async function readWhole(
  store: Store,
  index: number,
  limit: number,
  what: string,
  archive?: Bytes,
): Promise<Unpacked> {
  const size = sizeAt(store, index);
  if (size > limit) throw tooLarge(limit, what);
  if (store.kind === "zip") return readEntry(archive ?? store.zip.data, zipEntry(store.zip, index));
  return { bytes: await readRange(fileAt(store.files, index), 0, size) };
}

export function readStart(store: Store, index: number, length: number): Promise<Bytes> {
  if (store.kind === "zip") return readEntryStart(store.zip.data, zipEntry(store.zip, index), length);
  return readRange(fileAt(store.files, index), 0, length);
}

/** In milliseconds since 1970. A zip holds local time, without a zone. */
export function lastModifiedAt(store: Store, index: number): number | undefined {
  if (store.kind === "files") {
    const file = store.files[index];
    return file instanceof File || (file && isPart(file)) ? file.lastModified : undefined;
  }
  const date = store.zip.dates[index] ?? 0;
  return new Date(1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31).getTime();
}
