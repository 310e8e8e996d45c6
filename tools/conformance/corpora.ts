import { unzipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { KOTLIN, kotlinHome } from "../inputs.ts";
import { jdkHome, jdkTool } from "../jdk.ts";
import type { Corpus, Sample } from "./check.ts";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const SYSTEM_JARS = "/usr/share/java";
const OLDER_KOTLIN = ["1.1.51", "1.2.71", "1.3.72", "1.6.21", "1.9.25", "2.2.21"];
const QUICK_OLDER_KOTLIN = ["1.1.51", "1.3.72", "1.9.25"];

/** Jars or folders whose counts are reported together. They are fetched or unpacked when their turn comes. */
export interface Group {
  readonly name: string;
  readonly paths: () => readonly string[];
}

/** The classes of JDK 25's runtime image, unpacked once. */
function jdkClasses(): string {
  const release = createHash("sha256").update(readFileSync(join(jdkHome(25), "release")));
  const folder = join(ROOT, ".cache/inputs", `jdk-${release.digest("hex").slice(0, 12)}`);
  if (existsSync(folder)) return folder;
  const partial = `${folder}.${process.pid}`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  execFileSync(jdkTool(25, "jimage"), ["extract", "--dir", partial, join(jdkHome(25), "lib/modules")]);
  renameSync(partial, folder);
  return folder;
}

function kotlinJars(version: string, ...names: string[]): string[] {
  return names.map((name) => join(kotlinHome(version), "lib", `${name}.jar`));
}

function systemJars(): string[] {
  const names = existsSync(SYSTEM_JARS) ? readdirSync(SYSTEM_JARS, { recursive: true, encoding: "utf8" }) : [];
  const jars = names.filter((name) => name.endsWith(".jar")).map((name) => join(SYSTEM_JARS, name));
  return [...new Set(jars.filter(existsSync).map((jar) => realpathSync(jar)))].toSorted();
}

function fixtures(): string[] {
  const jars = ["classes/java", "classes/generated", "classes/kotlin", "javap/odd", "samples/edges", "samples/shop"];
  return jars.map((jar) => join(ROOT, "fixtures", `${jar}.jar`));
}

export function defaultGroups(quick: boolean): Group[] {
  const older = quick ? QUICK_OLDER_KOTLIN : OLDER_KOTLIN;
  return [
    { name: "fixtures", paths: fixtures },
    { name: "kotlin-stdlib", paths: () => kotlinJars(KOTLIN, "kotlin-stdlib") },
    {
      name: "older-kotlin",
      paths: () => older.flatMap((version) => kotlinJars(version, "kotlin-stdlib", "kotlin-reflect")),
    },
    { name: "system-jars", paths: systemJars },
    { name: "jdk", paths: () => [jdkClasses()] },
    { name: "kotlin-compiler", paths: () => kotlinJars(KOTLIN, "kotlin-compiler") },
  ];
}

/** The entries of a jar or folder whose names end so. */
export function samplesAt(path: string, suffix: string): Sample[] {
  const isWanted = (name: string): boolean => name.endsWith(suffix);
  if (statSync(path).isDirectory()) {
    const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter(isWanted).toSorted();
    return names.map((name) => ({ entry: name.replaceAll(sep, "/"), bytes: readFileSync(join(path, name)) }));
  }
  const entries = unzipSync(readFileSync(path), { filter: ({ name }) => isWanted(name) });
  return Object.entries(entries).map(([entry, bytes]) => ({ entry, bytes }));
}

/** With `every` above 1, only each so-manyth class. */
export function loadCorpus(path: string, every: number): Corpus {
  const samples = samplesAt(path, ".class").filter((_, at) => at % every === 0);
  const hash = createHash("sha256");
  for (const { entry, bytes } of samples) hash.update(`${entry}\0${bytes.length}\0`).update(bytes);
  const kotlin = /kotlin-compiler-([^/\\]+)/.exec(path)?.[1];
  const name = kotlin ? `${basename(path)} ${kotlin}` : basename(path);
  return { name, path, samples, fingerprint: hash.digest("hex").slice(0, 24) };
}
