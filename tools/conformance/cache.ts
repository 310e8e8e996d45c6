import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CACHE = fileURLToPath(new URL("../../.cache/conformance/", import.meta.url));

/** A reference's output, kept between runs. The name must change with all that the output depends on. */
export async function cached(name: string, make: () => Promise<string>): Promise<string> {
  const file = join(CACHE, name);
  if (existsSync(file)) return readFileSync(file, "utf8");
  const text = await make();
  mkdirSync(CACHE, { recursive: true });
  // A run that is interrupted must not leave half a file under the final name.
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
  return text;
}
