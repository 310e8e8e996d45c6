import { visible } from "./visible.ts";

const NAMES_SHOWN = 3;

/** "a.jar, b.jar, c.jar and 2 others". */
export function listOfNames(names: readonly string[]): string {
  const left = names.length - NAMES_SHOWN;
  const more = left > 0 ? ` and ${left.toLocaleString("en")} ${left === 1 ? "other" : "others"}` : "";
  return visible(names.slice(0, NAMES_SHOWN).join(", ")) + more;
}
