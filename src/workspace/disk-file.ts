import { hashFile } from "./hash.ts";
import type { Catalog } from "./catalog.ts";
import { positionOf } from "./opened-file.ts";
import type { Copy } from "../links/address.ts";
import type { Entry } from "./source.ts";
import { fileAt } from "./store.ts";

/** The entry of an opened file or folder that is, or holds, this entry. */
export function outermost(entry: Entry): Entry {
  const { parent } = entry.source.origin;
  return parent ? outermost(parent) : entry;
}

/** The name of the file on disk that holds an entry. */
export function diskName(entry: Entry): string {
  const { source, index } = outermost(entry);
  const name = source.name(index);
  return source.origin.kind === "folder" ? name.slice(name.lastIndexOf("/") + 1) : source.origin.path;
}

/**
 * Names an entry as another machine can: by the file on disk that holds it. A folder's own hash will not do, since it
 * covers modification times.
 */
export async function portableCopy(catalog: Catalog, entry: Entry): Promise<Copy> {
  const { source, index } = outermost(entry);
  const opened = catalog.fileOf(source);
  if (opened.link) return opened.link.origin ?? {};
  const shared = catalog.address(entry).entry !== undefined;
  if (source.origin.kind !== "folder" || source.store.kind !== "files") {
    return { in: diskName(entry), file: await opened.hashed(), entry: shared ? positionOf(entry) : undefined };
  }
  const inner = positionOf(entry).split(".").slice(1).join(".");
  return {
    in: diskName(entry),
    file: await hashFile(fileAt(source.store.files, index)).catch(() => undefined),
    entry: shared && inner !== "" ? inner : undefined,
  };
}
