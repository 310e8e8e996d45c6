import { crc32 } from "../../../src/archive/crc32.ts";

/** At most `count` items, evenly spaced. The input decides which, so a replay asks for the same ones. */
export function some<Item>(items: readonly Item[], count: number, input: Uint8Array): Item[] {
  if (items.length <= count) return [...items];
  const step = Math.ceil(items.length / count);
  const first = crc32(input) % step;
  return items.filter((_, at) => at % step === first);
}
