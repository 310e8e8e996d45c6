import type { Entry, Source } from "./source.ts";

/** Entries by name, without an object for each. The keys are slices of the archive's names, so they cost no copy. */
export class NameIndex {
  /** From a name to the latest item that has it. Each item points at the one before. */
  private readonly latest = new Map<string, number>();
  private readonly before: number[] = [];
  private readonly sources: Source[] = [];
  private readonly indices: number[] = [];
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
    this.before.push(this.latest.get(name) ?? -1);
    this.latest.set(name, this.sources.length);
    this.sources.push(source);
    this.indices.push(index);
  }

  isShared(name: string): boolean {
    return (this.before[this.latest.get(name) ?? -1] ?? -1) >= 0;
  }

  /** In the order of sources and positions. */
  find(name: string): Entry[] {
    const found: Entry[] = [];
    for (let item = this.latest.get(name) ?? -1; item >= 0; item = this.before[item] ?? -1) {
      const source = this.sources[item];
      if (source) found.push({ source, index: this.indices[item] ?? 0 });
    }
    const ordinal = ({ source }: Entry): number => this.ordinals.get(source) ?? 0;
    return found.toSorted((a, b) => ordinal(a) - ordinal(b) || a.index - b.index);
  }
}
