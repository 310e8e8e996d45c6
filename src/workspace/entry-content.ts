import { describe } from "../archive/describe.ts";
import { formatBytes, LIMITS } from "../archive/limits.ts";
import { causeOf, Refusal } from "../archive/refusal.ts";
import { decodeText } from "../archive/text.ts";
import type { ClassPath } from "../views/class-context.ts";
import { visible } from "../views/visible.ts";
import type { EntryContent } from "./protocol.ts";
import type { Entry } from "./source.ts";
import { fileAt, readStart, readWhole, sizeAt } from "./store.ts";

/** An error for the user, which names the entry and where it is. */
export function entryError({ source, index }: Entry, error: unknown): Error {
  const where = source.origin.kind === "class" ? "" : `${visible(source.origin.label)}: `;
  return new Error(where + source.sentence(index, causeOf(error)));
}

async function read({ source: { store }, index }: Entry, cut: boolean): Promise<Uint8Array> {
  if (cut) return readStart(store, index, LIMITS.textBytes);
  const { bytes, damage } = await readWhole(store, index, LIMITS.textBytes, "text");
  if (damage) throw new Refusal(damage);
  return bytes;
}

export async function entryContent(entry: Entry, classPath: ClassPath): Promise<EntryContent> {
  const size = sizeAt(entry.source.store, entry.index);
  const cut = size > LIMITS.textBytes;
  const bytes = await read(entry, cut).catch((error: unknown) => Promise.reject(entryError(entry, error)));
  if (entry.source.name(entry.index).endsWith(".kotlin_module")) {
    const { kotlinModuleView } = await import("../views/kotlin/module-view.ts");
    return { kind: "kotlin-module", view: kotlinModuleView(bytes, classPath) };
  }
  const decoded = decodeText(bytes, cut);
  if (!decoded) return { kind: "binary", description: `This is ${describe(bytes).what}, ${formatBytes(size)} long.` };
  const lines = decoded.text.split(/\r\n|\r|\n/);
  if (lines.at(-1) === "") lines.pop();
  // Tabs are layout here, not hidden characters.
  return {
    kind: "text",
    lines: lines.map((line) => line.replace(/[^\t]+/g, visible)),
    encoding: decoded.encoding,
    cut,
  };
}

/** The entry as it is, damaged or not. */
export async function entryBytes(entry: Entry): Promise<Blob> {
  const { store } = entry.source;
  const type = "application/octet-stream";
  if (store.kind === "files") return new Blob([fileAt(store.files, entry.index)], { type });
  try {
    return new Blob([(await readWhole(store, entry.index, LIMITS.innerArchiveBytes, "an entry to save")).bytes], {
      type,
    });
  } catch (error) {
    throw entryError(entry, error);
  }
}
