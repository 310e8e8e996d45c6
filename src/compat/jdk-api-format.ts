/** How `jdk-api-data.ts` stores the history. tools/api-history writes it and `jdk-api-reader.ts` reads it. */

export const FIRST_RELEASE = 8;
export const LAST_RELEASE = 25;

/** A set of Java releases: bit `release - FIRST_RELEASE`. Combine sets with `&` and `|`. */
export type Releases = number;

export type PackageKind = "exported" | "unsupported" | "internal" | "removed-internal";

export type StoredSpans = [releases: Releases, forRemoval: Releases, preview: Releases];

/** `polymorphic` is a signature-polymorphic instance method (JVMS 2.9.3). */
export type MemberKind = "instance" | "static" | "polymorphic";

export type StoredMember = [name: string, descriptor: string, kind: MemberKind, spans: StoredSpans];

export type StoredClass = [
  simpleName: string,
  isInterface: boolean,
  spans: StoredSpans,
  /** Superclasses come first, as they do in resolution. */
  supertypes: [name: string, releases: Releases][],
  members: StoredMember[],
];

/** Packages that share their facts. */
export interface PackageGroup {
  readonly kind: PackageKind;
  readonly module?: string;
  readonly removedIn?: number;
  /** `classes` is `StoredClass[]` as JSON, deflated, in Base64: a package costs nothing until it is asked for. */
  readonly packages: readonly (readonly [name: string, classes?: string])[];
}

/** The set of one release. Releases outside the history count as the nearest one in it. */
export function only(release: number): Releases {
  return 1 << (Math.min(Math.max(release, FIRST_RELEASE), LAST_RELEASE) - FIRST_RELEASE);
}

export function earliest(releases: Releases): number {
  return latest(releases & -releases);
}

export function latest(releases: Releases): number {
  return FIRST_RELEASE + 31 - Math.clz32(releases);
}

/** The release after the last of these, if the history reaches it. */
export function removalOf(releases: Releases): number | undefined {
  return latest(releases) < LAST_RELEASE ? latest(releases) + 1 : undefined;
}

export function splitName(className: string): [packageName: string, simpleName: string] {
  const slash = className.lastIndexOf("/");
  return [className.slice(0, Math.max(slash, 0)), className.slice(slash + 1)];
}
