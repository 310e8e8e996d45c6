/** Cuts a source's classes into batches. */
import { zipEntry } from "../archive/zip-directory.ts";
import type { Batch } from "../archive/batch.ts";
import type { Source } from "./source.ts";
import { fileAt, sizeAt } from "./store.ts";

/** Large enough to hide the cost of a read and a message, small enough for prompt progress and cancelling. */
const BATCH_BYTES = 2 ** 20;
const BATCH_CONTENT_BYTES = 16 * 2 ** 20;
const BATCH_CLASSES = { zip: 1000, files: 128 } as const;

export interface Job {
  readonly source: Source;
  readonly indices: readonly number[];
}

export function planScan(source: Source): Job[] {
  return planBatches(source, source.unscanned(), BATCH_CONTENT_BYTES);
}

/** A batch ends once its classes hold `contentBytes`. */
export function planBatches(source: Source, classes: readonly number[], contentBytes: number): Job[] {
  const { store } = source;
  const offsetOf = (index: number): number => (store.kind === "zip" ? (store.zip.offsets[index] ?? 0) : 0);
  const jobs: Job[] = [];
  let indices: number[] = [];
  let start = -Infinity;
  let content = 0;
  for (const index of classes.toSorted((a, b) => offsetOf(a) - offsetOf(b))) {
    const full = indices.length === BATCH_CLASSES[store.kind] || content > contentBytes;
    if (full || offsetOf(index) - start > BATCH_BYTES) {
      indices = [];
      start = offsetOf(index);
      content = 0;
      jobs.push({ source, indices });
    }
    indices.push(index);
    content += sizeAt(store, index);
  }
  return jobs;
}

export function batchOf({ source: { store }, indices }: Job): Batch {
  if (store.kind === "files") return { kind: "files", files: indices.map((index) => fileAt(store.files, index)) };
  return { kind: "zip", data: store.zip.data, entries: indices.map((index) => zipEntry(store.zip, index)) };
}
