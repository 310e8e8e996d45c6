import { describe } from "../archive/describe.ts";
import { formatBytes, LIMITS } from "../archive/limits.ts";
import { causeOf, Refusal } from "../archive/refusal.ts";
import { decodeText } from "../archive/text.ts";
import { packsGradleProperties } from "../origin/gradle-layout.ts";
import { isGradleProperties, publicText } from "../origin/secrets.ts";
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

async function readRaw({ source: { store }, index }: Entry, cut: boolean): Promise<Uint8Array> {
  if (cut) return readStart(store, index, LIMITS.textBytes);
  const { bytes, damage } = await readWhole(store, index, LIMITS.textBytes, "text");
  if (damage) throw new Refusal(damage);
  return bytes;
}

function isPrivate({ source, index }: Entry): boolean {
  return isGradleProperties(source.name(index));
}

async function read(entry: Entry): Promise<{ bytes: Uint8Array; cut: boolean }> {
  const cut = sizeAt(entry.source.store, entry.index) > LIMITS.textBytes;
  const bytes = await readRaw(entry, cut).catch((error: unknown) => Promise.reject(entryError(entry, error)));
  if (!isPrivate(entry)) return { bytes, cut };
  return { bytes: new TextEncoder().encode(publicText(entry.source.name(entry.index), bytes)), cut };
}

export async function entryContent(entry: Entry, classPath: ClassPath): Promise<EntryContent> {
  const size = sizeAt(entry.source.store, entry.index);
  const { bytes, cut } = await read(entry);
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

/** The entry as it is, damaged or not. Of a `gradle.properties`, only what is shown. */
export async function entryBytes(entry: Entry): Promise<Blob> {
  const { store } = entry.source;
  const type = "application/octet-stream";
  if (isPrivate(entry)) return new Blob([(await read(entry)).bytes.slice()], { type });
  if (entry.source.nested.get(entry.index)?.withNested().some(packsGradleProperties)) {
    throw entryError(entry, new Refusal("packs a gradle.properties, which may hold passwords, so it is not saved."));
  }
  if (store.kind === "files") return new Blob([fileAt(store.files, entry.index)], { type });
  try {
    return new Blob([(await readWhole(store, entry.index, LIMITS.innerArchiveBytes, "an entry to save")).bytes], {
      type,
    });
  } catch (error) {
    throw entryError(entry, error);
  }
}
