import type { Random } from "../random.ts";

export function spliced(bytes: Uint8Array, start: number, end: number, insert: Uint8Array = new Uint8Array()): Buffer {
  return Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(end)]);
}

/** One change that knows nothing of the format. */
export function mutateBytes(random: Random, bytes: Uint8Array): Uint8Array {
  const at = random.below(bytes.length);
  const from = random.below(bytes.length);
  const run = bytes.subarray(from, from + 1 + random.below(16));
  switch (random.below(6)) {
    case 0:
      return bytes.subarray(0, at);
    case 1:
      return spliced(bytes, at, at + run.length);
    case 2:
      return spliced(bytes, at, at, run);
    case 3:
      return spliced(bytes, at, at + run.length, run);
    default:
      return spliced(bytes, at, at + 1, Uint8Array.of(random.near(bytes[at] ?? 0, 8)));
  }
}
