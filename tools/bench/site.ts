import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { startSite, type Build, type Site } from "../../e2e/support/site.ts";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const CACHE = join(ROOT, ".cache/bench");

export interface Served extends Site {
  readonly build: Build;
}

function readFolder(folder: string): Build {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return new Map(files.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path))]));
}

function buildPrivately(): Build {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, "site-"));
  try {
    // Standard output is kept for the tables.
    execSync(`npx vite build --outDir ${relative(ROOT, folder)} --logLevel error`, { cwd: ROOT, stdio: [0, 2, 2] });
    return readFolder(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Serves the production build in `folder` from memory, or else a new one. */
export async function serve(folder: string | undefined): Promise<Served> {
  const build = folder === undefined ? buildPrivately() : readFolder(folder);
  const site = await startSite();
  site.deploy("/", build);
  return { ...site, build };
}
