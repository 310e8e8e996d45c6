import { visible } from "../views/visible.ts";
import { hashFile } from "./hash.ts";
import type { Indexing } from "./indexing.ts";

async function hashMapping({ catalog, feed }: Indexing, id: number, file: File): Promise<void> {
  const hash = await hashFile(file).catch(() => undefined);
  if (catalog.mapping?.id !== id) return;
  catalog.mapping = { ...catalog.mapping, hash };
  feed.revise();
}

/** One mapping is open at a time. Gives what the user should be told about this one. */
export async function openMapping(indexing: Indexing, id: number, file: File): Promise<string[]> {
  const { catalog, feed } = indexing;
  const { readMapping } = await import("./open-mapping.ts");
  const { mapping, warning } = await readMapping(id, file, () => indexing.indexed.index);
  const before = catalog.mapping?.name;
  catalog.mapping = mapping;
  feed.revise();
  void hashMapping(indexing, id, file);
  const replaced = before && visible(`${file.name} takes the place of the mapping that was open (${before}).`);
  return [warning, replaced].flatMap((message) => message ?? []);
}
