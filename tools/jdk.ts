import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

const SUFFIX = process.platform === "win32" ? ".exe" : "";

function children(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder).map((name) => join(folder, name));
}

function candidates(): string[] {
  const javaHome = process.env.JAVA_HOME;
  const programFiles = process.env.PROGRAMFILES;
  const parents = [
    ...(javaHome && existsSync(javaHome) ? [dirname(realpathSync(javaHome))] : []),
    "/usr/lib/jvm",
    "/usr/java",
    "/opt/java",
    "/Library/Java/JavaVirtualMachines",
    ...["Library/Java/JavaVirtualMachines", ".sdkman/candidates/java", ".jdks", ".gradle/jdks"].map((folder) =>
      join(homedir(), folder),
    ),
    ...(programFiles ? ["Java", "Eclipse Adoptium", "Microsoft", "Zulu"].map((name) => join(programFiles, name)) : []),
  ];
  const installed = parents.flatMap(children).flatMap((home) => [home, join(home, "Contents/Home")]);
  return javaHome ? [javaHome, ...installed] : installed;
}

/** The feature release of the JDK in a folder; undefined for a bare runtime or anything else. */
function releaseOf(home: string): number | undefined {
  const file = join(home, "release");
  if (!existsSync(file) || !existsSync(join(home, "bin", `javac${SUFFIX}`))) return undefined;
  // Up to Java 8 the version reads 1.8.0.
  const version = /^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(readFileSync(file, "utf8"));
  return version ? Number(version[1]) : undefined;
}

/** The home folder of a JDK of this release: `JDK25_HOME` (for 25), `JAVA_HOME`, its siblings, the usual folders. */
export function jdkHome(release: number): string {
  const setting = `JDK${release}_HOME`;
  const chosen = process.env[setting];
  const home = (chosen ? [chosen] : candidates()).find((folder) => releaseOf(folder) === release);
  if (home !== undefined) return home;
  throw new Error(
    chosen
      ? `${setting} is ${chosen}, which is not a JDK ${release}.`
      : `No JDK ${release} found. Install one, or set ${setting} to its folder.`,
  );
}

/** The path of a command such as `javap` in a JDK of this release. */
export function jdkTool(release: number, name: string): string {
  return join(jdkHome(release), "bin", name + SUFFIX);
}
