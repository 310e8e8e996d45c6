import { areUnchanged } from "../archive/bytes.ts";
import { isPart } from "../archive/file-part.ts";
import { isKept } from "../origin/kept.ts";
import { visible } from "../views/visible.ts";
import type { Catalog } from "./catalog.ts";
import { outermost } from "./disk-file.ts";
import type { OpenedFile } from "./opened-file.ts";
import type { Entry, Source } from "./source.ts";
import { fileAt } from "./store.ts";

/** Files that are looked at in one read. */
const RUN_LENGTH = 100;
/** A look costs about as much as reading a class, so of more loose files than this a routine one takes a sample. */
const SAMPLE = 500;

interface OnDisk {
  readonly file: OpenedFile;
  readonly data: Blob;
}

/** Of a folder, only the files that answers rest on: its logs and sources may change at will. */
function filesOnDisk(file: OpenedFile): OnDisk[] {
  const { store, origin } = file.root;
  if (store.kind === "zip") return [{ file, data: store.zip.data }];
  const used = store.files.filter((_, index) => origin.kind === "class" || isKept(store.names[index] ?? ""));
  return used.flatMap((data) => (isPart(data) ? [] : { file, data }));
}

/** Finds the open files that were changed or deleted on disk. A browser tells of that only by refusing a read. */
export class DiskWatch {
  private readonly catalog: Catalog;
  private readonly onChanged: () => void;
  /** Moves the sample on, so that looks in a row cover all files. */
  private round = 0;

  constructor(catalog: Catalog, onChanged: () => void) {
    this.catalog = catalog;
    this.onChanged = onChanged;
  }

  noteChanged(source: Source): void {
    const file = this.catalog.source(source.origin.id) && this.catalog.fileOf(source);
    if (!file || file.isChanged) return;
    file.isChanged = true;
    this.onChanged();
  }

  /** Whether the file on disk that holds the entry is as it was. */
  async checkEntry(entry: Entry): Promise<boolean> {
    const { source, index } = outermost(entry);
    const { store } = source;
    const isSame = await areUnchanged([store.kind === "zip" ? store.zip.data : fileAt(store.files, index)]);
    if (!isSame) this.noteChanged(source);
    return isSame;
  }

  /** Every file on disk that these rest on. */
  checkFully(files: readonly OpenedFile[]): Promise<void> {
    return this.check(files.flatMap(filesOnDisk));
  }

  private async check(all: readonly OnDisk[]): Promise<void> {
    for (let first = 0; first < all.length; first += RUN_LENGTH) {
      const run = all.slice(first, first + RUN_LENGTH).filter(({ file }) => !file.isChanged);
      if (await areUnchanged(run.map(({ data }) => data))) continue;
      for (const { file, data } of run)
        if (!file.isChanged && !(await areUnchanged([data]))) this.noteChanged(file.root);
    }
  }

  async checkAll(): Promise<void> {
    const { catalog } = this;
    const all = catalog.files.flatMap(filesOnDisk);
    const stride = Math.ceil(all.length / SAMPLE);
    const offset = this.round++ % stride;
    await this.check(all.filter(({ file }, at) => file.root.store.kind === "zip" || at % stride === offset));
    const before = catalog.mapping;
    if (!before || before.isChanged || (await areUnchanged([before.file])) || catalog.mapping?.id !== before.id) return;
    catalog.mapping = { ...catalog.mapping, isChanged: true };
    this.onChanged();
  }

  /** For what is about to leave the page, where no notice would go with it. */
  refuseIfChanged(): void {
    const changed = this.catalog.files.find(({ isChanged }) => isChanged);
    if (!changed) return;
    const name = visible(changed.root.origin.label);
    throw new Error(`${name} was changed, moved or deleted on disk. Open it again, or close it.`);
  }
}
