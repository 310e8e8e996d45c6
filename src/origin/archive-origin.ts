import { versionedRelease } from "../archive/entry-names.ts";
import { LIMITS } from "../archive/limits.ts";
import { isManifest, mainAttributes } from "../archive/manifest.ts";
import { parseProperties } from "../archive/properties.ts";
import { findAttribute, parseClass } from "../classfile/index.ts";
import type { Source } from "../workspace/source.ts";
import { readWhole } from "../workspace/store.ts";
import { coordinatesOf } from "./coordinates.ts";
import type { Coordinates, Origin } from "./types.ts";

const POM = /^META-INF\/maven\/.+\/pom\.properties$/;
const MODULE_INFO = /^(classes\/|META-INF\/versions\/\d+\/)?module-info\.class$/;
const SIGNATURE = /^META-INF\/[^/]+\.(SF|RSA|DSA|EC)$/i;
const MAX_POMS = 2000;

/** An entry that cannot be read tells nothing. Opening it in the tree gives the cause. */
async function bytesAt({ store }: Source, index: number | undefined, limit: number): Promise<Uint8Array> {
  const read = index === undefined ? undefined : await readWhole(store, index, limit, "text").catch(() => undefined);
  return read && !read.damage ? read.bytes : new Uint8Array();
}

async function pomsOf(source: Source, positions: readonly number[]): Promise<Coordinates[]> {
  const poms = new Map<string, Coordinates>();
  for (const index of positions.slice(0, MAX_POMS)) {
    const pom = parseProperties(await bytesAt(source, index, LIMITS.textBytes));
    const [group, artifact, version] = ["groupId", "artifactId", "version"].map((key) => pom.get(key)?.trim());
    if (group && artifact && version) poms.set(`${group}:${artifact}:${version}`, { group, artifact, version });
  }
  return [...poms.values()];
}

function jdkOf(manifest: ReadonlyMap<string, string>): Origin["jdk"] {
  for (const from of ["Build-Jdk-Spec", "Build-Jdk", "Created-By"] as const) {
    const version = manifest.get(from.toLowerCase())?.trim() ?? "";
    // Created-By names a JDK only when it starts with a version: Maven puts its own name there.
    if (/^\d/.test(version)) return { version, from };
  }
  return undefined;
}

function declaredModule(bytes: Uint8Array): string | undefined {
  try {
    const { attributes, pool } = parseClass(bytes);
    const module = findAttribute(attributes, "Module");
    return module && pool.tryModuleName(module.moduleNameIndex);
  } catch {
    // The scan reports the class.
    return undefined;
  }
}

/** The newest descriptor that a JVM would load. */
function descriptorAmong(source: Source, positions: readonly number[]): number | undefined {
  const release = (index: number): number => versionedRelease(source.name(index)) ?? 0;
  return positions
    .filter((index) => !source.isVersioned(index) || (source.multiRelease && release(index) > 0))
    .toSorted((a, b) => release(b) - release(a))[0];
}

const stem = (name: string): string => name.slice(0, name.lastIndexOf(".")).toUpperCase();

function signaturesAmong(names: readonly string[]): string[] {
  const blocks = new Set(names.filter((name) => !/\.SF$/i.test(name)).map(stem));
  return names.filter((name) => /\.SF$/i.test(name) && blocks.has(stem(name)));
}

export async function readOrigin(source: Source): Promise<Origin> {
  const candidates: number[] = [];
  source.names.forEach((name, index) => {
    if (/^META-INF\//i.test(name) || name.endsWith("module-info.class")) candidates.push(index);
  });
  const matching = (pattern: RegExp): number[] => candidates.filter((index) => pattern.test(source.name(index)));
  const manifestAt = candidates.findLast((index) => isManifest(source.name(index)));
  const [manifestBytes, descriptor, poms] = await Promise.all([
    bytesAt(source, manifestAt, LIMITS.manifestBytes),
    bytesAt(source, descriptorAmong(source, matching(MODULE_INFO)), LIMITS.classBytes),
    pomsOf(source, matching(POM)),
  ]);
  const manifest = mainAttributes(manifestBytes) ?? new Map<string, string>();
  const declared = descriptor.length > 0 ? declaredModule(descriptor) : undefined;
  const name = declared ?? manifest.get("automatic-module-name")?.trim();
  const classNames = (): string[] =>
    Array.from(source.classes, (index) => source.name(index)).filter((entry) => !MODULE_INFO.test(entry));
  return {
    ...coordinatesOf({ path: source.origin.path, poms, manifest, classNames }),
    jdk: jdkOf(manifest),
    module: name ? { name, from: declared ? "module-info" : "Automatic-Module-Name" } : undefined,
    signatures: signaturesAmong(matching(SIGNATURE).map((index) => source.name(index))),
  };
}
