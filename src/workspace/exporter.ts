import { LIMITS } from "../archive/limits.ts";
import { CHANGED } from "../archive/refusal.ts";
import { joinParts } from "../exports/document.ts";
import type { ExportFormat, ExportPart, ExportTask } from "../exports/export-batch.ts";
import type { Pool } from "./pool.ts";
import type { Exported, ExportProgress } from "./protocol.ts";
import { batchOf, planBatches, type Job } from "./scan-plan.ts";
import type { Source } from "./source.ts";
import { lastModifiedAt, sizeAt } from "./store.ts";

export type ExportPool = Pool<ExportTask, ExportPart>;

/** javap's text is several times a class's size, and a batch's text is held whole. */
const CONTENT_BYTES = 2 ** 19;
const LOST = "was skipped: the worker that was writing it stopped.";

function classesFor(format: ExportFormat, source: Source): number[] {
  const wanted = (index: number): boolean => format === "javap" || source.kotlinVersion(index) !== undefined;
  return Array.from(source.classes).filter(wanted);
}

function taskOf(format: ExportFormat, job: Job): ExportTask {
  const { source, indices } = job;
  const entries = indices.map((index) => ({
    name: source.name(index),
    lastModified: lastModifiedAt(source.store, index),
    crc: source.soundCrc(index),
  }));
  return { format, source: source.origin.path, entries, batch: batchOf(job) };
}

export interface ExportListener {
  progress(progress: ExportProgress): void;
  /** The source is no longer what the scan read. */
  changed(source: Source): void;
}

/** Writes every class of scanned sources, in the order in which they lie in their files. Null if it was stopped. */
export async function exportClasses(
  pool: ExportPool,
  format: ExportFormat,
  sources: readonly Source[],
  listener: ExportListener,
  signal: AbortSignal,
): Promise<Exported | null> {
  const skipped: string[] = [];
  const jobs = sources.flatMap((source) => {
    const readable = classesFor(format, source).filter((index) => {
      const fits = sizeAt(source.store, index) <= LIMITS.classBytes;
      if (!fits) skipped.push(source.problem(index) ?? source.name(index));
      return fits;
    });
    return planBatches(source, readable, CONTENT_BYTES);
  });
  const total = jobs.reduce((sum, { indices }) => sum + indices.length, 0);
  const parts: Blob[] = [];
  const queue = jobs.entries();
  let done = 0;

  async function lane(): Promise<void> {
    for (const [position, job] of queue) {
      if (signal.aborted) return;
      const lost = (): ExportPart => ({ text: new Blob(), skipped: job.indices.map((_, at) => ({ at, cause: LOST })) });
      const part = await pool.run(taskOf(format, job)).catch(lost);
      parts[position] = part.text;
      for (const { at, cause } of part.skipped) skipped.push(job.source.sentence(job.indices[at] ?? 0, cause));
      if (part.skipped.some(({ cause }) => cause === CHANGED)) listener.changed(job.source);
      listener.progress({ done: (done += job.indices.length), total });
    }
  }
  await Promise.all(Array.from({ length: pool.width }, lane));
  return signal.aborted ? null : { content: joinParts(format, parts), skipped };
}
