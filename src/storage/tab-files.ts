/** What this tab has open, in sessionStorage, which outlives a reload and is the tab's own. */
import { isRecord, readPreferences } from "./preferences.ts";

const KEY = "classlens.session";
const FORMAT = 1;

export interface TabFile {
  readonly hash: string;
  readonly name: string;
}

export interface TabFiles {
  readonly files: readonly TabFile[];
  /** The hash of a file that the user closed and the address still names. */
  readonly closed?: string;
}

function isTabFile(value: unknown): value is TabFile {
  return isRecord(value) && typeof value.hash === "string" && typeof value.name === "string";
}

export function readTabFiles(): TabFiles {
  try {
    const value: unknown = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    if (!isRecord(value) || !Array.isArray(value.files)) return { files: [] };
    return {
      files: value.files.filter(isTabFile),
      closed: typeof value.closed === "string" ? value.closed : undefined,
    };
  } catch {
    return { files: [] };
  }
}

export function writeTabFiles(tab: TabFiles): void {
  try {
    if (readPreferences().keepFiles) sessionStorage.setItem(KEY, JSON.stringify({ format: FORMAT, ...tab }));
    else sessionStorage.removeItem(KEY);
  } catch {
    // Without storage a reload starts afresh.
  }
}
