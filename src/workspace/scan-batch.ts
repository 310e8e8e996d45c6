/** The work of a scan worker: read a run of classes at once, and summarise each. */
import { readBatch, readFile, type Batch, type Unpack } from "../archive/batch.ts";
import { whyNotClass } from "../archive/describe.ts";
import { causeOf } from "../archive/refusal.ts";
import type { Unpacked } from "../archive/zip-entry.ts";
import { summariseClass } from "../classfile/summary.ts";
import type { Pool } from "./pool.ts";

export interface ScanResult {
  readonly major?: number;
  readonly minor?: number;
  readonly name?: string;
  readonly kotlin?: string;
  /** Reads on from the entry's name. */
  readonly problem?: string;
}

/** Gives one result for each class. */
export type Scanner = Pool<Batch, readonly ScanResult[]>;

function summarise({ bytes, damage }: Unpacked): ScanResult {
  const other = whyNotClass(bytes);
  if (other) return { problem: damage ?? other };
  const { major, minor, name, fault, kotlinMetadataVersion } = summariseClass(bytes);
  const kotlin = kotlinMetadataVersion && (kotlinMetadataVersion.join(".") || "unknown");
  const problem = fault ? `: ${fault.message}.${damage ? ` It ${damage}` : ""}` : damage;
  return { major, minor, name, kotlin, problem };
}

function scanClass(unpack: Unpack): ScanResult {
  try {
    return summarise(unpack());
  } catch (error) {
    return { problem: causeOf(error) };
  }
}

export async function scanFile(file: Blob): Promise<ScanResult> {
  return scanClass(await readFile(file));
}

export async function scanBatch(batch: Batch): Promise<ScanResult[]> {
  return (await readBatch(batch)).map(scanClass);
}
