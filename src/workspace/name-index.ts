import type { Entry, Source } from "./source.ts";

/** The entries of one package or folder. Hashing names is most of an index's cost, so it waits for the first look. */
class Group {
  private readonly sources: Source[] = [];
  private readonly indices: number[] = [];
  private readonly unhashed: string[] = [];
  /** From a name to the latest item that has it. Each item points at the one before. */
  private latest: Map<string, number> | undefined;
  private readonly before: number[] = [];

  add(source: Source, index: number, name: string): void {
    this.sources.push(source);
    this.indices.push(index);
    this.unhashed.push(name);
  }

  find(name: string, most: number): Entry[] {
    const latest = (this.latest ??= new Map<string, number>());
    for (const one of this.unhashed.splice(0)) latest.set(one, this.before.push(latest.get(one) ?? -1) - 1);
    const found: Entry[] = [];
    for (let item = latest.get(name) ?? -1; item >= 0 && found.length < most; item = this.before[item] ?? -1) {
      const source = this.sources[item];
      if (source) found.push({ source, index: this.indices[item] ?? 0 });
    }
    return found;
  }
}

function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf("/") + 1);
}

/** Entries by name, without an object for each. */
export class NameIndex {
  private readonly groups = new Map<string, Group>();
  /** Neighbours nearly always share a folder. */
  private last: { readonly folder: string; readonly group: Group } | undefined;
  private readonly covered = new Set<Source>();
  private readonly addSource: (names: NameIndex, source: Source) => void;
  private ordinals: ReadonlyMap<Source, number> = new Map();

  constructor(addSource: (names: NameIndex, source: Source) => void) {
    this.addSource = addSource;
  }

  /** Takes in those of the sources that are new to it. */
  covering(sources: readonly Source[]): this {
    if (sources.length === this.covered.size) return this;
    this.ordinals = new Map(sources.map((source, ordinal) => [source, ordinal]));
    for (const source of sources) {
      if (!this.covered.has(source)) this.addSource(this, source);
      this.covered.add(source);
    }
    return this;
  }

  covers(source: Source): boolean {
    return this.covered.has(source);
  }

  add(source: Source, index: number, name: string): void {
    const folder = folderOf(name);
    if (folder !== this.last?.folder) {
      this.last = { folder, group: this.groups.get(folder) ?? new Group() };
      this.groups.set(folder, this.last.group);
    }
    this.last.group.add(source, index, name);
  }

  isShared(name: string): boolean {
    return this.collect(name, 2).length > 1;
  }

  /** In the order of sources and positions. */
  find(name: string): Entry[] {
    const ordinal = ({ source }: Entry): number => this.ordinals.get(source) ?? 0;
    return this.collect(name, Infinity).toSorted((a, b) => ordinal(a) - ordinal(b) || a.index - b.index);
  }

  private collect(name: string, most: number): Entry[] {
    return this.groups.get(folderOf(name))?.find(name, most) ?? [];
  }
}
