import { whyNotClass } from "../archive/describe.ts";
import { LIMITS } from "../archive/limits.ts";
import { Changed, Refusal } from "../archive/refusal.ts";
import { readAgain, type Unpacked } from "../archive/zip-entry.ts";
import type { ClassFile } from "../classfile/index.ts";
import type { ClassAddress } from "../links/address.ts";
import type { ClassContext, ClassPath } from "../views/class-context.ts";
import { hasName, type Catalog } from "./catalog.ts";
import { entryError } from "./entry-content.ts";
import type { EntryId } from "./protocol.ts";
import { entryId, type Entry, type Source } from "./source.ts";
import { lastModifiedAt, readWhole, sizeAt } from "./store.ts";

const KEPT_CLASSES = 64;
const KEPT_BYTES = 16 * 2 ** 20;

async function readClass({ source, index }: Entry): Promise<ClassFile> {
  const read = (): Promise<Unpacked> => readWhole(source.store, index, LIMITS.classBytes, "a class");
  const { bytes, damage } = await readAgain(read, source.soundCrc(index));
  const other = whyNotClass(bytes);
  if (other) throw new Refusal(damage ?? other);
  const [{ parseClass }, { expansionFault }] = await Promise.all([
    import("../classfile/parse-class.ts"),
    import("../classfile/expansion.ts"),
  ]);
  const classFile = parseClass(bytes);
  const fault = expansionFault(classFile);
  if (fault) throw new Refusal(`: ${fault.message}.`);
  return classFile;
}

/** Decodes the classes that the user asks for, apart from the scan, and keeps the latest. */
export class ClassCache {
  private readonly catalog: Catalog;
  private readonly onChanged: (source: Source) => void;
  /** Least recently used first. */
  private readonly kept = new Map<EntryId, { readonly size: number; readonly classFile: Promise<ClassFile> }>();

  constructor(catalog: Catalog, onChanged: (source: Source) => void) {
    this.onChanged = onChanged;
    this.catalog = catalog;
  }

  async context(id: EntryId): Promise<ClassContext> {
    const from = this.catalog.entry(id);
    return {
      excerpt: this.catalog.fileOf(from.source).link?.excerpt,
      classFile: await this.load(from),
      classPath: this.classPath(from),
      names: this.catalog.names,
      entry: { name: from.source.name(from.index), lastModified: lastModifiedAt(from.source.store, from.index) },
    };
  }

  classPath(from: Entry): ClassPath {
    // A view names the same few classes thousands of times, and one object crosses to the page once.
    const addresses = new Map<string, ClassAddress | undefined>();
    return {
      addressOf: (name) => {
        if (!addresses.has(name)) {
          const entry = this.nearest(from, name);
          addresses.set(name, entry && this.catalog.classAddress(entry));
        }
        return addresses.get(name);
      },
      load: async (name) => {
        const entry = this.nearest(from, name);
        return entry && this.load(entry).catch(() => undefined);
      },
    };
  }

  has(id: EntryId): boolean {
    return this.kept.has(id);
  }

  clear(): void {
    this.kept.clear();
  }

  /** A class finds itself, then its own source, then its own file. Within each, base classes come first. */
  private nearest(from: Entry, name: string): Entry | undefined {
    const copies = this.catalog.classesNamed(name).filter((entry) => hasName(entry, name));
    return (
      copies.find(({ source, index }) => source === from.source && index === from.index) ??
      copies.find(({ source }) => source === from.source) ??
      copies.find(({ source }) => source.origin.fileId === from.source.origin.fileId) ??
      copies[0]
    );
  }

  private load(entry: Entry): Promise<ClassFile> {
    const id = entryId(entry);
    const item = this.kept.get(id) ?? {
      size: sizeAt(entry.source.store, entry.index),
      classFile: readClass(entry).catch((error: unknown) => {
        this.kept.delete(id);
        if (error instanceof Changed) this.onChanged(entry.source);
        throw entryError(entry, error);
      }),
    };
    this.kept.delete(id);
    this.evict();
    this.kept.set(id, item);
    return item.classFile;
  }

  private evict(): void {
    let bytes = [...this.kept.values()].reduce((sum, { size }) => sum + size, 0);
    for (const [id, { size }] of this.kept) {
      if (this.kept.size < KEPT_CLASSES && bytes <= KEPT_BYTES) return;
      this.kept.delete(id);
      bytes -= size;
    }
  }
}
