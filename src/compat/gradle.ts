/** From Gradle's compatibility matrix. Each look-up gives undefined, for "unknown", past the ends of its table. */
import { isBelow, isPastLine, parseVersion, rowFor, type Version } from "./version.ts";

export const LAST_GRADLE = "9.9.0";

/** The first Gradle that runs on each Java, and the first that takes it as a toolchain. */
const JAVA_SUPPORT: readonly { readonly java: number; readonly runs: string; readonly toolchain?: string }[] = [
  { java: 8, runs: "2.0" },
  { java: 9, runs: "4.3" },
  { java: 10, runs: "4.7" },
  { java: 11, runs: "5.0" },
  { java: 12, runs: "5.4" },
  { java: 13, runs: "6.0" },
  { java: 14, runs: "6.3" },
  { java: 15, runs: "6.7", toolchain: "6.7" },
  { java: 16, runs: "7.0", toolchain: "7.0" },
  { java: 17, runs: "7.3", toolchain: "7.3" },
  { java: 18, runs: "7.5", toolchain: "7.5" },
  { java: 19, runs: "7.6", toolchain: "7.6" },
  { java: 20, runs: "8.3", toolchain: "8.1" },
  { java: 21, runs: "8.5", toolchain: "8.4" },
  { java: 22, runs: "8.8", toolchain: "8.7" },
  { java: 23, runs: "8.10", toolchain: "8.10" },
  { java: 24, runs: "8.14", toolchain: "8.14" },
  { java: 25, runs: "9.1.0", toolchain: "9.1.0" },
  { java: 26, runs: "9.4.0", toolchain: "9.4.0" },
  { java: 27, runs: "9.8.0", toolchain: "9.8.0" },
];

/** The Kotlin that compiles build scripts, which is not the project's Kotlin plugin. */
const EMBEDDED_KOTLIN: readonly { readonly from: string; readonly kotlin: string }[] = [
  { from: "5.0", kotlin: "1.3.10" },
  { from: "5.1", kotlin: "1.3.11" },
  { from: "5.2", kotlin: "1.3.20" },
  { from: "5.3", kotlin: "1.3.21" },
  { from: "5.5", kotlin: "1.3.31" },
  { from: "5.6", kotlin: "1.3.41" },
  { from: "6.0", kotlin: "1.3.50" },
  { from: "6.1", kotlin: "1.3.61" },
  { from: "6.3", kotlin: "1.3.70" },
  { from: "6.4", kotlin: "1.3.71" },
  { from: "6.5", kotlin: "1.3.72" },
  { from: "6.8", kotlin: "1.4.20" },
  { from: "7.0", kotlin: "1.4.31" },
  { from: "7.2", kotlin: "1.5.21" },
  { from: "7.3", kotlin: "1.5.31" },
  { from: "7.5", kotlin: "1.6.21" },
  { from: "7.6", kotlin: "1.7.10" },
  { from: "8.0", kotlin: "1.8.10" },
  { from: "8.2", kotlin: "1.8.20" },
  { from: "8.3", kotlin: "1.9.0" },
  { from: "8.4", kotlin: "1.9.10" },
  { from: "8.5", kotlin: "1.9.20" },
  { from: "8.7", kotlin: "1.9.22" },
  { from: "8.9", kotlin: "1.9.23" },
  { from: "8.10", kotlin: "1.9.24" },
  { from: "8.11", kotlin: "2.0.20" },
  { from: "8.12", kotlin: "2.0.21" },
  { from: "9.0.0", kotlin: "2.2.0" },
  { from: "9.2.0", kotlin: "2.2.20" },
  { from: "9.3.0", kotlin: "2.2.21" },
  { from: "9.4.0", kotlin: "2.3.0" },
  { from: "9.5.0", kotlin: "2.3.20" },
  { from: "9.6.0", kotlin: "2.3.21" },
  { from: "9.7.0", kotlin: "2.4.0" },
  { from: "9.8.0", kotlin: "2.4.10" },
  { from: "9.9.0", kotlin: "2.4.21" },
];

/** Gradle's "8.10" is one release, 8.10.0, where Kotlin's "2.1" is a line. */
export function parseGradle(text: string | undefined): Version | undefined {
  const version = parseVersion(text);
  return version?.length === 2 && !/\.x/i.test(text ?? "") ? [...version, 0] : version;
}

/** The lowest Gradle that runs on this Java. */
export function lowestGradleFor(java: number): string | undefined {
  return JAVA_SUPPORT.find((row) => row.java === java)?.runs;
}

/** The lowest Gradle that can compile and test with this Java while it runs on another. Toolchains came in 6.7. */
export function lowestGradleForToolchain(java: number): string | undefined {
  const row = JAVA_SUPPORT.find((one) => one.java === java);
  return row && (row.toolchain ?? "6.7");
}

/** The Javas that this Gradle runs on. Before Gradle 5 the lowest is below 8, where the table ends. */
export function javaRangeOf(gradle: Version): { readonly lowest?: number; readonly highest: number } | undefined {
  const highest = JAVA_SUPPORT.findLast(({ runs }) => !isBelow(gradle, runs))?.java;
  if (highest === undefined || isPastLine(gradle, LAST_GRADLE)) return undefined;
  if (isBelow(gradle, "5.0")) return { highest };
  return { lowest: isBelow(gradle, "9.0") ? 8 : 17, highest };
}

export function embeddedKotlinOf(gradle: Version): string | undefined {
  return rowFor(EMBEDDED_KOTLIN, LAST_GRADLE, gradle)?.kotlin;
}
