/** NaN if any run gave no figure. */
export function median(values: readonly number[]): number {
  if (values.some(Number.isNaN)) return NaN;
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export function medianOf<Key extends string>(runs: readonly Record<Key, number>[], key: Key): number {
  return median(runs.map((run) => run[key]));
}

export async function repeat<Run>(what: string, count: number, run: () => Promise<Run>): Promise<Run[]> {
  const runs: Run[] = [];
  while (runs.length < count) {
    console.error(`${what}: run ${runs.length + 1} of ${count}`);
    runs.push(await run());
  }
  return runs;
}

export function amount(value: number, unit: string, digits = 0): string {
  if (Number.isNaN(value)) return "no result";
  const text = value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return `${text} ${unit}`.trim();
}

export function taskLength(milliseconds: number): string {
  return milliseconds === 0 ? "under 50 ms" : amount(milliseconds, "ms");
}

export const MISSED = "**missed**";

export function verdict(value: number, must: number, aim?: number): string {
  if (aim === undefined) return value <= must ? "met" : MISSED;
  return value <= aim ? "aim met" : value <= must ? "must met" : MISSED;
}

export function markdown(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((title, at) => Math.max(3, title.length, ...rows.map((row) => row[at]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, at) => (cells[at] ?? "").padEnd(width)).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}
