import type { ClassIndex } from "../index/class-index.ts";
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
  readonly file: Blob;
  readonly names: Names;
  readonly namesOver: (index: ClassIndex) => Names;
  readonly isShown: boolean;
  readonly hash?: string;
  readonly isChanged?: boolean;
}

function enrol(groups: Map<string, Set<OpenedFile>>, key: string, file: OpenedFile): void {
  groups.set(key, (groups.get(key) ?? new Set<OpenedFile>()).add(file));
}

function strike(groups: Map<string, Set<OpenedFile>>, key: string, file: OpenedFile): void {
  groups.get(key)?.delete(file);
  if (groups.get(key)?.size === 0) groups.delete(key);
}

/** The names of a loose class, which is read before it is added. */
function looseKeys({ root }: OpenedFile): string[] {
  return root.origin.kind === "class" ? [root.guessedName(0), root.className(0)].map(classKey) : [];
}

/** Everything that is open. */
export class Catalog {
  private readonly filesById = new Map<number, OpenedFile>();
  private readonly sourcesById = new Map<number, Source>();
  private readonly filesByName = new Map<string, Set<OpenedFile>>();
  /** Thousands of loose classes may be open, so a look-up by name asks only those that can answer to it. */
  private readonly looseByKey = new Map<string, Set<OpenedFile>>();
  private readonly containers = new Set<OpenedFile>();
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

  get fileCount(): number {
    return this.filesById.size;
  }

  get sources(): Source[] {
    return [...this.sourcesById.values()];
  }

  /** Every class's version is known, and no more archives are to come. */
  get hasVersions(): boolean {
    // The scan asks after each archive, and it is the last ones that it has yet to read.
    return !this.files.some(
      ({ isOpening, sources }) => isOpening || sources.findLast(({ hasVersions }) => !hasVersions),
    );
  }

  /** Again for a file that has gained sources, which keeps them in their order. */
  add(file: OpenedFile): void {
    const { path, label } = file.root.origin;
    this.dropSources(file);
    this.filesById.set(file.id, file);
    enrol(this.filesByName, path, file);
    for (const key of looseKeys(file)) enrol(this.looseByKey, key, file);
    if (file.root.origin.kind !== "class") this.containers.add(file);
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
    strike(this.filesByName, file.root.origin.path, file);
    for (const key of looseKeys(file)) strike(this.looseByKey, key, file);
    this.containers.delete(file);
    this.labels.delete(file.root.origin.label);
  }

  isOpen(file: OpenedFile): boolean {
    return this.filesById.has(file.id);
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

  find(id: EntryId): Entry | undefined {
    const [sourceId = -1, index = -1] = id.split(":").map(Number);
    const source = this.source(sourceId);
    return source?.names[index] === undefined ? undefined : { source, index };
  }

  entry(id: EntryId): Entry {
    const entry = this.find(id);
    if (!entry) throw new Error(CLOSED);
    return entry;
  }

  /** Classes that really have the name come first, and of those the ones outside `META-INF/versions`. */
  classesNamed(name: string): Entry[] {
    const rank = (entry: Entry): number =>
      (hasName(entry, name) ? 0 : 2) + (entry.source.isVersioned(entry.index) ? 1 : 0);
    const files = [...this.containers, ...(this.looseByKey.get(classKey(name)) ?? [])].toSorted((a, b) => a.id - b.id);
    return files.flatMap((file) => file.classesNamed(name)).toSorted((a, b) => rank(a) - rank(b));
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
