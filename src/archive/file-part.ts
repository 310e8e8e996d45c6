import { readRange, type Bytes } from "./bytes.ts";

/**
 * A file of a folder that came in one piece, from the launcher or from storage. Making a Blob for each is a round trip
 * to the browser's own process, which for a large folder takes far longer than the scan.
 */
export interface FilePart {
  readonly whole: Blob;
  readonly start: number;
  readonly size: number;
  readonly lastModified: number;
}

/** Reading past this much that nobody wants costs more than another read. */
const MAX_GAP = 2 ** 16;

export function isPart(file: Blob | Bytes | FilePart): file is FilePart {
  return "whole" in file;
}

export function blobOf(file: Blob | FilePart): Blob {
  return isPart(file) ? file.whole.slice(file.start, file.start + file.size) : file;
}

/** The files' contents in order, with parts that follow one another as one Blob. */
export function blobsOf(files: readonly (Blob | FilePart)[]): Blob[] {
  const joined: (Blob | FilePart)[] = [];
  for (const file of files) {
    const last = joined.at(-1);
    const follows =
      last && isPart(last) && isPart(file) && last.whole === file.whole && last.start + last.size === file.start;
    if (follows) joined[joined.length - 1] = { ...last, size: last.size + file.size };
    else joined.push(file);
  }
  return joined.map(blobOf);
}

interface Run {
  readonly whole: Blob;
  readonly start: number;
  end: number;
  read?: Promise<Bytes>;
}

/** Gives a function that reads a part. Those of `parts` that are neighbours share one read. */
export function partReader(parts: readonly FilePart[]): (part: FilePart) => Promise<Bytes> {
  const runOf = ({ whole, start, size }: FilePart): Run => ({ whole, start, end: start + size });
  const runs = new Map<FilePart, Run>();
  let last: Run | undefined;
  for (const part of parts.toSorted((a, b) => a.start - b.start)) {
    if (last?.whole !== part.whole || part.start - last.end > MAX_GAP) last = runOf(part);
    last.end = Math.max(last.end, part.start + part.size);
    runs.set(part, last);
  }
  return async (part) => {
    const run = runs.get(part) ?? runOf(part);
    const bytes = await (run.read ??= readRange(run.whole, run.start, run.end));
    return bytes.slice(part.start - run.start, part.start - run.start + part.size);
  };
}
