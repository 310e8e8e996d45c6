const KEY = "classlens.preferences";
const FORMAT = 1;

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

export interface Preferences {
  readonly theme: Theme;
  /** For each split, the share of the room (in percent) that its side pane takes. */
  readonly panes: Readonly<Record<string, number>>;
  /** Whether opened files are kept as recent files. */
  readonly keepFiles: boolean;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Stands in while storage is blocked or full, so that choices hold until the tab closes. */
let unsaved: Record<string, unknown> | undefined;

function stored(): Record<string, unknown> {
  if (unsaved) return unsaved;
  try {
    const value: unknown = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

export function readPreferences(): Preferences {
  const { theme, panes, keepFiles } = stored();
  const shares = Object.entries(isRecord(panes) ? panes : {});
  return {
    theme: THEMES.find((known) => known === theme) ?? "system",
    panes: Object.fromEntries(shares.filter((share): share is [string, number] => typeof share[1] === "number")),
    keepFiles: keepFiles !== false,
  };
}

/** Keys that this release does not know are kept: a newer one may have written them. */
export function writePreferences(change: Partial<Preferences>): void {
  const next = { format: FORMAT, ...stored(), ...change };
  try {
    localStorage.setItem(KEY, JSON.stringify(next));
    unsaved = undefined;
  } catch {
    unsaved = next;
  }
}
