/** A finding stands for a group of one source's classes, and leads to the first. */
import type { Finding } from "../compat/finding.ts";
import type { Source } from "../workspace/source.ts";

export interface Group {
  readonly first: number;
  count: number;
}

/** Classes whose key is undefined are left out. */
export function groupClasses<Key>(
  classes: Iterable<number>,
  keyOf: (entry: number) => Key | undefined,
): [Key, Group][] {
  const groups = new Map<Key, Group>();
  for (const entry of classes) {
    const key = keyOf(entry);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.count++;
    else groups.set(key, { first: entry, count: 1 });
  }
  return [...groups];
}

export function groupFinding(
  source: Source,
  { first, count }: Group,
  rest: Omit<Finding, "subject" | "where">,
): Finding {
  return {
    ...rest,
    subject: source.className(first),
    facts: count > 1 ? { ...rest.facts, count } : rest.facts,
    where: { source: source.origin.id, entry: first },
  };
}

/** "a.B needs", or "a.B and 2 other classes need". */
export function theyDo(source: Source, { first, count }: Group, singular: string, plural: string): string {
  const name = source.className(first).replaceAll("/", ".");
  if (count === 1) return `${name} ${singular}`;
  return `${name} and ${(count - 1).toLocaleString("en")} other ${count === 2 ? "class" : "classes"} ${plural}`;
}

/** `module-info` and `package-info`, which no code refers to and many jars have. */
export function isDescriptor(className: string): boolean {
  return className.endsWith("-info") && /(?:^|\/)(?:module|package)-info$/.test(className);
}
