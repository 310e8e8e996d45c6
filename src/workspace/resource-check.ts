/** Compares the checksums of the entries that the scan does not read. */
import { readBatch, type Unpack } from "../archive/batch.ts";
import { LIMITS } from "../archive/limits.ts";
import { causeOf } from "../archive/refusal.ts";
import { zipEntry } from "../archive/zip-directory.ts";
import { isStored } from "../archive/zip-entry.ts";
import type { OpenedFile } from "./opened-file.ts";
import { batchOf, planBatches } from "./scan-plan.ts";
import type { Entry, Source } from "./source.ts";
import { sizeAt } from "./store.ts";

/** Small enough that the worker answers the page between two batches. */
const BATCH_CONTENT_BYTES = 4 * 2 ** 20;

export interface Fault extends Entry {
  readonly cause: string;
}

/** A compressed inner archive was checked as it was inflated. */
function unchecked(source: Source): number[] {
  const { store } = source;
  if (store.kind !== "zip") return [];
  return Array.from(source.names.keys()).filter(
    (index) =>
      !source.isClass(index) &&
      !source.problems.has(index) &&
      !source.name(index).endsWith("/") &&
      sizeAt(store, index) <= LIMITS.classBytes &&
      (!source.nested.has(index) || isStored(zipEntry(store.zip, index))),
  );
}

function causeIn(unpack: Unpack | undefined): string | undefined {
  try {
    return unpack?.().damage;
  } catch (error) {
    return causeOf(error);
  }
}

/** The faults of one batch at a time. */
export async function* resourceFaults(file: OpenedFile): AsyncGenerator<Fault[], void> {
  let room: number = LIMITS.checkedBytes;
  for (const source of file.sources) {
    const wanted = unchecked(source).filter((index) => (room -= sizeAt(source.store, index)) >= 0);
    for (const job of planBatches(source, wanted, BATCH_CONTENT_BYTES)) {
      const contents = await readBatch(batchOf(job), "borrowed");
      yield job.indices.flatMap((index, at) => {
        const cause = causeIn(contents[at]);
        return cause === undefined ? [] : [{ source, index, cause }];
      });
    }
  }
}
