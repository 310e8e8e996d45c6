/** What is learnt of a source as it is opened, ahead of the scan. */
import type { Bytes } from "../archive/bytes.ts";
import { DEX_ADVICE } from "../archive/describe.ts";
import { isArchiveName } from "../archive/entry-names.ts";
import { LIMITS } from "../archive/limits.ts";
import { isManifest, isMultiRelease } from "../archive/manifest.ts";
import { causeOf, tooLarge } from "../archive/refusal.ts";
import { zipEntry, type ZipDirectory } from "../archive/zip-directory.ts";
import { entryDefect, unpackStart, type Unpacked } from "../archive/zip-entry.ts";
import { POOL_START } from "../classfile/pool-index.ts";
import { versionOf } from "./scan-batch.ts";
import type { Source } from "./source.ts";
import { readWhole, sizeAt } from "./store.ts";

/** Problems that show without reading any entry. A class that has one is not scanned. */
export function noteDefects(source: Source): void {
  const { store } = source;
  source.names.forEach((name, index) => {
    const defect = store.kind === "zip" && !name.endsWith("/") ? entryDefect(zipEntry(store.zip, index)) : undefined;
    if (!source.isClass(index)) {
      if (defect) source.problems.set(index, defect);
    } else if (defect) source.record(index, { problem: defect });
    else if (sizeAt(store, index) > LIMITS.classBytes) {
      source.record(index, { problem: tooLarge(LIMITS.classBytes, "a class").message });
    }
  });
  const dex = source.classes.length === 0 ? source.names.findIndex((name) => name.endsWith(".dex")) : -1;
  if (dex >= 0) source.problems.set(dex, `is Android DEX bytecode, so there are no class files to show. ${DEX_ADVICE}`);
}

/** The first tier of the scan, for an archive whose content is at hand. */
export function noteVersions(source: Source, zip: ZipDirectory, content: Bytes): void {
  for (const index of source.unscanned()) {
    const entry = zipEntry(zip, index);
    const start = (): Unpacked => ({
      bytes: unpackStart(entry, content.subarray(entry.offset), POOL_START, "borrowed"),
    });
    source.recordVersion(index, versionOf(start));
  }
}

/** An entry that is named like an archive. */
export interface Inner {
  readonly index: number;
  readonly label: string;
}

export function innerArchives(source: Source): Inner[] {
  const copies = new Map<string, number>();
  const found: Inner[] = [];
  source.names.forEach((name, index) => {
    if (source.isClass(index) || !isArchiveName(name) || source.problems.has(index)) return;
    const copy = (copies.get(name) ?? 0) + 1;
    copies.set(name, copy);
    found.push({ index, label: copy === 1 ? name : `${name} (${copy})` });
  });
  return found;
}

export async function readManifest(source: Source, content: Bytes | undefined): Promise<void> {
  const index = source.names.findLastIndex(isManifest);
  if (index < 0) return;
  try {
    const { bytes, damage } = await readWhole(source.store, index, LIMITS.manifestBytes, "a manifest", content);
    source.multiRelease = isMultiRelease(bytes);
    if (damage) source.problems.set(index, damage);
  } catch (error) {
    source.problems.set(index, causeOf(error));
  }
}
