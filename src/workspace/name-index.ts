import type { Entry, Source } from "./source.ts";

/** More than the limit on entries, so that a source's number and a position fit in one number. */
const STRIDE = 2 ** 21;

/** Entries by name, without an object for each. */
export class NameIndex {
  private readonly sources: readonly Source[];
  private readonly ordinals: ReadonlyMap<Source, number>;
  private readonly packed = new Map<string, number | number[]>();

  constructor(sources: readonly Source[]) {
    this.sources = sources;
    this.ordinals = new Map(sources.map((source, ordinal) => [source, ordinal]));
  }

  add(name: string, source: Source, index: number): void {
    const value = (this.ordinals.get(source) ?? 0) * STRIDE + index;
    const known = this.packed.get(name);
    if (typeof known === "object") known.push(value);
    else this.packed.set(name, known === undefined ? value : [known, value]);
  }

  isShared(name: string): boolean {
    return typeof this.packed.get(name) === "object";
  }

  /** In the order of sources and positions. */
  find(name: string): Entry[] {
    const values = [this.packed.get(name) ?? []].flat().toSorted((a, b) => a - b);
    return values.flatMap((value) => {
      const source = this.sources[Math.floor(value / STRIDE)];
      return source ? [{ source, index: value % STRIDE }] : [];
    });
  }
}
