/** A run of entries that a worker reads at once. */
import { readRange, sizeOf, type Bytes, type Readable } from "./bytes.ts";
import { isPart, partReader, type FilePart } from "./file-part.ts";
import type { Ownership } from "./inflate.ts";
import { readEnd, unpack, unpackStart, type Unpacked, type ZipEntry } from "./zip-entry.ts";

interface ZipBatch {
  readonly kind: "zip";
  readonly data: Blob;
  /** In the order of their offsets, and within the limit for a class. */
  readonly entries: Float64Array;
  /** The bytes of its range, if they have been read already. */
  readonly packed?: Bytes;
}

export type Batch = ZipBatch | { readonly kind: "files"; readonly files: readonly (Readable | FilePart)[] };

const ENTRY_WIDTH = 7;

/** One array crosses to a worker far faster than an object for each entry. */
export function zipBatch(data: Blob, list: readonly ZipEntry[]): Batch {
  const entries = new Float64Array(list.length * ENTRY_WIDTH);
  list.forEach(({ offset, end, packedSize, size, crc, method, flags }, at) =>
    entries.set([offset, end, packedSize, size, crc, method, flags], at * ENTRY_WIDTH),
  );
  return { kind: "zip", data, entries };
}

function entriesOf(numbers: Float64Array): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let at = 0; at < numbers.length;) {
    const next = (): number => numbers[at++] ?? 0;
    entries.push({
      offset: next(),
      end: next(),
      packedSize: next(),
      size: next(),
      crc: next(),
      method: next(),
      flags: next(),
    });
  }
  return entries;
}

/** The part of the archive that holds the batch. */
export function rangeOf({ entries }: ZipBatch): { readonly start: number; readonly end: number } {
  const start = entries[0] ?? 0;
  const [last] = entriesOf(entries.subarray(-ENTRY_WIDTH));
  return { start, end: last ? readEnd(last) : start };
}

/** Gives an entry's content, or throws why it cannot. */
export type Unpack = () => Unpacked;

function failing(error: unknown): Unpack {
  return () => {
    throw error;
  };
}

function asUnpack(read: Promise<Bytes>): Promise<Unpack> {
  return read.then((bytes) => () => ({ bytes }), failing);
}

export function readFile(file: Readable): Promise<Unpack> {
  return asUnpack(readRange(file, 0, sizeOf(file)));
}

function readFiles(files: readonly (Readable | FilePart)[]): Promise<Unpack[]> {
  const readPart = partReader(files.filter(isPart));
  return Promise.all(files.map((file) => (isPart(file) ? asUnpack(readPart(file)) : readFile(file))));
}

async function readWith(batch: Batch, open: (entry: ZipEntry, local: Bytes) => Unpacked): Promise<Unpack[]> {
  if (batch.kind === "files") return readFiles(batch.files);
  const entries = entriesOf(batch.entries);
  const { start, end } = rangeOf(batch);
  try {
    const bytes = batch.packed ?? (await readRange(batch.data, start, end));
    return entries.map((entry) => () => open(entry, bytes.subarray(entry.offset - start)));
  } catch (error) {
    return entries.map(() => failing(error));
  }
}

/** Reads the batch, and leaves each entry packed until it is wanted. */
export function readBatch(batch: Batch, ownership: Ownership = "owned"): Promise<Unpack[]> {
  return readWith(batch, (entry, local) => unpack(entry, local, ownership));
}

/** The same, but only the first `length` bytes of each entry need be given, and they are borrowed. */
export function readBatchStarts(batch: Batch, length: number): Promise<Unpack[]> {
  return readWith(batch, (entry, local) => ({ bytes: unpackStart(entry, local, length, "borrowed") }));
}
