const LETTER = String.raw`[\p{L}\p{N}\p{M}_$/.\-]`;

/** Every repeat is bounded and every template starts with fixed text, so matching is linear in the log. */
const HOLES: ReadonlyMap<string, string> = new Map([
  [
    "{version}",
    String.raw`(\d(?:\n?\.\n?\d|\d|\n\d(?=[\d.]{0,6}(?:[\n),]|$| (?:and|or|to|is|not|into|with|requires|JVM)\b))){0,12})`,
  ],
  // Nothing follows to show where it ends, so it goes on only from a line that is long enough to have been wrapped.
  ["{name}", String.raw`(${LETTER}{1,400}(?:(?<=[^\n]{72})\n${LETTER}{1,200}(?=\n|$| \())?)`],
  ["{word}", String.raw`([^ ']{1,400}?)`],
  ["{text}", String.raw`([^']{1,1500}?)`],
  ["~", "[^]{0,400}?"],
  [" ", String.raw`\s?`],
  ["[", "(?:"],
  ["|", "|"],
  ["]", ")"],
  ["?", "?"],
]);

/**
 * The pattern for a message in a `plainLog`, in any case and wrapped anywhere, also inside a word. `{…}` captures,
 * `~` skips some text, `[a|b]` is a choice and `[a]?` may be absent.
 */
export function compileTemplate(template: string): RegExp {
  const parts = template.match(/\{\w+\}|[^]/g) ?? [];
  const source = parts.map((part, at) => {
    const wrap = /[\w.:'(-]/.test(parts[at - 1] ?? "") && !/^[ |\]]/.test(part) ? String.raw`\n?` : "";
    const hole = HOLES.get(part);
    return hole !== undefined && part.length === 1 ? hole : wrap + (hole ?? part.replace(/[.()*+^$\\]/, "\\$&"));
  });
  return new RegExp(source.join(""), "giu");
}
