import type { ClassAddress, EntryAddress } from "../links/address.ts";
import { classKey, type OpenedFile } from "./opened-file.ts";
import type { ClassRow, EntryId } from "./protocol.ts";
import { entryId, type Entry, type Source } from "./source.ts";
import { sizeAt } from "./store.ts";

const CLOSED = "That file has been closed.";

/** Everything that is open. */
export class Catalog {
  private readonly filesById = new Map<number, OpenedFile>();
  private readonly sourcesById = new Map<number, Source>();

  get files(): OpenedFile[] {
    return [...this.filesById.values()];
  }

  get sources(): Source[] {
    return [...this.sourcesById.values()];
  }

  add(file: OpenedFile): void {
    this.filesById.set(file.id, file);
    for (const source of file.sources) this.sourcesById.set(source.origin.id, source);
  }

  remove(fileId: number): void {
    for (const source of this.filesById.get(fileId)?.sources ?? []) this.sourcesById.delete(source.origin.id);
    this.filesById.delete(fileId);
  }

  source(id: number): Source | undefined {
    return this.sourcesById.get(id);
  }

  fileOf(source: Source): OpenedFile {
    const file = this.filesById.get(source.origin.fileId);
    if (!file) throw new Error(CLOSED);
    return file;
  }

  entry(id: EntryId): Entry {
    const [sourceId = -1, index = -1] = id.split(":").map(Number);
    const source = this.source(sourceId);
    if (source?.names[index] === undefined) throw new Error(CLOSED);
    return { source, index };
  }

  /** Classes that really have the name come first, and of those the ones outside `META-INF/versions`. */
  classesNamed(name: string): Entry[] {
    const rank = (entry: Entry): number =>
      (hasName(entry, name) ? 0 : 2) + (entry.source.isVersioned(entry.index) ? 1 : 0);
    return this.files.flatMap((file) => file.classesNamed(name)).toSorted((a, b) => rank(a) - rank(b));
  }

  classAddress(entry: Entry): ClassAddress {
    return this.fileOf(entry.source).classAddress(entry);
  }

  address(entry: Entry): ClassAddress | EntryAddress {
    return entry.source.isClass(entry.index) ? this.classAddress(entry) : this.fileOf(entry.source).entryAddress(entry);
  }

  classRow(entry: Entry): ClassRow {
    const { source, index } = entry;
    const to = this.classAddress(entry);
    return {
      id: entryId(entry),
      name: to.name,
      to,
      source: source.origin.label,
      entry: source.name(index),
      size: sizeAt(source.store, index),
      major: source.major(index) || undefined,
      preview: source.isPreview(index),
      exempt: source.exemption(index),
      kotlin: source.kotlinVersion(index),
    };
  }
}

export function hasName({ source, index }: Entry, name: string): boolean {
  return classKey(source.className(index)) === classKey(name);
}
