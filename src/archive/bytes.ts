import { Changed } from "./refusal.ts";

export type Bytes = Uint8Array<ArrayBuffer>;

/** A file, or its content where that has been read already. */
export type Readable = Blob | Bytes;

export function sizeOf(data: Readable): number {
  return data instanceof Blob ? data.size : data.length;
}

/** Random access goes through Blob: a slice copies nothing, and crosses to a worker for free. */
export async function readRange(data: Readable, start: number, end: number): Promise<Bytes> {
  if (!(data instanceof Blob)) return data.subarray(start, end);
  const slice = data.slice(start, end);
  const buffer = await slice.arrayBuffer().catch((error: unknown) => {
    // A browser refuses to read a File that is no longer what it was when it was chosen.
    throw error instanceof RangeError ? error : new Changed();
  });
  // Chromium slices a deleted file to nothing instead of failing.
  if (buffer.byteLength < Math.min(end, data.size) - start) throw new Changed();
  return new Uint8Array(buffer);
}

/** Whether the browser can still read each of the files to its end. One read serves for them all. */
export async function areUnchanged(files: readonly Blob[]): Promise<boolean> {
  const ends = files.filter(({ size }) => size > 0).map((file) => file.slice(file.size - 1));
  const [only] = ends;
  const read = (only && ends.length === 1 ? only : new Blob(ends)).arrayBuffer();
  return (await read.catch(() => undefined))?.byteLength === ends.length;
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
