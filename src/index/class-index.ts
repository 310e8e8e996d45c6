import { IndexedClass } from "./indexed-class.ts";
import { ClassColumn } from "./rows.ts";
import { Renumberer, type Segment } from "./segment.ts";
import { Symbols } from "./symbols.ts";

const NO_CLASSES: readonly IndexedClass[] = [];

/** What every scanned class declares and uses, over one set of symbols. */
export class ClassIndex {
  /** Only grows, until a removal puts another in its place with other ids. */
  symbols = new Symbols();
  /** In the order in which they were scanned. */
  classes: IndexedClass[] = [];
  /** Grows with each change, so that what is derived from the index can tell when it is stale. */
  version = 0;
  private byName = new Map<number, IndexedClass[]>();

  /** `entries` has the position in the source of each class of the batch. The segment's rows are taken over. */
  add(source: number, entries: readonly number[], { symbols, rows }: Segment): void {
    new Renumberer(symbols, this.symbols).renumber(rows);
    for (let at = 0; at < rows.classes.length; at += ClassColumn.width) {
      this.list(new IndexedClass(rows, at, source, entries[rows.classes[at + ClassColumn.position] ?? 0] ?? 0));
    }
    this.version++;
  }

  /** Also frees the symbols that only the removed classes used. */
  keepOnly(isOpen: (source: number) => boolean): void {
    const kept = this.classes.filter(({ source }) => isOpen(source));
    if (kept.length === this.classes.length) return;
    const symbols = new Symbols();
    if (kept.length > 0) {
      const renumberer = new Renumberer(this.symbols.pack(), symbols);
      for (const rows of new Set(kept.map((one) => one.rows))) renumberer.renumber(rows);
    }
    this.symbols = symbols;
    this.classes = [];
    this.byName = new Map();
    for (const one of kept) this.list(one);
    this.version++;
  }

  /** Every copy of the class whose internal name has this id. */
  named(name: number): readonly IndexedClass[] {
    return this.byName.get(name) ?? NO_CLASSES;
  }

  private list(one: IndexedClass): void {
    this.classes.push(one);
    const copies = this.byName.get(one.name);
    if (copies) copies.push(one);
    else this.byName.set(one.name, [one]);
  }
}
