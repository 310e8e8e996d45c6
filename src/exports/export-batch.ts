/** The work of an export worker: a run of classes as text. */
import { readBatch, type Batch } from "../archive/batch.ts";
import type { Bytes } from "../archive/bytes.ts";
import { whyNotClass } from "../archive/describe.ts";
import { causeOf, Refusal } from "../archive/refusal.ts";
import { sha256 } from "../archive/sha256.ts";
import { readAgain } from "../archive/zip-entry.ts";
import { parseClass } from "../classfile/index.ts";
import { javapText, type JavapOptions } from "../javap/index.ts";
import { declarationsJson } from "../kotlin/index.ts";
import { JSON_SEPARATOR } from "./document.ts";

export type ExportFormat = "javap" | "kotlin";

export interface ExportedEntry {
  readonly name: string;
  /** In milliseconds since 1970. */
  readonly lastModified: number | undefined;
  /** Of the content that the scan read, unless it found a fault. */
  readonly crc?: number;
}

export interface ExportTask {
  readonly format: ExportFormat;
  readonly source: string;
  readonly entries: readonly ExportedEntry[];
  readonly batch: Batch;
}

export interface ExportPart {
  /** A Blob, so that the text of a large jar is never in any worker's heap at once. */
  readonly text: Blob;
  /** By position in the task. A cause reads on from the entry's name. */
  readonly skipped: readonly { readonly at: number; readonly cause: string }[];
}

const VERBOSE_PRIVATE: JavapOptions = {
  verbose: true,
  visibility: "private",
  code: false,
  lines: false,
  descriptors: false,
  constants: false,
};

async function textOf(
  { format, source }: ExportTask,
  { name, lastModified }: ExportedEntry,
  bytes: Bytes,
): Promise<string> {
  const classFile = parseClass(bytes);
  if (format === "kotlin") {
    const declarations = declarationsJson(classFile);
    return declarations ? JSON.stringify({ source, entry: name, ...declarations }) : "";
  }
  return javapText(classFile, VERBOSE_PRIVATE, {
    // A line break in a name could otherwise pass for the start of another class.
    path: name.replace(/[\r\n]/g, "?"),
    lastModified: lastModified === undefined ? undefined : new Date(lastModified),
    sha256: await sha256(bytes),
  });
}

export async function exportBatch(task: ExportTask): Promise<ExportPart> {
  const contents = await readBatch(task.batch);
  const skipped: { at: number; cause: string }[] = [];
  const texts = await Promise.all(
    task.entries.map(async (entry, at) => {
      try {
        const { bytes, damage } = await readAgain(() => contents[at]?.() ?? { bytes: new Uint8Array() }, entry.crc);
        const other = whyNotClass(bytes);
        if (other) throw new Refusal(damage ?? other);
        return await textOf(task, entry, bytes);
      } catch (error) {
        skipped.push({ at, cause: causeOf(error) });
        return "";
      }
    }),
  );
  // Joined first, one character beyond Latin-1 would double the width of the whole batch and slow its encoding.
  const parts = task.format === "kotlin" ? [texts.filter(Boolean).join(JSON_SEPARATOR)] : texts;
  return { text: new Blob(parts), skipped };
}
