import { IntList } from "./int-list.ts";

/** No id. */
export const NONE = -1;

/** Byte strings laid end to end: string `id` runs from `starts[id]` to `starts[id + 1]`. */
export interface PackedStrings {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly starts: Int32Array<ArrayBuffer>;
}

function mix(value: number): number {
  const product = Math.imul(value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Gives each distinct run of bytes a number, counting from 0, without making a JavaScript string of it. */
export class ByteTable {
  private bytes = new Uint8Array(2 ** 14);
  private view = new DataView(this.bytes.buffer);
  private readonly starts = new IntList();
  /** Open addressing. A slot is an id plus one, and beside it the hash, so that a probe touches one cache line. */
  private slots = new Int32Array(2 ** 11);

  constructor() {
    this.starts.push(0);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  /** The hashing is written out here. That makes it too long for V8 to compile again into each caller, which cost more than running it. */
  add(source: DataView, start: number, end: number, onlyFind: boolean = false): number {
    // Two lanes, so that one multiplication need not wait for the other.
    let first = end - start;
    let second = 0;
    let at = start;
    for (; at + 8 <= end; at += 8) {
      first = mix(first ^ source.getInt32(at, true));
      second = mix(second ^ source.getInt32(at + 4, true));
    }
    if (at + 4 <= end) {
      first = mix(first ^ source.getInt32(at, true));
      at += 4;
    }
    let rest = 0;
    for (; at < end; at++) rest = (rest << 8) | source.getUint8(at);
    // V8 would box a number of more than 31 bits.
    const hash = mix(mix(first ^ rest) ^ Math.imul(second, 0x85ebca6b)) >> 1;

    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask) {
      const id = (slots[slot] ?? 0) - 1;
      if (slots[slot + 1] === hash && this.holds(id, source, start, end)) return id;
    }
    if (onlyFind) return NONE;
    this.append(source, start, end);
    slots[slot] = this.size;
    slots[slot + 1] = hash;
    if (this.size * 3 > slots.length) this.rehash();
    return this.size - 1;
  }

  /** `NONE` if it was never added. */
  find(source: DataView, start: number, end: number): number {
    return this.add(source, start, end, true);
  }

  /** A view, which lapses at the next `add`. */
  bytesOf(id: number): Uint8Array {
    return this.bytes.subarray(this.starts.at(id), this.starts.at(id + 1));
  }

  /** Runs a search on an entry where it lies. A view for each of many entries costs more than searching them. */
  hasMatch(id: number, find: (bytes: Uint8Array, start: number, end: number) => number): boolean {
    return find(this.bytes, this.starts.at(id), this.starts.at(id + 1)) >= 0;
  }

  /** For entries that are 32-bit numbers: number `position` of entry `id`. */
  intAt(id: number, position: number): number {
    return this.view.getInt32(this.starts.at(id) + 4 * position, true);
  }

  /** A copy of the entries from `first` on, which becomes entry 0. */
  pack(first: number = 0): PackedStrings {
    const base = this.starts.at(first);
    const starts = this.starts.items.slice(first, this.starts.length);
    if (base > 0) for (let at = 0; at < starts.length; at++) starts[at] = this.starts.at(first + at) - base;
    return { bytes: this.bytes.slice(base, this.starts.at(this.size)), starts };
  }

  /** Empties it, and keeps its room. */
  clear(): void {
    this.starts.length = 1;
    this.slots.fill(0);
  }

  private holds(id: number, source: DataView, start: number, end: number): boolean {
    const { view } = this;
    const shift = this.starts.at(id) - start;
    if (this.starts.at(id + 1) !== end + shift) return false;
    if (end - start >= 4) {
      // The last word overlaps the one before it, in place of a loop over the bytes that are left.
      for (let at = start; at < end - 4; at += 4)
        if (source.getInt32(at, true) !== view.getInt32(at + shift, true)) return false;
      return source.getInt32(end - 4, true) === view.getInt32(end - 4 + shift, true);
    }
    for (let at = start; at < end; at++) if (source.getUint8(at) !== view.getUint8(at + shift)) return false;
    return true;
  }

  private append(source: DataView, start: number, end: number): void {
    const shift = this.starts.at(this.size) - start;
    if (end + shift > this.bytes.length) {
      // Room that is never written costs no memory, so it grows in large steps.
      const needed = end + shift;
      const larger = new Uint8Array(needed + Math.min(7 * needed, 2 ** 27));
      larger.set(this.bytes);
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    const { view } = this;
    let at = start;
    for (; at + 4 <= end; at += 4) view.setInt32(at + shift, source.getInt32(at, true), true);
    for (; at < end; at++) view.setUint8(at + shift, source.getUint8(at));
    this.starts.push(end + shift);
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      const hash = old[from + 1] ?? 0;
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from] ?? 0;
      slots[slot + 1] = hash;
    }
    this.slots = slots;
  }
}
