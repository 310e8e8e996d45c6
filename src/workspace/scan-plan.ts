/** Cuts a source's classes into batches. */
import { zipEntry } from "../archive/zip-directory.ts";
import { zipBatch, type Batch } from "../archive/batch.ts";
import type { Source } from "./source.ts";
import { sizeAt } from "./store.ts";

/** Large enough to hide the cost of a read and a message, small enough for prompt progress and cancelling. */
const BATCH_BYTES = 2 ** 20;
const BATCH_CONTENT_BYTES = 16 * 2 ** 20;
const BATCH_CLASSES = { zip: 1000, files: 128 } as const;
/** Fewer are scanned in full about as soon as their versions could be read. */
const TIERED_CLASSES = 3000;

export interface Job {
  readonly source: Source;
  readonly indices: readonly number[];
  readonly versionsOnly?: boolean;
}

export function planScan(source: Source): Job[] {
  return planBatches(source, source.unscanned(), BATCH_CONTENT_BYTES);
}

/** The first tier. It would read each file of a folder twice and save nothing, so it is for archives alone. */
export function planVersions(jobs: readonly Job[]): Job[] {
  const zipped = jobs.filter(({ source }) => source.store.kind === "zip");
  const classCount = zipped.reduce((sum, { indices }) => sum + indices.length, 0);
  if (classCount < TIERED_CLASSES) return [];
  return zipped.filter(({ source }) => !source.hasVersions).map((job) => ({ ...job, versionsOnly: true }));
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
  if (store.kind === "files") return { kind: "files", files: indices.map((index) => store.files[index] ?? new Blob()) };
  return zipBatch(
    store.zip.data,
    indices.map((index) => zipEntry(store.zip, index)),
  );
}
