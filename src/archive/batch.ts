/** A run of entries that a worker reads at once. */
import { readRange } from "./bytes.ts";
import { readEnd, unpack, type Unpacked, type ZipEntry } from "./zip-entry.ts";

export type Batch =
  /** In the order of their offsets, and within the limit for a class. */
  | { readonly kind: "zip"; readonly data: Blob; readonly entries: readonly ZipEntry[] }
  | { readonly kind: "files"; readonly files: readonly Blob[] };

/** Gives an entry's content, or throws why it cannot. */
export type Unpack = () => Unpacked;

function failing(error: unknown): Unpack {
  return () => {
    throw error;
  };
}

export function readFile(file: Blob): Promise<Unpack> {
  return readRange(file, 0, file.size).then((bytes) => () => ({ bytes }), failing);
}

/** Reads the batch, and leaves each entry packed until it is wanted. */
export async function readBatch(batch: Batch): Promise<Unpack[]> {
  if (batch.kind === "files") return Promise.all(batch.files.map(readFile));
  const { data, entries } = batch;
  const start = entries[0]?.offset ?? 0;
  const last = entries.at(-1);
  try {
    const bytes = await readRange(data, start, last ? readEnd(last) : start);
    return entries.map((entry) => () => unpack(entry, bytes.subarray(entry.offset - start)));
  } catch (error) {
    return entries.map(() => failing(error));
  }
}
