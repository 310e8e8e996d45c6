/** From runs of the compilers and from Kotlin's manual. Each look-up gives undefined, for "unknown", past its table. */
import { rowFor, type Version } from "./version.ts";

interface Compiler {
  readonly from: string;
  /** Its own language level. */
  readonly level: string;
  /** The highest language level whose metadata it accepts. */
  readonly reads: string;
  /** Its highest `-jvm-target`. */
  readonly jvmTarget: number;
}

const LAST_COMPILER = "2.5";

const COMPILERS: readonly Compiler[] = [
  { from: "1.3.30", level: "1.3", reads: "1.4", jvmTarget: 12 },
  { from: "1.3.70", level: "1.3", reads: "1.4", jvmTarget: 13 },
  { from: "1.4.0", level: "1.4", reads: "1.5", jvmTarget: 15 },
  { from: "1.5.0", level: "1.5", reads: "1.6", jvmTarget: 16 },
  { from: "1.6.0", level: "1.6", reads: "1.7", jvmTarget: 17 },
  { from: "1.6.20", level: "1.6", reads: "1.7", jvmTarget: 18 },
  { from: "1.7.0", level: "1.7", reads: "1.8", jvmTarget: 18 },
  { from: "1.8.0", level: "1.8", reads: "1.9", jvmTarget: 19 },
  { from: "1.8.20", level: "1.8", reads: "2.0", jvmTarget: 19 },
  { from: "1.9.0", level: "1.9", reads: "2.0", jvmTarget: 20 },
  { from: "1.9.20", level: "1.9", reads: "2.0", jvmTarget: 21 },
  { from: "2.0.0", level: "2.0", reads: "2.1", jvmTarget: 22 },
  { from: "2.1.0", level: "2.1", reads: "2.2", jvmTarget: 23 },
  { from: "2.2.0", level: "2.2", reads: "2.3", jvmTarget: 24 },
  { from: "2.3.0", level: "2.3", reads: "2.4", jvmTarget: 25 },
  { from: "2.4.0", level: "2.4", reads: "2.5", jvmTarget: 26 },
  { from: "2.5.0", level: "2.5", reads: "2.6", jvmTarget: 27 },
];

/** Lowest and highest. */
export type Range = readonly [string, string];

interface Plugin {
  readonly from: string;
  readonly gradle: Range;
  readonly agp: Range;
}

export const LAST_PLUGIN = "2.4";

/** What each Kotlin Gradle plugin fully supports. Newer versions are allowed, with possible warnings. */
const PLUGINS: readonly Plugin[] = [
  { from: "1.9.20", gradle: ["6.8.3", "8.1.1"], agp: ["4.2.2", "8.1.0"] },
  { from: "2.0.0", gradle: ["6.8.3", "8.5"], agp: ["7.1.3", "8.3.1"] },
  { from: "2.0.20", gradle: ["6.8.3", "8.8"], agp: ["7.1.3", "8.5"] },
  { from: "2.1.0", gradle: ["7.6.3", "8.10"], agp: ["7.3.1", "8.7.2"] },
  { from: "2.1.20", gradle: ["7.6.3", "8.12.1"], agp: ["7.3.1", "8.7.2"] },
  { from: "2.2.0", gradle: ["7.6.3", "8.14"], agp: ["7.3.1", "8.10.0"] },
  { from: "2.2.20", gradle: ["7.6.3", "8.14"], agp: ["7.3.1", "8.11.1"] },
  { from: "2.3.0", gradle: ["7.6.3", "9.0.0"], agp: ["8.2.2", "8.13.0"] },
  { from: "2.3.10", gradle: ["7.6.3", "9.0.0"], agp: ["8.2.2", "9.0.0"] },
  { from: "2.3.20", gradle: ["7.6.3", "9.3.0"], agp: ["8.2.2", "9.0.0"] },
  { from: "2.4.0", gradle: ["7.6.3", "9.5.0"], agp: ["8.5.2", "9.1.0"] },
  { from: "2.4.20", gradle: ["7.6.3", "9.7.0"], agp: ["8.5.2", "9.3.1"] },
];

export function kotlinCompiler(kotlin: Version): Compiler | undefined {
  return rowFor(COMPILERS, LAST_COMPILER, kotlin);
}

export function kotlinPlugin(kotlin: Version): Plugin | undefined {
  return rowFor(PLUGINS, LAST_PLUGIN, kotlin);
}

/** The lowest Kotlin that can write classes for this Java. */
export function lowestKotlinFor(java: number): string | undefined {
  return COMPILERS.find(({ jvmTarget }) => jvmTarget >= java)?.from;
}

/** The language level that a metadata version stands for. A module file of level 2.0 says 1.9.9999. */
export function languageLevelOf([major = 0, minor = 0, patch]: readonly number[]): Version {
  return major === 1 && minor === 9 && patch === 9999 ? [2, 0] : [major, minor];
}
