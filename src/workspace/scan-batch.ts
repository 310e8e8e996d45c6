/** The work of a scan worker: read a run of classes at once, and summarise each. */
import { readRange } from "../archive/bytes.ts";
import { describe, isClass, isNot } from "../archive/describe.ts";
import { causeOf } from "../archive/refusal.ts";
import { readEnd, unpack, type Unpacked, type ZipEntry } from "../archive/zip-entry.ts";
import { summariseClass } from "../classfile/summary.ts";

export type ScanBatch =
  /** In the order of their offsets, and within the limit for a class. */
  | { readonly kind: "zip"; readonly data: Blob; readonly entries: readonly ZipEntry[] }
  | { readonly kind: "files"; readonly files: readonly Blob[] };

export interface ScanResult {
  readonly major?: number;
  readonly minor?: number;
  readonly name?: string;
  readonly kotlin?: string;
  /** Reads on from the entry's name. */
  readonly problem?: string;
}

/** Runs batches, in workers or in place. */
export interface Scanner {
  /** How many batches to keep in flight. */
  readonly width: number;
  /** One result for each class. Rejects if the batch was lost. */
  scan(batch: ScanBatch): Promise<readonly ScanResult[]>;
}

/** Undefined when the bytes start like a class. */
export function whyNotClass(bytes: Uint8Array): string | undefined {
  return isClass(bytes) ? undefined : isNot({ what: describe(bytes).what }, "a class file");
}

export function scanClass({ bytes, damage }: Unpacked): ScanResult {
  const other = whyNotClass(bytes);
  if (other) return { problem: damage ?? other };
  const { major, minor, name, fault, kotlinMetadataVersion } = summariseClass(bytes);
  const kotlin = kotlinMetadataVersion && (kotlinMetadataVersion.join(".") || "unknown");
  const problem = fault ? `: ${fault.message}.${damage ? ` It ${damage}` : ""}` : damage;
  return { major, minor, name, kotlin, problem };
}

function failed(error: unknown): ScanResult {
  return { problem: causeOf(error) };
}

async function scanZip(data: Blob, entries: readonly ZipEntry[]): Promise<ScanResult[]> {
  const start = entries[0]?.offset ?? 0;
  const last = entries.at(-1);
  const bytes = await readRange(data, start, last ? readEnd(last) : start);
  return entries.map((entry) => {
    try {
      return scanClass(unpack(entry, bytes.subarray(entry.offset - start)));
    } catch (error) {
      return failed(error);
    }
  });
}

export function scanFile(file: Blob): Promise<ScanResult> {
  return readRange(file, 0, file.size)
    .then((bytes) => scanClass({ bytes }))
    .catch(failed);
}

export function scanBatch(batch: ScanBatch): Promise<ScanResult[]> {
  if (batch.kind === "files") return Promise.all(batch.files.map(scanFile));
  return scanZip(batch.data, batch.entries).catch((error: unknown) => batch.entries.map(() => failed(error)));
}
