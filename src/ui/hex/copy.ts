import type { Located } from "../../classfile/index.ts";
import type { EntryId } from "../../workspace/protocol.ts";
import { workspace } from "../workspace/connection.ts";

const MAX_COPY = 4 * 2 ** 20;

/** Gives the bytes as hex digits. Undefined if there are none, or too many for a clipboard. */
export function textOfBytes(id: EntryId, range: Located | undefined): (() => Promise<string>) | undefined {
  if (!range || range.end - range.start > MAX_COPY) return undefined;
  return () => workspace.hexText(id, range.start, range.end);
}
