import type { RecentFile } from "./database.ts";

export const CAP = { files: 30, totalBytes: 500e6, fileBytes: 250e6 } as const;

export function newestFirst(files: readonly RecentFile[]): RecentFile[] {
  return files.toSorted((a, b) => b.openedAt - a.openedAt);
}

/** The oldest files, which have to go so that one more of `size` bytes fits. */
export function toEvict(kept: readonly RecentFile[], size: number): RecentFile[] {
  let total = size;
  return newestFirst(kept).filter((file, at) => {
    total += file.size;
    return at + 1 >= CAP.files || total > CAP.totalBytes;
  });
}
