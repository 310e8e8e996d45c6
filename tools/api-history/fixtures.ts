// Usage: npx tsx tools/api-history/fixtures.ts
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { zipSync } from "fflate";
import { FIRST_RELEASE, LAST_RELEASE } from "../../src/compat/jdk-api-format.ts";
import { jdkTool } from "../jdk.ts";

const FOLDER = fileURLToPath(new URL("../../fixtures/releases/", import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "classlens-releases-"));
try {
  // Each release compiles the older sources too: the same call may link to another member there.
  const sources: string[] = [];
  for (let release = FIRST_RELEASE; release <= LAST_RELEASE; release++) {
    sources.push(join(FOLDER, `src/Java${release}.java`));
    const out = join(scratch, String(release));
    const options = ["-J-XX:TieredStopAtLevel=1", "-Xlint:none", "--release", String(release), "-d", out];
    execFileSync(jdkTool(LAST_RELEASE, "javac"), [...options, ...sources], { stdio: "inherit" });
    const entries = readdirSync(join(out, "releases"))
      .toSorted()
      .map((name) => [`releases/${name}`, readFileSync(join(out, "releases", name))]);
    writeFileSync(join(FOLDER, `${release}.jar`), zipSync(Object.fromEntries(entries), { mtime: "2025-01-01T12:00" }));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
