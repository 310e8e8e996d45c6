const LINK = /#\/(?:class\/|entry\/|search\b|usages\b|compare\b|versions\b|\?)[^\s"'<>`|\]]*/;
const WRAPPED_LINE = /^[ \t]*\r?\n[ \t]*([\w%&=.-]+)(?![^\s)>])/;

/** A line this long without a space is part of a link, not a word of the message around it. */
const FULL_LINE = 40;

/** Mail wraps a long link: into full lines, and a shorter one that ends them. */
function wrappedRest(text: string): string {
  let rest = "";
  let width = FULL_LINE;
  for (let match = WRAPPED_LINE.exec(text); match?.[1]; match = WRAPPED_LINE.exec(text)) {
    const line = match[1];
    if (line.length < width) return rest === "" ? "" : rest + line;
    rest += line;
    width = line.length;
    text = text.slice(match[0].length);
  }
  return rest;
}

/** The fragment of a Classlens link in pasted text, whichever host it names. */
export function fragmentIn(text: string): string | undefined {
  const match = LINK.exec(text);
  if (!match) return undefined;
  const fragment = match[0] + wrappedRest(text.slice(match.index + match[0].length));
  // Links that we write end in a letter or digit, so any mark after that is the sentence's. A typed one may end in ";".
  return fragment.includes("(") ? fragment : fragment.replace(/(?<=[A-Za-z0-9])[^A-Za-z0-9]{1,8}$/, "");
}
