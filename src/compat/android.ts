/** From the Android Gradle Plugin's release notes. Each look-up gives undefined, for "unknown", past its table. */
import { rowFor, type Version } from "./version.ts";

interface Minimums {
  readonly from: string;
  readonly jdk: number;
  readonly gradle: string;
}

export const LAST_AGP = "9.5";

const MINIMUMS: readonly Minimums[] = [
  { from: "7.0", jdk: 11, gradle: "7.0" },
  { from: "7.1", jdk: 11, gradle: "7.2" },
  { from: "7.2", jdk: 11, gradle: "7.3.3" },
  { from: "7.3", jdk: 11, gradle: "7.4" },
  { from: "7.4", jdk: 11, gradle: "7.5" },
  { from: "8.0", jdk: 17, gradle: "8.0" },
  { from: "8.2", jdk: 17, gradle: "8.2" },
  { from: "8.3", jdk: 17, gradle: "8.4" },
  { from: "8.4", jdk: 17, gradle: "8.6" },
  { from: "8.5", jdk: 17, gradle: "8.7" },
  { from: "8.7", jdk: 17, gradle: "8.9" },
  { from: "8.8", jdk: 17, gradle: "8.10.2" },
  { from: "8.9", jdk: 17, gradle: "8.11.1" },
  { from: "8.11", jdk: 17, gradle: "8.13" },
  { from: "9.0", jdk: 17, gradle: "9.1.0" },
  { from: "9.1", jdk: 17, gradle: "9.3.1" },
  { from: "9.2", jdk: 17, gradle: "9.4.1" },
  { from: "9.3", jdk: 17, gradle: "9.5.0" },
  { from: "9.4", jdk: 17, gradle: "9.6.0" },
];

interface Shrinker {
  /** A Kotlin language level. */
  readonly from: string;
  readonly r8: string;
  /** The first plugin that bundles that R8. For level 2.4 it is inferred from R8's number. */
  readonly agp: string;
}

const LAST_LEVEL = "2.4";

const SHRINKERS: readonly Shrinker[] = [
  { from: "1.3", r8: "2.1.86", agp: "4.1" },
  { from: "1.4", r8: "3.0.76", agp: "7.0" },
  { from: "1.5", r8: "3.0.77", agp: "7.0" },
  { from: "1.6", r8: "3.1.51", agp: "7.1" },
  { from: "1.7", r8: "3.2.47", agp: "7.2" },
  { from: "1.8", r8: "4.0.48", agp: "7.4" },
  { from: "1.9", r8: "8.0.27", agp: "8.0" },
  { from: "2.0", r8: "8.5.10", agp: "8.5" },
  { from: "2.1", r8: "8.6.17", agp: "8.6" },
  { from: "2.2", r8: "8.10.21", agp: "8.10" },
  { from: "2.3", r8: "8.13.19", agp: "8.13.2" },
  { from: "2.4", r8: "9.1.29", agp: "9.1" },
];

export function agpMinimums(agp: Version): Minimums | undefined {
  return rowFor(MINIMUMS, LAST_AGP, agp);
}

/** The lowest R8 that reads Kotlin metadata of this language level. */
export function r8For(level: Version): Shrinker | undefined {
  return rowFor(SHRINKERS, LAST_LEVEL, level);
}
