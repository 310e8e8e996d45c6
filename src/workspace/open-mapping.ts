/** Loaded only when a mapping is opened. */
import { LIMITS } from "../archive/limits.ts";
import { Refusal, tooLarge } from "../archive/refusal.ts";
import type { ClassIndex } from "../index/class-index.ts";
import { Names } from "../mapping/names.ts";
import { parseMapping, type Parsed } from "../mapping/parse.ts";
import { visible } from "../views/visible.ts";
import type { OpenMapping } from "./catalog.ts";

const count = (value: number): string => value.toLocaleString("en");

function badLinesText({ badLines, badLineCount }: Parsed): string {
  const listed = badLines.map(({ line, cause }) => `line ${count(line)} ${cause}`).join("; ");
  const more = badLineCount - badLines.length;
  return more > 0 ? `${listed}; ${count(more)} more cannot be read` : listed;
}

/** `warning` is a sentence about the lines that were left out. */
export async function readMapping(
  id: number,
  file: File,
  currentIndex: () => ClassIndex,
): Promise<{ mapping: OpenMapping; warning?: string }> {
  if (file.size > LIMITS.mappingBytes) throw tooLarge(LIMITS.mappingBytes, "a mapping");
  const parsed = await parseMapping(file);
  const bad = parsed.badLineCount > 0 ? badLinesText(parsed) : undefined;
  if (parsed.mapping.size === 0) throw new Refusal(`is a mapping that lists no class${bad ? `: ${bad}` : ""}.`);
  const namesOver = (index: ClassIndex): Names => new Names(parsed.mapping, index);
  return {
    mapping: { id, name: file.name, file, names: namesOver(currentIndex()), namesOver, isShown: true },
    warning: bad && `${visible(file.name)}: ${bad}. The rest of the mapping is used.`,
  };
}
