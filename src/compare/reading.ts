import type { Lookup } from "../analysis/compare/ancestry.ts";
import { readBatch, type Unpack } from "../archive/batch.ts";
import { whyNotClass } from "../archive/describe.ts";
import { LIMITS } from "../archive/limits.ts";
import { Refusal, tooLarge } from "../archive/refusal.ts";
import { parseClass, type ClassFile } from "../classfile/index.ts";
import { entryError } from "../workspace/entry-content.ts";
import { batchOf, planBatches } from "../workspace/scan-plan.ts";
import { entryId, type Source } from "../workspace/source.ts";
import { sizeAt } from "../workspace/store.ts";
import type { Indexed } from "../workspace/workspace.ts";

/** Reads many classes at once, and gives a function that decodes one or throws why it cannot. */
export async function readClasses(source: Source, indices: readonly number[]): Promise<(index: number) => ClassFile> {
  const packed = new Map<number, Unpack>();
  const allowed = indices.filter((index) => sizeAt(source.store, index) <= LIMITS.classBytes);
  for (const job of planBatches(source, allowed, Infinity)) {
    (await readBatch(batchOf(job))).forEach((unpack, at) => packed.set(job.indices[at] ?? -1, unpack));
  }
  return (index) => {
    try {
      const unpack = packed.get(index);
      if (!unpack) throw tooLarge(LIMITS.classBytes, "a class");
      const { bytes, damage } = unpack();
      const cause = damage ?? whyNotClass(bytes);
      if (cause) throw new Refusal(cause);
      const classFile = parseClass(bytes);
      if (classFile.fault) throw new Refusal(`: ${classFile.fault.message}.`);
      return classFile;
    } catch (error) {
      throw entryError({ source, index }, error);
    }
  };
}

/** A side sees its own source, then its own file, then whatever else is open, but never the other side. */
export function lookupFor({ catalog, loadClass }: Indexed, own: Source, other: Source): Lookup {
  return async (name) => {
    const copies = catalog.classesNamed(name);
    const entry =
      copies.find(({ source }) => source === own) ??
      copies.find(({ source }) => source !== other && source.origin.fileId === own.origin.fileId) ??
      copies.find(({ source }) => source.origin.fileId !== other.origin.fileId);
    const context = entry && (await loadClass(entryId(entry)).catch(() => undefined));
    return context?.classFile;
  };
}
