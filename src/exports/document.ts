import type { ExportFormat } from "./export-batch.ts";

export const JSON_SEPARATOR = ",\n";

/** The parts that the workers wrote, as one file. */
export function joinParts(format: ExportFormat, parts: readonly Blob[]): Blob {
  if (format === "javap") return new Blob([...parts], { type: "text/plain;charset=utf-8" });
  const classes = parts
    .filter(({ size }) => size > 0)
    .flatMap((part, at) => (at === 0 ? [part] : [JSON_SEPARATOR, part]));
  return new Blob(['{"format":1,"classes":[\n', ...classes, "\n]}\n"], { type: "application/json" });
}
