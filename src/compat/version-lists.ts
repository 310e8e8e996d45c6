export { lowestGradleFor } from "./gradle.ts";

function lines(major: number, lastMinor: number, suffix: string = ""): string[] {
  return Array.from({ length: lastMinor + 1 }, (_, at) => `${major}.${lastMinor - at}${suffix}`);
}

/** What the pickers suggest, newest first. Any other version can be typed. */
export const KNOWN_VERSIONS: Readonly<Record<"kotlin" | "gradle" | "agp", readonly string[]>> = {
  kotlin: [...lines(2, 4), ...lines(1, 9).slice(0, 7)],
  gradle: [...lines(9, 9, ".0"), ...lines(8, 14), ...lines(7, 6), ...lines(6, 9)],
  agp: [...lines(9, 5), ...lines(8, 13), ...lines(7, 4)],
};
