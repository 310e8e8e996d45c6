/** A list of 32-bit numbers that grows without boxing them. */
export class IntList {
  items = new Int32Array(1024);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(this.length * 4);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  at(position: number): number {
    return this.items[position] ?? 0;
  }

  /** A copy that is no longer than it need be. */
  toArray(): Int32Array<ArrayBuffer> {
    return this.items.slice(0, this.length);
  }
}
