/** What the JDK's own tools say of a jar, as subjects in the report's notation. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { LAST_RELEASE } from "../../src/compat/jdk-api.ts";
import { jdkTool } from "../jdk.ts";

/** Each subject, with the first line that the tool printed about it. */
export type Subjects = Map<string, string>;

/** jdeprscan does not end on some jars. */
const TIMEOUT_MS = 5 * 60 * 1000;

function run(tool: string, ...args: string[]): string[] {
  const options = ["-J-XX:TieredStopAtLevel=1", "-J-Duser.language=en", ...args];
  const result = spawnSync(jdkTool(LAST_RELEASE, tool), options, {
    timeout: TIMEOUT_MS,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  // jdeprscan also exits with 1 for a class that it cannot find, which is usual for a jar without its dependencies.
  const onlyUnresolved = tool === "jdeprscan" && /^error: cannot (find class|resolve)/m.test(result.stderr);
  if (result.error || (result.status !== 0 && !onlyUnresolved)) {
    throw new Error(`${tool} ${args.join(" ")} failed: ${result.error?.message ?? result.stderr + result.stdout}`);
  }
  return result.stdout.split(/\r?\n/);
}

function subjects(lines: readonly string[], subjectOf: (line: string) => string | undefined): Subjects {
  const found: Subjects = new Map();
  for (const line of lines) {
    const subject = subjectOf(line);
    if (subject !== undefined && !found.has(subject)) found.set(subject, line.trim().replace(/\s+/g, " "));
  }
  return found;
}

/** Classes, methods with their descriptors, and fields without. */
export function jdeprscan(jar: string): Subjects {
  return subjects(run("jdeprscan", "--for-removal", jar), (line) => {
    if (!line.includes("(forRemoval=true)")) return undefined;
    const [, owner, name, descriptor] = /(\S+?)(?:::([^\s(]+)(\S*))? +\(forRemoval=true\)/.exec(line) ?? [];
    if (owner === undefined) throw new Error(`jdeprscan printed a line of unknown shape: ${line}`);
    const className = owner.replace(/^\[+L(.*);$/, "$1");
    return name === undefined ? className : `${className}.${name}${descriptor ? `:${descriptor}` : ""}`;
  });
}

/** Classes. */
export function jdeps(jar: string): Subjects {
  // jdeps refuses a module whose dependencies are absent, so it gets a copy that is no module.
  const scratch = mkdtempSync(join(tmpdir(), "classlens-crosscheck-"));
  try {
    const copy = join(scratch, "plain.jar");
    const entries = unzipSync(readFileSync(jar), { filter: ({ name }) => !name.endsWith("module-info.class") });
    writeFileSync(copy, zipSync(entries, { level: 0 }));
    return subjects(run("jdeps", "--jdk-internals", "--multi-release", String(LAST_RELEASE), copy), (line) =>
      /^\s+\S+\s+-> (\S+)\s+JDK (removed )?internal API/.exec(line)?.[1]?.replaceAll(".", "/"),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
