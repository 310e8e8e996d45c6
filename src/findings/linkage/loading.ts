import { versionedRelease } from "../../archive/entry-names.ts";
import { FIRST_RELEASE } from "../../compat/jdk-api.ts";
import { javaNumber } from "../../compat/releases.ts";
import type { IndexedClass } from "../../index/indexed-class.ts";
import type { Source } from "../../workspace/source.ts";
import type { Indexed } from "../../workspace/workspace.ts";

/** The Java releases on which a class is the one that loads. */
export interface Loading {
  readonly from: number;
  /** The release from which a variant in `META-INF/versions` takes its place, or `Infinity`. */
  readonly until: number;
  /** It is marked as using preview features, so it loads only where they are switched on. */
  readonly isPreview: boolean;
}

/** 0 for the root, undefined for a folder that no class loader reads. */
function folderOf(source: Source, entry: number): number | undefined {
  if (!source.isVersioned(entry)) return 0;
  return source.multiRelease ? versionedRelease(source.name(entry)) : undefined;
}

/** Undefined for a class that is never judged. */
export function loadingOf({ catalog, index }: Indexed, one: IndexedClass): Loading | undefined {
  const source = catalog.source(one.source);
  if (!source || source.exemption(one.entry) === "module-info" || catalog.fileOf(source).link?.excerpt)
    return undefined;
  const folder = folderOf(source, one.entry);
  // Only the JDK itself may define a class in `java.*`.
  if (folder === undefined || source.className(one.entry).startsWith("java/")) return undefined;
  let until = Infinity;
  for (const copy of source.multiRelease ? index.named(one.name) : []) {
    const other = copy.source === one.source ? (folderOf(source, copy.entry) ?? 0) : 0;
    // Java 8 reads only the root, even beside `versions/8`.
    if (other > folder) until = Math.min(until, Math.max(other, FIRST_RELEASE + 1));
  }
  return { from: Math.max(javaNumber(source.major(one.entry)), folder), until, isPreview: source.isPreview(one.entry) };
}

export function loadsOn({ from, until }: Loading, java: number | undefined): boolean {
  return java === undefined || (from <= java && java < until);
}

/** The release that a class claims to run on. The history starts at Java 8. */
export function ownRelease({ from }: Loading): number {
  return Math.max(from, FIRST_RELEASE);
}
