import type { EntryId } from "../workspace/protocol.ts";
import type { Indexed } from "../workspace/workspace.ts";

export async function sourceOf(indexed: Indexed, id: EntryId, prefer: "real" | "decompiled"): Promise<string> {
  return `${prefer} ${(await indexed.loadClass(id)).classFile.name}`;
}

export function cancelDecompile(_indexed: Indexed): void {}

export const SOURCE_QUESTIONS = { sourceOf, cancelDecompile };
