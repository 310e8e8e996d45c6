/** The work of a scan worker: read a run of classes at once, and summarise and index each. */
import { readBatch, readBatchStarts, readFile, type Batch, type Unpack } from "../archive/batch.ts";
import type { Readable } from "../archive/bytes.ts";
import { crc32 } from "../archive/crc32.ts";
import { whyNotClass } from "../archive/describe.ts";
import { causeOf } from "../archive/refusal.ts";
import type { Unpacked } from "../archive/zip-entry.ts";
import { Layout, readVersion } from "../classfile/layout.ts";
import { POOL_START } from "../classfile/pool-index.ts";
import { summariseLayout } from "../classfile/summary.ts";
import { SegmentBuilder } from "../index/segment-builder.ts";
import type { Segment } from "../index/segment.ts";
import type { Pool } from "./pool.ts";

export interface ScanResult {
  readonly major?: number;
  readonly minor?: number;
  readonly name?: string;
  readonly kotlin?: string;
  /** Of a class that is a file of its own. An archive lists those of its entries. */
  readonly crc?: number;
  /** Reads on from the entry's name. */
  readonly problem?: string;
}

export interface Scanned {
  /** One for each class, unless only versions were asked for. */
  readonly results: readonly ScanResult[];
  /** `versionOf` each class. */
  readonly versions?: Uint32Array;
  readonly segment?: Segment;
  /** The buffer that the task brought, to be filled again. */
  readonly spare?: ArrayBuffer;
}

export type ScanTask = Batch & { readonly versionsOnly?: boolean };

export type Scanner = Pool<ScanTask, Scanned>;

/** One for the worker's life, so that its buffers are reused. */
let builder: SegmentBuilder | undefined;

function summarise({ bytes, damage, crc }: Unpacked, index?: (layout: Layout) => void): ScanResult {
  const other = whyNotClass(bytes);
  if (other) return { problem: damage ?? other };
  const layout = new Layout(bytes);
  index?.(layout);
  const { major, minor, name, fault, kotlinMetadataVersion } = summariseLayout(layout);
  const kotlin = kotlinMetadataVersion && (kotlinMetadataVersion.join(".") || "unknown");
  const problem = fault ? `: ${fault.message}.${damage ? ` It ${damage}` : ""}` : damage;
  return { major, minor, name, kotlin, problem, crc: crc === undefined ? crc32(bytes) : undefined };
}

function scanClass(unpack: Unpack, index?: (layout: Layout) => void): ScanResult {
  try {
    return summarise(unpack(), index);
  } catch (error) {
    return { problem: causeOf(error) };
  }
}

export async function scanFile(file: Readable): Promise<ScanResult> {
  return scanClass(await readFile(file));
}

/** `minor << 16 | major`, or 0 if there is no readable header. */
export function versionOf(unpack: Unpack): number {
  try {
    const { major = 0, minor = 0 } = readVersion(unpack().bytes) ?? {};
    return (minor << 16) | major;
  } catch {
    // The full scan meets the same fault, and names it.
    return 0;
  }
}

export async function scanBatch(batch: ScanTask): Promise<Scanned> {
  const spare = batch.kind === "zip" ? batch.packed?.buffer : undefined;
  if (batch.versionsOnly) {
    return { spare, results: [], versions: Uint32Array.from(await readBatchStarts(batch, POOL_START), versionOf) };
  }
  const contents = await readBatch(batch, "borrowed");
  const into = (builder ??= new SegmentBuilder());
  const results = contents.map((unpack, at) => scanClass(unpack, (layout) => into.add(at, layout)));
  return { spare, results, segment: into.finish() };
}
