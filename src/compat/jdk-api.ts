/** What the JDK offered in each release: see docs/api-history.md. */
import { earliest, only, type PackageKind, type Releases } from "./jdk-api-format.ts";
import { readHistory } from "./jdk-api-reader.ts";

export { FIRST_RELEASE, LAST_RELEASE, type Releases } from "./jdk-api-format.ts";

/** The releases in which a class or member exists. */
export interface Lifetime {
  readonly releases: Releases;
  /** The first release that has it, as a preview or not; `FIRST_RELEASE` for anything older. */
  readonly since: number;
  /** The release after the last one that has it; undefined if `LAST_RELEASE` has it. */
  readonly removedIn: number | undefined;
  readonly deprecatedForRemovalSince: number | undefined;
  /** The releases in which it is a preview API. */
  readonly preview: Releases;
}

/** A public or protected field or method. A field's descriptor is the one without parentheses. */
export interface JdkMember extends Lifetime {
  /** The class that declares it, in the last release that has it. */
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
  readonly isStatic: boolean;
}

export interface JdkClass extends Lifetime {
  readonly name: string;
  readonly isInterface: boolean;
  /** The direct supertypes, each with the releases in which it is one. */
  readonly supertypes: readonly { readonly name: string; readonly releases: Releases }[];
  /**
   * Resolves a reference as the JVM does, in each release: through supertypes (so an override added later is not
   * new), and with any descriptor for a signature-polymorphic method. Undefined if no release has it.
   */
  member(name: string, descriptor: string): JdkMember | undefined;
  /** Every member of this name, inherited ones too. */
  membersNamed(name: string): readonly JdkMember[];
}

export interface JdkPackage {
  /**
   * - `exported`: supported API, now or until `removedIn`.
   * - `unsupported`: exported by jdk.unsupported, so it needs no flag. What Java 8 had of it is only partly known.
   * - `internal`: in `LAST_RELEASE`, but needs `--add-exports`. Its classes are not in the history.
   * - `removed-internal`: never API, and no longer in the JDK.
   */
  readonly kind: PackageKind;
  /** The last module that held it; undefined for `removed-internal`. */
  readonly module: string | undefined;
  /** For a package that has left the JDK, where the release is known. */
  readonly removedIn: number | undefined;
}

export interface JdkApi {
  /** By internal name, as in `java/util/Map$Entry`. Knows the classes of exported and unsupported packages. */
  classNamed(name: string): JdkClass | undefined;
  /** By internal name, as in `java/util`. */
  packageNamed(name: string): JdkPackage | undefined;
}

/** Releases outside the history count as the nearest one in it. */
export function hasRelease(releases: Releases, release: number): boolean {
  return (releases & only(release)) !== 0;
}

/** The first release in which it is no preview, if the history reaches one. */
export function finalSince({ releases, preview }: Lifetime): number | undefined {
  const final = releases & ~preview;
  return final === 0 ? undefined : earliest(final);
}

let loaded: JdkApi | undefined;

export async function loadJdkApi(): Promise<JdkApi> {
  const { PACKAGE_GROUPS } = await import("./jdk-api-data.ts");
  return (loaded ??= readHistory(PACKAGE_GROUPS));
}
