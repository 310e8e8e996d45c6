import type { Pace } from "../archive/sha256.ts";
import type { ClassAddress, Copy, EntryAddress } from "../links/address.ts";
import type { LinkedClass } from "../sharing/code.ts";
import { NameIndex } from "./name-index.ts";
import type { ScanResult } from "./scan-batch.ts";
import type { Entry, Source } from "./source.ts";

/** Internal and binary names give the same key, as does a path with a dot in it. */
export function classKey(name: string): string {
  return name.includes(".") ? name.replaceAll(".", "/") : name;
}

/** The `entry` of an address: "17", or "3.17" in a nested archive. */
export function positionOf({ source, index }: Entry): string {
  const { parent } = source.origin;
  return parent ? `${positionOf(parent)}.${index}` : String(index);
}

/** A file or folder that the user opened, with its entries by name. The indexes are built when first needed. */
export class OpenedFile {
  readonly id: number;
  readonly root: Source;
  /** Grows while `isOpening`, as the archives inside it are opened. */
  sources: readonly Source[];
  isOpening = false;
  readonly size: number;
  hash: string | undefined;
  /** It has been found to differ from what is on disk. */
  isChanged = false;
  /** Set for a class that came in a link. Its addresses carry the code on, so that each can be reloaded. */
  link: (Omit<LinkedClass, "bytes"> & { readonly name: string; readonly code: string }) | undefined;
  private readonly computeHash: (pace: Pace) => Promise<string>;
  private hashing: Promise<string | undefined> | undefined;
  private isHashWanted = false;
  private endPause: (() => void) | undefined;
  private readonly classIndex = new NameIndex(indexClasses);
  private readonly resourceIndex = new NameIndex(indexResources);

  constructor(root: Source, size: number, computeHash: (pace: Pace) => Promise<string>) {
    this.id = root.origin.fileId;
    this.root = root;
    this.sources = root.withNested();
    this.size = size;
    this.computeHash = computeHash;
  }

  /** Takes in the inner archives that have been opened since. */
  update({ isOpening }: { readonly isOpening: boolean }): this {
    this.sources = this.root.withNested();
    this.isOpening = isOpening;
    return this;
  }

  /** Undefined if the file can no longer be read. */
  hashed(): Promise<string | undefined> {
    this.isHashWanted = true;
    this.endPause?.();
    return this.hashWhen(async () => undefined);
  }

  /** The same, but it goes on only while `quiet` resolves, until someone waits for `hashed`. */
  hashWhen(quiet: Pace): Promise<string | undefined> {
    const pace = (): Promise<void> =>
      new Promise((resolve) => {
        this.endPause = resolve;
        if (this.isHashWanted) resolve();
        else void quiet().then(() => resolve());
      });
    return (this.hashing ??= this.computeHash(pace).then(
      (hash) => (this.hash = hash),
      () => undefined,
    ));
  }

  record(source: Source, index: number, result: ScanResult): void {
    source.record(index, result);
    if (this.classIndex.covers(source)) indexTrueName(this.classIndex, source, index);
  }

  /** By true name or by the name that the path suggests, since a link may have been made before the scan. */
  classesNamed(name: string): Entry[] {
    return this.classes().find(classKey(name));
  }

  resourcesNamed(path: string): Entry[] {
    return this.resources().find(path);
  }

  classAddress(entry: Entry): ClassAddress {
    const name = entry.source.className(entry.index);
    const shared = this.classes().isShared(classKey(name));
    const which = this.link ? { code: this.link.code } : this.copy(entry, shared);
    return { page: "class", name: name.replaceAll("/", "."), ...which };
  }

  entryAddress(entry: Entry): EntryAddress {
    const path = entry.source.name(entry.index);
    return { page: "entry", path, ...this.copy(entry, this.resources().isShared(path)) };
  }

  private copy(entry: Entry, shared: boolean): Copy {
    return {
      ...(this.hash && { in: this.root.origin.path, file: this.hash }),
      ...(shared && { entry: positionOf(entry) }),
    };
  }

  private classes(): NameIndex {
    return this.classIndex.covering(this.sources);
  }

  private resources(): NameIndex {
    return this.resourceIndex.covering(this.sources);
  }
}

function indexClasses(names: NameIndex, source: Source): void {
  source.classes.forEach((index) => {
    names.add(source, index, classKey(source.guessedName(index)));
    indexTrueName(names, source, index);
  });
}

function indexResources(names: NameIndex, source: Source): void {
  source.names.forEach((name, index) => {
    if (!source.isClass(index)) names.add(source, index, name);
  });
}

function indexTrueName(names: NameIndex, source: Source, index: number): void {
  if (!source.isRenamed(index)) return;
  const key = classKey(source.className(index));
  if (key !== classKey(source.guessedName(index))) names.add(source, index, key);
}
