/** Finds a zip's directory from the records at the end of the file (APPNOTE 4.3.14 to 4.3.16). */
import { readRange, sizeOf, viewOf, type Bytes, type Readable } from "./bytes.ts";
import { Refusal } from "./refusal.ts";

export const DIRECTORY_SIGNATURE = 0x02014b50;
const END_SIGNATURE = 0x06054b50;
const END64_SIGNATURE = 0x06064b50;
const LOCATOR_SIGNATURE = 0x07064b50;
const END_SIZE = 22;
const END64_SIZE = 56;
const LOCATOR_SIZE = 20;
const MAX_COMMENT = 0xffff;
/** A comment can be made of nothing but end records, and each one tried costs a read. */
const MAX_CANDIDATES = 16;

export interface DirectoryPlace {
  readonly start: number;
  readonly end: number;
  /** What to add to each recorded offset: the size of a launch script or jmod header that the offsets leave out. */
  readonly shift: number;
  /** Other bytes follow the end record and its comment. */
  readonly trailing: boolean;
  /** The directory, if finding it meant reading it. That spares a small jar half of its reads. */
  readonly bytes?: Bytes;
}

interface EndRecord {
  readonly position: number;
  readonly disk: number;
  readonly size: number;
  readonly offset: number;
}

export function getUint64(view: DataView, at: number): number {
  return view.getUint32(at, true) + view.getUint32(at + 4, true) * 2 ** 32;
}

async function readSigned(
  data: Readable,
  position: number,
  size: number,
  signature: number,
): Promise<DataView | undefined> {
  if (position < 0 || position + size > sizeOf(data)) return undefined;
  const view = viewOf(await readRange(data, position, position + size));
  return view.getUint32(0, true) === signature ? view : undefined;
}

/** `known` is what the file holds from `knownStart` to its end. */
function within(known: Bytes, knownStart: number, start: number, end: number): Bytes | undefined {
  return start >= knownStart ? known.subarray(start - knownStart, end - knownStart) : undefined;
}

async function startsDirectory(data: Readable, start: number, known: Bytes | undefined): Promise<boolean> {
  if (!known) return (await readSigned(data, start, 4, DIRECTORY_SIGNATURE)) !== undefined;
  return known.length >= 4 && viewOf(known).getUint32(0, true) === DIRECTORY_SIGNATURE;
}

async function readEnd64(data: Readable, locator: number, recorded: number): Promise<EndRecord | undefined> {
  // The recorded position is wrong once something is put in front of the archive.
  for (const position of [locator - END64_SIZE, recorded]) {
    const view = await readSigned(data, position, END64_SIZE, END64_SIGNATURE);
    if (view)
      return { position, disk: view.getUint32(16, true), size: getUint64(view, 40), offset: getUint64(view, 48) };
  }
  return undefined;
}

async function readEnd(data: Readable, tail: DataView, at: number): Promise<EndRecord> {
  const position = sizeOf(data) - tail.byteLength + at;
  const hasLocator = at >= LOCATOR_SIZE && tail.getUint32(at - LOCATOR_SIZE, true) === LOCATOR_SIGNATURE;
  const end64 = hasLocator ? await readEnd64(data, position - LOCATOR_SIZE, getUint64(tail, at - 12)) : undefined;
  return (
    end64 ?? {
      position,
      disk: tail.getUint16(at + 4, true),
      size: tail.getUint32(at + 12, true),
      offset: tail.getUint32(at + 16, true),
    }
  );
}

/** Undefined when the file does not end like a zip. */
export async function findDirectory(data: Readable): Promise<DirectoryPlace | undefined> {
  const tailStart = Math.max(0, sizeOf(data) - MAX_COMMENT - END_SIZE - LOCATOR_SIZE);
  const tailBytes = await readRange(data, tailStart, sizeOf(data));
  const tail = viewOf(tailBytes);
  let candidates = 0;
  for (let at = tail.byteLength - END_SIZE; at >= 0 && candidates < MAX_CANDIDATES; at--) {
    if (tail.getUint32(at, true) !== END_SIGNATURE) continue;
    candidates++;
    const { position, disk, size, offset } = await readEnd(data, tail, at);
    const start = position - size;
    const bytes =
      data instanceof Blob ? within(tailBytes, tailStart, start, position) : within(data, 0, start, position);
    // An empty directory has no signature to confirm it, so nothing unaccounted for may precede it.
    if (size === 0 ? start !== offset : !(await startsDirectory(data, start, bytes))) continue;
    if (disk !== 0 && disk !== 0xffff) throw new Refusal("is one part of a split zip. Join the parts first.");
    const trailing = at + END_SIZE + tail.getUint16(at + 20, true) < tail.byteLength;
    return { start, end: position, shift: start - offset, trailing, bytes };
  }
  return undefined;
}
