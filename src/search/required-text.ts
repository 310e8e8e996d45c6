const PLAIN = /^[A-Za-z0-9_]$/;
/** An escape, a character class, a counted repeat, or any one character. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\{[^}]*\}|./gs;
/** Alternatives, and escapes that go on past one character. */
const UNCLEAR = /\||\\[cxuk\d]/;

/** The longest run of plain characters that every match of a regular expression holds, or "" if none is certain. */
export function requiredText(pattern: string): string {
  if (UNCLEAR.test(pattern)) return "";
  const tokens = pattern.match(TOKEN) ?? [];
  let [longest, run, depth] = ["", "", 0];
  tokens.forEach((token, at) => {
    depth += Number(token === "(") - Number(token === ")");
    const isCertain = depth === 0 && PLAIN.test(token) && !/^[*?{]/.test(tokens[at + 1] ?? "");
    run = isCertain ? run + token : "";
    if (run.length > longest.length) longest = run;
  });
  return longest;
}
