/** Runs the command-line snippets of the fixes, as they are shown, on small programs. Needs the API history's JDK and a POSIX shell. */
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { adviceFor } from "../src/compat/advice/index.ts";
import type { FindingFacts, FindingKind } from "../src/compat/finding.ts";
import { LAST_RELEASE } from "../src/compat/jdk-api-format.ts";
import { kotlinHome } from "./inputs.ts";
import { jdkHome } from "./jdk.ts";

const cwd = mkdtempSync(join(tmpdir(), "classlens-snippets-"));
const JAVA_HOME = jdkHome(LAST_RELEASE);
const PATH = [join(JAVA_HOME, "bin"), join(kotlinHome(), "bin"), process.env.PATH].join(delimiter);

function shell(script: string): string {
  return execSync(`set -e\n${script}`, {
    cwd,
    env: { ...process.env, JAVA_HOME, PATH },
    encoding: "utf8",
    stdio: "pipe",
  });
}

function run(kind: FindingKind, start: string, facts: FindingFacts = {}): string {
  const { snippets } = adviceFor(kind, { subject: "Main", facts }, { java: 11 });
  const snippet = snippets.find(({ tool, code }) => tool === "Command line" && code.startsWith(start));
  assert(snippet, `${kind} has no snippet that starts with ${start}.`);
  console.log(snippet.code);
  return shell(snippet.code);
}

function program(body: string): void {
  writeFileSync(join(cwd, "Main.java"), `public class Main { public static void main(String[] a) { ${body} } }`);
}

const majorOf = (name: string): number => readFileSync(join(cwd, "out", name)).readUInt16BE(6);
const pack = (): string => shell("jar --create --file app.jar -C out . && cp app.jar lib");

try {
  mkdirSync(join(cwd, "lib"));
  program('Object o = 1; if (o instanceof int i) System.out.print("preview");');
  assert.equal(run("preview", "javac", { release: LAST_RELEASE }), "preview");

  program("System.out.print(jdk.internal.misc.VM.isBooted());");
  assert.equal(run("internal-api", "javac", { addExports: "java.base/jdk.internal.misc" }), "true");
  pack();
  assert.match(run("internal-api", "jdeps"), /jdk\.internal\.misc\.VM/);

  program('System.runFinalization(); System.out.print("ran");');
  run("class-too-new", "javac", { release: 21 });
  assert.equal(majorOf("Main.class"), 55);
  pack();
  assert.match(run("deprecated-for-removal", "jdeprscan"), /runFinalization/);
  assert.match(run("duplicate-class", "grep"), /app\.jar/);
  assert.equal(run("missing-class", "java"), "ran");
  run("versioned-never-loads", "echo");
  assert.match(shell("jar --extract --file app.jar META-INF && cat META-INF/MANIFEST.MF"), /Multi-Release: true/);
  run("versioned-too-new", "jar");
  assert.equal(run("multi-release-variant", "java"), "ran");

  writeFileSync(join(cwd, "Main.kt"), "fun main() {}");
  run("class-too-new", "kotlinc", { release: 21 });
  assert.equal(majorOf("MainKt.class"), 55);
  shell("cp app.jar library.jar && rm out/MainKt.class");
  run("kotlin-metadata", "kotlinc");
  assert.equal(majorOf("MainKt.class"), 52);
} finally {
  rmSync(cwd, { recursive: true });
}
