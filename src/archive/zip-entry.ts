/** An entry's content. Sizes come from the directory, so data descriptors need no reading. */
import { readRange, viewOf, type Bytes, type Readable } from "./bytes.ts";
import { crc32 } from "./crc32.ts";
import { inflateWithCrc, type Inflated, type Ownership } from "./inflate.ts";
import { formatBytes } from "./limits.ts";
import { Changed, Refusal } from "./refusal.ts";

const LOCAL_SIGNATURE = 0x04034b50;
const LOCAL_SIZE = 30;
const MAX_LOCAL_SIZE = LOCAL_SIZE + 2 * 0xffff;
const STORED = 0;
const DEFLATED = 8;
const ENCRYPTED_FLAG = 1;

const OTHER_METHODS: ReadonlyMap<number, string> = new Map([
  [9, "Deflate64"],
  [12, "bzip2"],
  [14, "LZMA"],
  [93, "Zstandard"],
  [95, "XZ"],
  [98, "PPMd"],
]);

export interface ZipEntry {
  /** Of the local header. */
  readonly offset: number;
  /** Where the next entry or the directory starts. Equal to `offset` when the entry has no bytes of its own. */
  readonly end: number;
  readonly packedSize: number;
  readonly size: number;
  readonly crc: number;
  readonly method: number;
  readonly flags: number;
}

export interface Unpacked {
  readonly bytes: Bytes;
  /** The checksum is wrong. The bytes are still given, since a JVM loads them without checking. */
  readonly damage?: string;
  /** Of the bytes, if it has been worked out. */
  readonly crc?: number;
}

const OVERLAPS = "is refused: its data overlaps another entry or lies outside the archive.";

/** What the directory alone shows to be wrong with an entry. */
export function entryDefect(entry: ZipEntry): string | undefined {
  if (entry.flags & ENCRYPTED_FLAG) return "is encrypted. Unpack the archive with its password first.";
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    const name = OTHER_METHODS.get(entry.method);
    return `uses unsupported compression method ${entry.method}${name ? ` (${name})` : ""}. A jar allows only deflate.`;
  }
  return entry.offset + LOCAL_SIZE + entry.packedSize > entry.end ? OVERLAPS : undefined;
}

export function isStored(entry: ZipEntry): boolean {
  return entry.method === STORED;
}

/** How far to read for `size` bytes of content. Deflate never needs twice their room, whatever packed size is declared. */
export function readEnd(entry: ZipEntry, size: number = entry.size): number {
  return Math.min(entry.end, entry.offset + MAX_LOCAL_SIZE + Math.min(entry.packedSize, 2 * size + 0x20000));
}

function check(entry: ZipEntry): void {
  const defect = entryDefect(entry);
  if (defect) throw new Refusal(defect);
}

function headerSize(entry: ZipEntry, local: Bytes): number {
  const view = viewOf(local);
  if (local.length < LOCAL_SIZE || view.getUint32(0, true) !== LOCAL_SIGNATURE) {
    throw new Refusal(`is damaged: there is no entry header at offset 0x${entry.offset.toString(16)} of the archive.`);
  }
  const size = LOCAL_SIZE + view.getUint16(26, true) + view.getUint16(28, true);
  if (entry.offset + size + entry.packedSize > entry.end) throw new Refusal(OVERLAPS);
  return size;
}

function contentOf(entry: ZipEntry, local: Bytes, limit: number, ownership: Ownership): Inflated {
  const start = headerSize(entry, local);
  const packed = local.subarray(start, start + entry.packedSize);
  if (!isStored(entry)) return inflateWithCrc(packed, limit, ownership);
  const bytes = packed.subarray(0, limit);
  return { bytes, crc: crc32(bytes) };
}

/** `local` starts at the entry's header. The caller holds `entry.size` to a limit; this holds the data to `entry.size`. */
export function unpack(entry: ZipEntry, local: Bytes, ownership: Ownership = "owned"): Unpacked {
  const { bytes, crc } = contentOf(entry, local, entry.size + 1, ownership);
  if (bytes.length > entry.size) {
    throw new Refusal(`is refused: it unpacks to more than the ${formatBytes(entry.size)} that the archive declares.`);
  }
  if (crc === entry.crc) return { bytes, crc };
  return { bytes, crc, damage: "is damaged: its content does not match its CRC checksum." };
}

/**
 * Reads an entry again. `crc` is that of its content if it was read without fault before: then any difference means
 * that the file has changed, which a browser misses if the file has kept its modification time.
 */
export async function readAgain(read: () => Unpacked | Promise<Unpacked>, crc: number | undefined): Promise<Unpacked> {
  if (crc === undefined) return read();
  try {
    const unpacked = await read();
    if ((unpacked.crc ?? crc32(unpacked.bytes)) === crc) return unpacked;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  throw new Changed();
}

/** The first `length` bytes, which no checksum vouches for. */
export function unpackStart(entry: ZipEntry, local: Bytes, length: number, ownership: Ownership = "owned"): Bytes {
  return contentOf(entry, local, length, ownership).bytes;
}

export async function readEntry(data: Readable, entry: ZipEntry): Promise<Unpacked> {
  check(entry);
  return unpack(entry, await readRange(data, entry.offset, readEnd(entry)));
}

/** The first `length` bytes of an entry that is longer than that. */
export async function readEntryStart(data: Blob, entry: ZipEntry, length: number): Promise<Bytes> {
  check(entry);
  return unpackStart(entry, await readRange(data, entry.offset, readEnd(entry, length)), length);
}

/** A stored entry where it lies, without reading it. */
export async function sliceStored(data: Blob, entry: ZipEntry): Promise<Blob> {
  check(entry);
  const start = entry.offset + headerSize(entry, await readRange(data, entry.offset, entry.offset + LOCAL_SIZE));
  return data.slice(start, start + entry.packedSize);
}
