import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fuzz, type Options } from "./harness.ts";

/** Runs the inputs under the watchdog, and gives the cause of each failure by the input's name. */
export async function replay(
  inputs: Readonly<Record<string, Uint8Array | string>>,
  options: Omit<Options, "count" | "files">,
): Promise<Record<string, string>> {
  const folder = mkdtempSync(join(tmpdir(), "classlens-fuzz-"));
  try {
    const files = Object.values(inputs).map((input, at) => {
      writeFileSync(join(folder, String(at)), input);
      return join(folder, String(at));
    });
    const { failures } = await fuzz({ ...options, files, count: files.length });
    return Object.fromEntries(failures.map(({ number, cause }) => [Object.keys(inputs)[number], cause]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
