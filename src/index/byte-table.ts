import { IntList } from "./int-list.ts";

/** No id. */
export const NONE = -1;

/** Byte strings laid end to end: string `id` runs from `starts[id]` to `starts[id + 1]`. */
export interface PackedStrings {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly starts: Int32Array<ArrayBuffer>;
}

function hashOf(view: DataView, start: number, end: number): number {
  let hash = end - start;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    hash = Math.imul(hash ^ view.getInt32(at, true), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  for (; at < end; at++) hash = Math.imul(hash ^ view.getUint8(at), 0x85ebca6b);
  return hash ^ (hash >>> 16);
}

/** Gives each distinct run of bytes a number, counting from 0, without making a JavaScript string of it. */
export class ByteTable {
  private bytes = new Uint8Array(2 ** 14);
  private view = new DataView(this.bytes.buffer);
  private readonly starts = new IntList();
  private readonly hashes = new IntList();
  /** Open addressing; a slot holds an id plus one. */
  private slots = new Int32Array(2 ** 10);

  constructor() {
    this.starts.push(0);
  }

  get size(): number {
    return this.hashes.length;
  }

  add(source: DataView, start: number, end: number): number {
    const hash = hashOf(source, start, end);
    const slot = this.slotOf(source, start, end, hash);
    const known = this.slots[slot] ?? 0;
    if (known !== 0) return known - 1;
    this.append(source, start, end);
    this.hashes.push(hash);
    this.slots[slot] = this.size;
    if (this.size * 2 > this.slots.length) this.rehash();
    return this.size - 1;
  }

  /** `NONE` if it was never added. */
  find(source: DataView, start: number, end: number): number {
    return (this.slots[this.slotOf(source, start, end, hashOf(source, start, end))] ?? 0) - 1;
  }

  /** A view, which lapses at the next `add`. */
  bytesOf(id: number): Uint8Array {
    return this.bytes.subarray(this.starts.at(id), this.starts.at(id + 1));
  }

  /** For entries that are 32-bit numbers: number `position` of entry `id`. */
  intAt(id: number, position: number): number {
    return this.view.getInt32(this.starts.at(id) + 4 * position, true);
  }

  /** A copy of the entries from `first` on, which becomes entry 0. */
  pack(first: number = 0): PackedStrings {
    const base = this.starts.at(first);
    const starts = this.starts.items.slice(first, this.starts.length);
    return { bytes: this.bytes.slice(base, this.starts.at(this.size)), starts: starts.map((start) => start - base) };
  }

  /** Empties it, and keeps its room. */
  clear(): void {
    this.starts.length = 1;
    this.hashes.length = 0;
    this.slots.fill(0);
  }

  private slotOf(source: DataView, start: number, end: number, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const id = (slots[slot] ?? 0) - 1;
      if (id === NONE || (this.hashes.at(id) === hash && this.holds(id, source, start, end))) return slot;
    }
  }

  private holds(id: number, source: DataView, start: number, end: number): boolean {
    const { view } = this;
    const shift = this.starts.at(id) - start;
    if (this.starts.at(id + 1) !== end + shift) return false;
    let at = start;
    for (; at + 4 <= end; at += 4) if (source.getInt32(at, true) !== view.getInt32(at + shift, true)) return false;
    for (; at < end; at++) if (source.getUint8(at) !== view.getUint8(at + shift)) return false;
    return true;
  }

  private append(source: DataView, start: number, end: number): void {
    const shift = this.starts.at(this.size) - start;
    if (end + shift > this.bytes.length) {
      const larger = new Uint8Array(Math.ceil((end + shift) * 1.5));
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
    const slots = new Int32Array(this.slots.length * 2);
    const mask = slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      let slot = this.hashes.at(id) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    }
    this.slots = slots;
  }
}
