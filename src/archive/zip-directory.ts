/** The central directory (APPNOTE 4.3.12), as columns: an object for each entry would cost more than the names do. */
import { readRange, viewOf } from "./bytes.ts";
import { formatBytes, LIMITS } from "./limits.ts";
import { Refusal, tooManyEntries } from "./refusal.ts";
import { DIRECTORY_SIGNATURE, getUint64, type DirectoryPlace } from "./zip-end.ts";
import type { ZipEntry } from "./zip-entry.ts";
import { decodeNames } from "./zip-names.ts";

const RECORD_SIZE = 46;
const ZIP64_EXTRA = 1;
const IN_ZIP64 = 0xffffffff;

export interface ZipDirectory {
  readonly data: Blob;
  readonly names: readonly string[];
  readonly offsets: Float64Array;
  readonly ends: Float64Array;
  readonly packedSizes: Float64Array;
  readonly sizes: Float64Array;
  readonly crcs: Uint32Array;
  readonly methods: Uint16Array;
  readonly flags: Uint16Array;
  /** In MS-DOS form; the time of day is not kept. */
  readonly dates: Uint16Array;
}

export function zipEntry(zip: ZipDirectory, index: number): ZipEntry {
  return {
    offset: zip.offsets[index] ?? 0,
    end: zip.ends[index] ?? 0,
    packedSize: zip.packedSizes[index] ?? 0,
    size: zip.sizes[index] ?? 0,
    crc: zip.crcs[index] ?? 0,
    method: zip.methods[index] ?? 0,
    flags: zip.flags[index] ?? 0,
  };
}

/** The recorded count is not used: old tools let it wrap at 65,536. */
function findRecords(view: DataView, place: DirectoryPlace, maxEntries: number): number[] {
  const records: number[] = [];
  for (let at = 0; at < view.byteLength;) {
    const record = at;
    const signed = at + RECORD_SIZE <= view.byteLength && view.getUint32(at, true) === DIRECTORY_SIGNATURE;
    if (signed) {
      at += RECORD_SIZE + view.getUint16(at + 28, true) + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
    }
    if (!signed || at > view.byteLength) {
      throw new Refusal(`is damaged: its zip directory breaks off at offset 0x${(place.start + record).toString(16)}.`);
    }
    if (records.push(record) > maxEntries) throw tooManyEntries();
  }
  return records;
}

/** The Zip64 field holds, in order, just those values that did not fit. Padding and other fields are stepped over. */
function widen(view: DataView, record: number, columns: readonly Float64Array[], index: number): void {
  let at = record + RECORD_SIZE + view.getUint16(record + 28, true);
  const end = at + view.getUint16(record + 30, true);
  while (at + 4 <= end && view.getUint16(at, true) !== ZIP64_EXTRA) at += 4 + view.getUint16(at + 2, true);
  at += 4;
  for (const column of columns) {
    if (column[index] !== IN_ZIP64 || at + 8 > end) continue;
    column[index] = getUint64(view, at);
    at += 8;
  }
}

/** Each entry may reach only as far as the next one, so no byte is ever inflated for two entries. */
function findEnds(offsets: Float64Array, directoryStart: number): Float64Array {
  const inOrder = offsets.every((offset, index) => index === 0 || offset >= (offsets[index - 1] ?? 0));
  const order = inOrder
    ? offsets.keys()
    : Array.from(offsets.keys()).toSorted((a, b) => (offsets[a] ?? 0) - (offsets[b] ?? 0));
  const ends = offsets.slice();
  let previous: number | undefined;
  for (const index of order) {
    const offset = offsets[index] ?? 0;
    if (offset < 0 || offset >= directoryStart) continue;
    if (previous !== undefined) {
      if (offsets[previous] === offset) continue;
      ends[previous] = offset;
    }
    ends[index] = directoryStart;
    previous = index;
  }
  return ends;
}

export async function readDirectory(data: Blob, place: DirectoryPlace, maxEntries: number): Promise<ZipDirectory> {
  if (place.end - place.start > LIMITS.directoryBytes) {
    throw new Refusal(`has a zip directory larger than ${formatBytes(LIMITS.directoryBytes)}, the limit.`);
  }
  const bytes = place.bytes ?? (await readRange(data, place.start, place.end));
  const view = viewOf(bytes);
  const records = findRecords(view, place, maxEntries);
  const count = records.length;
  const offsets = new Float64Array(count);
  const packedSizes = new Float64Array(count);
  const sizes = new Float64Array(count);
  const crcs = new Uint32Array(count);
  const methods = new Uint16Array(count);
  const flags = new Uint16Array(count);
  const dates = new Uint16Array(count);
  const nameStarts = new Uint32Array(count);
  const nameLengths = new Uint16Array(count);
  const wideColumns = [sizes, packedSizes, offsets];
  records.forEach((at, index) => {
    flags[index] = view.getUint16(at + 8, true);
    methods[index] = view.getUint16(at + 10, true);
    dates[index] = view.getUint16(at + 14, true);
    crcs[index] = view.getUint32(at + 16, true);
    packedSizes[index] = view.getUint32(at + 20, true);
    sizes[index] = view.getUint32(at + 24, true);
    nameLengths[index] = view.getUint16(at + 28, true);
    nameStarts[index] = at + RECORD_SIZE;
    offsets[index] = view.getUint32(at + 42, true);
    if (view.getUint16(at + 30, true) > 0) widen(view, at, wideColumns, index);
    offsets[index] += place.shift;
  });
  const names = decodeNames(bytes, nameStarts, nameLengths);
  return {
    data,
    names,
    offsets,
    ends: findEnds(offsets, place.start),
    packedSizes,
    sizes,
    crcs,
    methods,
    flags,
    dates,
  };
}
