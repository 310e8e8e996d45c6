import type { Entry, Source } from "./source.ts";

const DOT = 0x2e;
const SLASH = 0x2f;

/** A dot counts as a slash, so a class's binary and internal names fall together. */
function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    hash = Math.imul(hash ^ (unit === DOT ? SLASH : unit), 0x01000193);
  }
  return hash >> 2;
}

/** Entries by name, without an object or a string for each: it keeps hashes, and asks an entry whether it has the name. */
export class NameIndex {
  private readonly hasName: (entry: Entry, name: string) => boolean;
  /** From a hash to the latest item that has it. Each item points at the one before. */
  private readonly latest = new Map<number, number>();
  private readonly before: number[] = [];
  private readonly sources: Source[] = [];
  private readonly indices: number[] = [];
  private readonly ordinals: ReadonlyMap<Source, number>;

  constructor(sources: readonly Source[], hasName: (entry: Entry, name: string) => boolean) {
    this.hasName = hasName;
    this.ordinals = new Map(sources.map((source, ordinal) => [source, ordinal]));
  }

  add(source: Source, index: number, name: string): void {
    const hash = hashOf(name);
    this.before.push(this.latest.get(hash) ?? -1);
    this.latest.set(hash, this.sources.length);
    this.sources.push(source);
    this.indices.push(index);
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
    const found: Entry[] = [];
    let item = this.latest.get(hashOf(name)) ?? -1;
    for (; item >= 0 && found.length < most; item = this.before[item] ?? -1) {
      const source = this.sources[item];
      const entry = source && { source, index: this.indices[item] ?? 0 };
      if (entry && this.hasName(entry, name)) found.push(entry);
    }
    return found;
  }
}
