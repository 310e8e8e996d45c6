/** Where a movement key leads in a list of `count` rows, or undefined for any other key. */
export function moveInList(key: string, from: number, count: number, pageSize: number): number | undefined {
  const step = new Map([
    ["ArrowDown", 1],
    ["ArrowUp", -1],
    ["PageDown", pageSize],
    ["PageUp", -pageSize],
    ["End", Infinity],
    ["Home", -Infinity],
  ]).get(key);
  return step === undefined || count === 0 ? undefined : Math.max(0, Math.min(count - 1, from + step));
}
