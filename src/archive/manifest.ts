/** The manifest, read as `java.util.jar` reads it. */
import { latin1 } from "./bytes.ts";

const MAX_LINE = 511;
const HEADER = /^([\w-]{1,70}): ([^]*)$/;

export function isManifest(name: string): boolean {
  return name.length === 20 && name.toUpperCase() === "META-INF/MANIFEST.MF";
}

/** The main section by lower-case name, or undefined if it is malformed, in which case a JVM rejects it whole. */
export function mainAttributes(bytes: Uint8Array): ReadonlyMap<string, string> | undefined {
  // Lines fold at 72 bytes, even inside a character, so they are joined before they are decoded.
  const lines = latin1(bytes).split(/\r\n|\r|\n/);
  const unterminated = lines.pop() ?? "";
  const blank = lines.indexOf("");
  const headers: string[] = [];
  for (const line of blank < 0 ? lines : lines.slice(0, blank)) {
    if (line.length > MAX_LINE) return undefined;
    headers.push(line.startsWith(" ") && headers.length > 0 ? headers.pop() + line.slice(1) : line);
  }
  if (blank < 0 && unterminated.startsWith(" ")) headers.pop();
  const utf8 = new TextDecoder();
  const attributes = new Map<string, string>();
  for (const header of headers) {
    const [, name, value] = HEADER.exec(header) ?? [];
    if (name === undefined || value === undefined) return undefined;
    attributes.set(name.toLowerCase(), utf8.decode(Uint8Array.from(value, (byte) => byte.charCodeAt(0))));
  }
  return attributes;
}

/** The JVM searches the raw bytes before it parses, so a folded value does not count. */
export function isMultiRelease(manifest: Uint8Array): boolean {
  if (!/multi-release: true/i.test(new TextDecoder().decode(manifest))) return false;
  return mainAttributes(manifest)?.get("multi-release")?.toLowerCase() === "true";
}
