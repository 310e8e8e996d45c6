/** The manifest, read as `java.util.jar` reads it. */
import { strToU8 } from "fflate";
import { latin1 } from "./bytes.ts";

const MAX_LINE = 511;
const HEADER = /^([\w-]{1,70}): ([^]*)$/;

export function isManifest(name: string): boolean {
  return name.length === 20 && name.toUpperCase() === "META-INF/MANIFEST.MF";
}

/** The main section's headers, unfolded, or undefined at a line that is too long. A last line without its end is lost. */
function* headersOf(text: string): Generator<string | undefined, void> {
  let header: string | undefined;
  for (const [, line = "", end] of text.matchAll(/([^\r\n]*)(\r\n|\r|\n)?/g)) {
    const continues = line.startsWith(" ") && header !== undefined;
    if (end === undefined && continues) return;
    if (!continues && header !== undefined) yield header;
    if (end === undefined || line === "") return;
    if (line.length > MAX_LINE) return yield undefined;
    header = continues ? header + line.slice(1) : line;
  }
}

/** The main section by lower-case name, or undefined if it is malformed, in which case a JVM rejects it whole. */
export function mainAttributes(bytes: Uint8Array): ReadonlyMap<string, string> | undefined {
  const attributes = new Map<string, string>();
  // Lines fold at 72 bytes, even inside a character, so they are joined before they are decoded.
  for (const header of headersOf(latin1(bytes))) {
    const [, name, value] = HEADER.exec(header ?? "") ?? [];
    if (name === undefined || value === undefined) return undefined;
    attributes.set(name.toLowerCase(), value);
  }
  const utf8 = new TextDecoder();
  for (const [name, value] of attributes) {
    if (/[\x80-\xff]/.test(value)) attributes.set(name, utf8.decode(strToU8(value, true)));
  }
  return attributes;
}

/** The JVM searches the raw bytes before it parses, so a folded value does not count. */
export function isMultiRelease(manifest: Uint8Array): boolean {
  if (!/multi-release: true/i.test(new TextDecoder().decode(manifest))) return false;
  return mainAttributes(manifest)?.get("multi-release")?.toLowerCase() === "true";
}
