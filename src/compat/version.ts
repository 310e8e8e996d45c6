/** Versions of build tools, as people write them. */

/** Two or three numbers. A qualifier such as `-rc-1` is dropped: a candidate behaves as its release does. */
export type Version = readonly number[];

/** When the Gradle, Kotlin and Android tables were last compared with their sources. */
export const TOOLS_CHECKED_ON = "2026-12-20";

const WRITTEN = /^v?(\d{1,4})\.(\d{1,4})(?:\.(\d{1,4}|x))?(?:-[a-z\d][\w.+-]{0,40})?$/i;

/** Takes "8.5", "8.14.3", "8.14.x" and "9.0.0-rc-1". A lone "8" spans too much to judge. */
export function parseVersion(text: string | undefined): Version | undefined {
  return WRITTEN.exec(text?.trim() ?? "")
    ?.slice(1)
    .map(Number)
    .filter(Number.isInteger);
}

function compare(version: Version, bound: string, length: number): number {
  const numbers = bound.split(".").map(Number);
  for (let at = 0; at < length; at++) {
    const difference = (version[at] ?? 0) - (numbers[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** "2.1" stands for its whole line, so it is not below 2.1.20. */
export function isBelow(version: Version, bound: string): boolean {
  return compare(version, bound, version.length) < 0;
}

/** By major and minor alone, since a patch release changes nothing that the tables hold. */
export function isPastLine(version: Version, bound: string): boolean {
  return compare(version, bound, 2) > 0;
}

/** In a table that is sorted by `from`, the row that holds for a version. Undefined before the first and past `last`. */
export function rowFor<Row extends { readonly from: string }>(
  rows: readonly Row[],
  last: string,
  version: Version,
): Row | undefined {
  return isPastLine(version, last) ? undefined : rows.findLast(({ from }) => !isBelow(version, from));
}
