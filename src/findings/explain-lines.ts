import { javaLabel } from "../compat/releases.ts";
import type { Place } from "../search/protocol.ts";
import { muted } from "../views/format/spans.ts";
import { plainText, type Rich } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import type { Entry } from "../workspace/source.ts";
import type { Indexed } from "../workspace/workspace.ts";

/** Places in the open files that have to do with an error. */
export interface Culprits {
  readonly heading: string;
  readonly lines: readonly Rich[];
  /** How many more there are. */
  readonly more: number;
}

export const SHOWN = 10;

export function group<T>(
  heading: string,
  items: readonly T[],
  line: (item: T) => Rich,
  total: number = items.length,
): Culprits[] {
  const lines = items.slice(0, SHOWN).map(line);
  return lines.length === 0 ? [] : [{ heading: visible(heading), lines, more: total - lines.length }];
}

export function placeLine({ className, member, to, file }: Place): Rich {
  const text = member.length === 0 ? className : `${className}.${plainText(member)}`;
  return [{ text, to }, muted(`${to.pc === undefined ? "" : ` at pc ${to.pc}`} in ${file}`)];
}

function classLine({ catalog }: Indexed, entry: Entry): Rich {
  const { name, to, source, major, kotlin } = catalog.classRow(entry);
  const facts = [major && `Java ${javaLabel(major)}`, kotlin && `Kotlin metadata ${kotlin}`].filter(Boolean).join(", ");
  return [{ text: visible(name), to }, muted(visible(` in ${source}${facts && ` (${facts})`}`))];
}

export function named(indexed: Indexed, heading: string, names: readonly (string | undefined)[]): Culprits[] {
  const entries = names.flatMap((name) => (name ? indexed.catalog.classesNamed(name) : []));
  return group(heading, entries, (entry) => classLine(indexed, entry));
}
