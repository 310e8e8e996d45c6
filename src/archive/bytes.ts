import { Refusal } from "./refusal.ts";

export type Bytes = Uint8Array<ArrayBuffer>;

/** A file, or its content where that has been read already. */
export type Readable = Blob | Bytes;

export function sizeOf(data: Readable): number {
  return data instanceof Blob ? data.size : data.length;
}

const CHANGED = "can no longer be read: the file was changed, moved or deleted on disk. Close it and open it again.";

/** Random access goes through Blob: a slice copies nothing, and crosses to a worker for free. */
export async function readRange(data: Readable, start: number, end: number): Promise<Bytes> {
  if (!(data instanceof Blob)) return data.subarray(start, end);
  const slice = data.slice(start, end);
  const buffer = await slice.arrayBuffer().catch((error: unknown) => {
    // A browser refuses to read a File that is no longer what it was when it was chosen.
    throw error instanceof RangeError ? error : new Refusal(CHANGED);
  });
  // Chromium slices a deleted file to nothing instead of failing.
  if (buffer.byteLength < Math.min(end, data.size) - start) throw new Refusal(CHANGED);
  return new Uint8Array(buffer);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Each byte as the character of the same number. TextDecoder's "latin1" is really Windows-1252. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return text;
}
