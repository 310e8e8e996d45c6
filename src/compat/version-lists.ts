/** The part of the tools' tables that the page itself shows. */
import { LAST_AGP } from "./android.ts";
import { LAST_GRADLE } from "./gradle.ts";
import { LAST_PLUGIN } from "./kotlin.ts";

export { lowestGradleFor } from "./gradle.ts";

/** "2.4" gives 2.4 down to 2.0, and "9.9.0" gives 9.9.0 down to 9.0.0. */
function downFrom(last: string): string[] {
  const [major, minor, ...patch] = last.split(".");
  const newest = Number(minor);
  return Array.from({ length: newest + 1 }, (_, at) => [major, newest - at, ...patch].join("."));
}

/** What the pickers offer, newest first: the last release of each major version, and those before it. */
export const KNOWN_VERSIONS: Readonly<Record<"kotlin" | "gradle" | "agp", readonly string[]>> = {
  kotlin: [...downFrom(LAST_PLUGIN), ...downFrom("1.9").slice(0, 7)],
  gradle: [LAST_GRADLE, "8.14", "7.6", "6.9"].flatMap(downFrom),
  agp: [LAST_AGP, "8.13", "7.4"].flatMap(downFrom),
};
