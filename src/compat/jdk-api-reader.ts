import { strFromU8, strToU8 } from "fflate";
import { inflate } from "../archive/inflate.ts";
import {
  earliest,
  latest,
  only,
  removalOf,
  splitName,
  type PackageGroup,
  type Releases,
  type StoredClass,
  type StoredMember,
  type StoredSpans,
} from "./jdk-api-format.ts";
import type { JdkApi, JdkClass, JdkMember, JdkPackage, Lifetime } from "./jdk-api.ts";

type Lookup = (className: string) => StoredClass | undefined;

/** What a reference resolves to, gathered over all releases. */
interface Resolution {
  owner: string;
  member: StoredMember;
  readonly spans: StoredSpans;
}

/** The insides of the Java EE and CORBA modules (JEP 320), whose packages JDK 25 no longer lists anywhere. */
const REMOVED_TREES = /^com\/sun\/((xml|istack|tools)\/internal|(tools\/)?corba\/se|org\/omg)(\/|$)/;
const REMOVED_INTERNAL: JdkPackage = { kind: "removed-internal", module: undefined, removedIn: 11 };

/** Several times what the largest package unpacks to. */
const PACKAGE_BYTES = 2 ** 21;

function lifetime([releases, forRemoval, preview]: StoredSpans): Lifetime {
  // A deprecation that was taken back no longer counts.
  const isDeprecated = (forRemoval & only(latest(releases))) !== 0;
  return {
    releases,
    since: earliest(releases),
    removedIn: removalOf(releases),
    deprecatedForRemovalSince: isDeprecated ? earliest(forRemoval) : undefined,
    preview,
  };
}

/** JVMS 5.4.3.2 to 5.4.3.4, for all releases at once: in each, the first declaration found wins. */
function resolve(lookup: Lookup, className: string, name: string): JdkMember[] {
  const found = new Map<string, Resolution>();
  const visit = (owner: string, within: Releases): void => {
    const stored = within === 0 ? undefined : lookup(owner);
    if (!stored) return;
    const [, isInterface, , supertypes, members] = stored;
    for (const member of members) {
      if (member[0] !== name) continue;
      const [, descriptor, kind, [releases, forRemoval, preview]] = member;
      // An interface's static methods are not inherited.
      if (isInterface && kind === "static" && descriptor.startsWith("(") && owner !== className) continue;
      const resolution = found.get(descriptor) ?? { owner, member, spans: [0, 0, 0] };
      const added = releases & within & ~resolution.spans[0];
      if (added === 0) continue;
      // Of two disjoint sets, the larger number holds the later release.
      if (added > resolution.spans[0]) Object.assign(resolution, { owner, member });
      resolution.spans[0] |= added;
      resolution.spans[1] |= added & forRemoval;
      resolution.spans[2] |= added & preview;
      found.set(descriptor, resolution);
    }
    if (name !== "<init>") for (const [supertype, releases] of supertypes) visit(supertype, within & releases);
  };
  visit(className, ~0);
  return Array.from(found, ([descriptor, { owner, member, spans }]) => ({
    ...lifetime(spans),
    owner,
    name,
    descriptor,
    isStatic: member[2] === "static",
  }));
}

function remembered<Value>(compute: (key: string) => Value | undefined): (key: string) => Value | undefined {
  // Misses are not kept: names from a file would fill the map without bound.
  const known = new Map<string, Value>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    if (value !== undefined) known.set(key, value);
    return value;
  };
}

function classOf(
  lookup: Lookup,
  className: string,
  [, isInterface, spans, supertypes, members]: StoredClass,
): JdkClass {
  const polymorphic = new Set(members.filter(([, , kind]) => kind === "polymorphic").map(([name]) => name));
  const named = remembered((name) => {
    const resolved = resolve(lookup, className, name);
    return resolved.length > 0 ? resolved : undefined;
  });
  return {
    ...lifetime(spans),
    name: className,
    isInterface,
    supertypes: supertypes.map(([name, releases]) => ({ name, releases })),
    member: (name, descriptor) =>
      polymorphic.has(name) && descriptor.startsWith("(")
        ? named(name)?.[0]
        : named(name)?.find((member) => member.descriptor === descriptor),
    membersNamed: (name) => named(name) ?? [],
  };
}

export function readHistory(groups: readonly PackageGroup[]): JdkApi {
  const packages = new Map<string, JdkPackage>();
  const packed = new Map<string, string>();
  for (const { kind, module, removedIn, packages: members } of groups) {
    for (const [name, classes] of members) {
      packages.set(name, { kind, module, removedIn });
      if (classes !== undefined) packed.set(name, classes);
    }
  }
  const classesIn = remembered((packageName) => {
    const text = packed.get(packageName);
    if (text === undefined) return undefined;
    const classes: StoredClass[] = JSON.parse(strFromU8(inflate(strToU8(atob(text), true), PACKAGE_BYTES)));
    return new Map(classes.map((stored) => [stored[0], stored]));
  });
  const lookup: Lookup = (className) => {
    const [packageName, simpleName] = splitName(className);
    return classesIn(packageName)?.get(simpleName);
  };
  return {
    packageNamed: (name) => packages.get(name) ?? (REMOVED_TREES.test(name) ? REMOVED_INTERNAL : undefined),
    classNamed: remembered((name) => {
      // An internal package is stored only as far as API classes inherit from it.
      const kind = packages.get(splitName(name)[0])?.kind;
      const stored = kind === "exported" || kind === "unsupported" ? lookup(name) : undefined;
      return stored && classOf(lookup, name, stored);
    }),
  };
}
