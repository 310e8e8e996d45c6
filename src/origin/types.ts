import type { RunTarget } from "../links/address.ts";

export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  readonly version: string;
  readonly classifier?: string;
}

/** Where an archive, or a folder of classes, came from. */
export interface Origin {
  readonly maven?: Coordinates & { readonly from: "pom.properties" | "Gradle cache" | "Maven repository" };
  /** The other artifacts whose `pom.properties` it holds, as a shaded jar does. */
  readonly bundled: readonly Coordinates[];
  readonly jdk?: { readonly version: string; readonly from: "Build-Jdk-Spec" | "Build-Jdk" | "Created-By" };
  readonly module?: { readonly name: string; readonly from: "module-info" | "Automatic-Module-Name" };
  /** Signature files that have a signature block beside them. Nothing is verified. */
  readonly signatures: readonly string[];
}

/** One of the places that can choose the JVM that Gradle runs on. */
export interface JvmSetting {
  readonly key: string;
  readonly value: string;
  readonly file: string;
  readonly place: "daemon criteria" | "user home" | "project" | "installation";
  readonly java?: number;
  /** Why Gradle passes it over. */
  readonly ignored?: string;
}

export interface BuildSettings {
  /** The project that is described, and any others that are open. */
  readonly project?: string;
  readonly otherProjects: readonly string[];
  readonly userHome?: string;
  readonly wrapper?: { readonly version?: string; readonly file: string };
  /** In order of precedence. The first that is not ignored chooses. */
  readonly jvmSettings: readonly JvmSetting[];
  /** The other JVM keys that are in effect, with secrets masked. */
  readonly options: readonly { readonly key: string; readonly value: string; readonly file: string }[];
  /** Paths, in the order in which Gradle runs them. */
  readonly initScripts: readonly string[];
  readonly problems: readonly string[];
  /** Opened files with a `gradle.properties` inside an archive, where it cannot be filtered. They are not stored. */
  readonly unkept: readonly { readonly fileId: number; readonly name: string }[];
  readonly preset: RunTarget;
}
