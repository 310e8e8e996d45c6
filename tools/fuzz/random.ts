/** A small generator (splitmix32), so that a seed and an input's number give the same input everywhere. */
export class Random {
  #state: number;

  constructor(seed: number, input: number) {
    this.#state = seed;
    this.#state = this.#next() ^ input;
    this.#state = this.#next();
  }

  /** From 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return Math.floor((this.#next() / 2 ** 32) * bound);
  }

  oneIn(chances: number): boolean {
    return this.below(chances) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.below(items.length)];
    if (item === undefined) throw new RangeError("There is nothing to pick from.");
    return item;
  }

  /** How many changes to make: mostly few, since many leave nothing of the structure. */
  few(): number {
    return 1 + this.below(this.oneIn(4) ? 8 : 2);
  }

  /** A value for a field of `bits` bits that holds `old`: a neighbour, a small number or a boundary. */
  near(old: number, bits: number): number {
    const top = 2 ** bits;
    const choices = [old + 1, old - 1, old + this.below(17) - 8, old * 2, old ^ (1 << this.below(Math.min(bits, 31)))];
    const value = this.pick([...choices, 0, 1, this.below(32), 255, top / 2 - 1, top / 2, top - 1, this.below(top)]);
    return ((value % top) + top) % top;
  }

  #next(): number {
    let value = (this.#state = (this.#state + 0x9e3779b9) | 0);
    value = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
    value = Math.imul(value ^ (value >>> 15), 0x735a2d97);
    return (value ^ (value >>> 15)) >>> 0;
  }
}
