import { areUnchanged } from "../archive/bytes.ts";
import { isKept } from "../origin/kept.ts";
import { visible } from "../views/visible.ts";
import type { Catalog } from "./catalog.ts";
import { outermost } from "./disk-file.ts";
import type { OpenedFile } from "./opened-file.ts";
import type { Entry, Source } from "./source.ts";
import { fileAt } from "./store.ts";

/** Files that are looked at in one read. */
const RUN_LENGTH = 100;

/** Of a folder, only the files that answers rest on: its logs and sources may change at will. */
function filesOnDisk({ root: { store, origin } }: OpenedFile): readonly Blob[] {
  if (store.kind === "zip") return [store.zip.data];
  return store.files.filter((_, index) => origin.kind === "class" || isKept(store.names[index] ?? ""));
}

/** Finds the open files that were changed or deleted on disk. A browser tells of that only by refusing a read. */
export class DiskWatch {
  private readonly catalog: Catalog;
  private readonly onChanged: () => void;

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

  async check(files: readonly OpenedFile[]): Promise<void> {
    const all = files.flatMap((file) => filesOnDisk(file).map((data) => ({ file, data })));
    for (let first = 0; first < all.length; first += RUN_LENGTH) {
      const run = all.slice(first, first + RUN_LENGTH).filter(({ file }) => !file.isChanged);
      if (await areUnchanged(run.map(({ data }) => data))) continue;
      for (const { file, data } of run)
        if (!file.isChanged && !(await areUnchanged([data]))) this.noteChanged(file.root);
    }
  }

  async checkAll(): Promise<void> {
    const { catalog } = this;
    await this.check(catalog.files);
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
