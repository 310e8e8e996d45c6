/** The format that `java.util.Properties.load` reads. */
import { decodeAnyText } from "./text.ts";

const ESCAPES = new Map(Object.entries({ t: "\t", n: "\n", r: "\r", f: "\f" }));
const LETTERS = new Map([...ESCAPES].map(([letter, character]) => [character, letter]));

function isContinued(line: string): boolean {
  let end = line.length;
  while (line[end - 1] === "\\") end--;
  return (line.length - end) % 2 === 1;
}

function* logicalLines(text: string): Generator<string> {
  let pending = "";
  for (const natural of text.split(/\r\n|\r|\n/)) {
    const line = natural.replace(/^[ \t\f]+/, "");
    if (pending === "" && /^([#!]|$)/.test(line)) continue;
    if (isContinued(line)) pending += line.slice(0, -1);
    else {
      yield pending + line;
      pending = "";
    }
  }
  if (pending !== "") yield pending;
}

/** Java refuses a whole file over a malformed `\u`. Here it is one more unknown escape, which loses its backslash. */
function unescape(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|[^])/g, (_, escape: string) =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES.get(escape) ?? escape),
  );
}

/** Of two lines with one key, the later wins. Unlike Java, it honours a byte order mark, UTF-8 and UTF-16. */
export function parseProperties(bytes: Uint8Array): ReadonlyMap<string, string> {
  const properties = new Map<string, string>();
  for (const line of logicalLines(decodeAnyText(bytes))) {
    let end = 0;
    while (end < line.length && !" \t\f=:".includes(line.charAt(end))) end += line[end] === "\\" ? 2 : 1;
    properties.set(unescape(line.slice(0, end)), unescape(line.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, "")));
  }
  return properties;
}

/** One line, for a key that needs no escapes. */
export function propertyLine(key: string, value: string): string {
  return `${key}=${value.replace(/[\\\t\n\r\f]|^ /g, (found) => `\\${LETTERS.get(found) ?? found}`)}\n`;
}
