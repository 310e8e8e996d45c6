/** An array to be filled by index. One that grows by `push` starts at 17 slots and is copied again and again. */
export function slots<Item>(length: number): Item[] {
  // oxlint-disable-next-line unicorn/no-new-array -- `Array.from` is many times slower.
  return new Array<Item>(length);
}
