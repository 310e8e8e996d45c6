import type { ClassAddress, EntryAddress } from "../links/address.ts";
import { classKey, type OpenedFile } from "./opened-file.ts";
import type { ClassRow, EntryId, MappingStatus } from "./protocol.ts";
import { entryId, type Entry, type Source } from "./source.ts";
import { sizeAt } from "./store.ts";
import type { Names } from "../mapping/names.ts";

const CLOSED = "That file has been closed.";

export interface OpenMapping {
  /** Among the ids of files. */
  readonly id: number;
  readonly name: string;
  readonly size: number;
  readonly names: Names;
  readonly isShown: boolean;
  readonly hash?: string;
}

/** Everything that is open. */
export class Catalog {
  private readonly filesById = new Map<number, OpenedFile>();
  private readonly sourcesById = new Map<number, Source>();
  private readonly filesByName = new Map<string, Set<OpenedFile>>();
  private readonly labels = new Set<string>();
  private openMapping: OpenMapping | undefined;
  /** In all sources. */
  entryCount = 0;

  get mapping(): OpenMapping | undefined {
    return this.openMapping;
  }

  set mapping(mapping: OpenMapping | undefined) {
    this.openMapping = mapping;
    for (const source of this.sources) source.mapping = this.names?.mapping;
  }

  /** Undefined while the raw names are shown. */
  get names(): Names | undefined {
    return this.openMapping?.isShown ? this.openMapping.names : undefined;
  }

  mappingStatus(): MappingStatus | null {
    if (!this.openMapping) return null;
    const { isShown, names } = this.openMapping;
    const open = this.sources.flatMap((source) => Array.from(source.classes, (index) => source.className(index)));
    const matched = open.filter((name) => names.mapping.has(name)).length;
    return { isShown, listed: names.mapping.size, open: open.length, matched };
  }

  get files(): OpenedFile[] {
    return [...this.filesById.values()];
  }

  get sources(): Source[] {
    return [...this.sourcesById.values()];
  }

  /** Every class's version is known, and no more archives are to come. */
  get hasVersions(): boolean {
    return this.files.every(({ isOpening, sources }) => !isOpening && sources.every(({ hasVersions }) => hasVersions));
  }

  /** Again for a file that has gained sources, which keeps them in their order. */
  add(file: OpenedFile): void {
    const { path, label } = file.root.origin;
    this.dropSources(file);
    this.filesById.set(file.id, file);
    this.filesByName.set(path, (this.filesByName.get(path) ?? new Set<OpenedFile>()).add(file));
    this.labels.add(label);
    for (const source of file.sources) {
      this.sourcesById.set(source.origin.id, source);
      this.entryCount += source.names.length;
      source.mapping = this.names?.mapping;
    }
  }

  remove(fileId: number): void {
    if (fileId === this.mapping?.id) this.mapping = undefined;
    const file = this.filesById.get(fileId);
    if (!file) return;
    this.dropSources(file);
    this.filesById.delete(fileId);
    this.filesByName.get(file.root.origin.path)?.delete(file);
    this.labels.delete(file.root.origin.label);
  }

  filesNamed(name: string): OpenedFile[] {
    return [...(this.filesByName.get(name) ?? [])];
  }

  hasLabel(label: string): boolean {
    return this.labels.has(label);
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
      name: source.mapping ? source.shownClassName(index).replaceAll("/", ".") : to.name,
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

  private dropSources({ sources }: OpenedFile): void {
    for (const { origin, names } of sources) if (this.sourcesById.delete(origin.id)) this.entryCount -= names.length;
  }
}

export function hasName({ source, index }: Entry, name: string): boolean {
  return classKey(source.className(index)) === classKey(name);
}
