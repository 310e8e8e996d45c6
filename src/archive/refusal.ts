import { formatBytes, LIMITS } from "./limits.ts";

/** Why a file or entry cannot be used. The message lacks its subject, so that the caller can put the name in front. */
export class Refusal extends Error {}

export const CHANGED = "can no longer be read: the file was changed, moved or deleted on disk. Open it again.";

/** The file is no longer what it was when it was opened. */
export class Changed extends Refusal {
  constructor() {
    super(CHANGED);
  }
}

export function tooLarge(limit: number, what: string): Refusal {
  return new Refusal(`is larger than ${formatBytes(limit)}, the limit for ${what}.`);
}

export function tooManyEntries(): Refusal {
  return new Refusal(`would take the open files past ${LIMITS.entries.toLocaleString("en")} entries, the limit.`);
}

/** The rest of a sentence that starts with the name of what failed. */
export function causeOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  if (error instanceof RangeError) return "does not fit in the memory that this browser allows.";
  return `could not be read (${error instanceof Error ? error.message : String(error)}).`;
}
