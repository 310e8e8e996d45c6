import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const INPUTS = fileURLToPath(new URL("../.cache/inputs/", import.meta.url));

/** The release whose jars, compiler and metadata library are the references. */
export const KOTLIN = "2.4.20";

/** The Kotlin distribution of this version, with `bin/` and `lib/`. It is fetched from npm on first use. */
export function kotlinHome(version: string = KOTLIN): string {
  if (!/^\d[\w.-]*$/.test(version)) throw new Error(`"${version}" is not a Kotlin version such as ${KOTLIN}.`);
  const name = `kotlin-compiler-${version}`;
  const home = join(INPUTS, name, "package");
  if (existsSync(home)) return home;

  // The folder appears by one rename, so neither an interrupted nor a concurrent fetch shows half of it.
  mkdirSync(join(INPUTS, name), { recursive: true });
  const scratch = mkdtempSync(join(INPUTS, name, "fetch-"));
  try {
    execFileSync("npm", ["pack", "--loglevel=error", `kotlin-compiler@${version}`], {
      cwd: scratch,
      shell: process.platform === "win32",
    });
    execFileSync("tar", ["-xzf", `${name}.tgz`], { cwd: scratch });
    renameSync(join(scratch, "package"), home);
  } catch (cause) {
    if (!existsSync(home)) throw new Error(`Could not fetch kotlin-compiler ${version} from npm.`, { cause });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return home;
}
