const numbers = new Intl.NumberFormat("en-US");

export function formatNumber(value: number): string {
  return numbers.format(value);
}

/** "1 class", "1,200 classes". */
export function countOf(count: number, one: string, many: string = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export function classCount(count: number): string {
  return countOf(count, "class", "classes");
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return countOf(bytes, "byte");
  const [value, unit] =
    bytes < 999_500 ? [bytes / 1e3, "KB"] : bytes < 999.5e6 ? [bytes / 1e6, "MB"] : [bytes / 1e9, "GB"];
  return `${value.toFixed(value < 10 ? 1 : 0)} ${unit}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function classNames(...names: readonly (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}
