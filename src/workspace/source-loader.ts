/** Turns one opened file or folder into sources: itself, and each archive inside it. */
import { DEX_ADVICE, isNot, MAPPING, RAR } from "../archive/describe.ts";
import { isArchiveName } from "../archive/entry-names.ts";
import { formatBytes, LIMITS } from "../archive/limits.ts";
import { isManifest, isMultiRelease } from "../archive/manifest.ts";
import { recognise, type Recognised } from "../archive/recognise.ts";
import { causeOf, Refusal, tooLarge, tooManyEntries } from "../archive/refusal.ts";
import { readDirectory, zipEntry } from "../archive/zip-directory.ts";
import { entryDefect, isStored, sliceStored } from "../archive/zip-entry.ts";
import type { FolderFile } from "./protocol.ts";
import { scanFile } from "./scan-batch.ts";
import { Source, type Entry, type SourceOrigin } from "./source.ts";
import { fileAt, readWhole, sizeAt, type Store } from "./store.ts";

/** Inner archives opened at once, so that their reads overlap. */
const LANES = 8;

export interface LoadRequest {
  readonly fileId: number;
  readonly name: string;
  readonly label: string;
  /** How many more entries the workspace may hold. */
  readonly entryRoom: number;
  readonly nextSourceId: () => number;
  /** Called before each archive of the outermost source is opened. False stops the opening. */
  readonly onProgress?: (root: Source) => boolean;
}

/** The file holds no classes, and is to be read as a mapping. */
export class FoundMapping extends Error {}

/** Problems that show without reading any entry. A class that has one is not scanned. */
function noteDefects(source: Source): void {
  const { store } = source;
  source.names.forEach((name, index) => {
    const defect = store.kind === "zip" && !name.endsWith("/") ? entryDefect(zipEntry(store.zip, index)) : undefined;
    if (!source.isClass(index)) {
      if (defect) source.problems.set(index, defect);
    } else if (defect) source.record(index, { problem: defect });
    else if (sizeAt(store, index) > LIMITS.classBytes) {
      source.record(index, { problem: tooLarge(LIMITS.classBytes, "a class").message });
    }
  });
  const dex = source.classes.length === 0 ? source.names.findIndex((name) => name.endsWith(".dex")) : -1;
  if (dex >= 0) source.problems.set(dex, `is Android DEX bytecode, so there are no class files to show. ${DEX_ADVICE}`);
}

async function readManifest(source: Source): Promise<void> {
  const index = source.names.findLastIndex(isManifest);
  if (index < 0) return;
  try {
    const { bytes, damage } = await readWhole(source.store, index, LIMITS.manifestBytes, "a manifest");
    source.multiRelease = isMultiRelease(bytes);
    if (damage) source.problems.set(index, damage);
  } catch (error) {
    source.problems.set(index, causeOf(error));
  }
}

export class SourceLoader {
  private readonly request: LoadRequest;
  private entries = 0;
  private archives = 0;
  private inflatedBytes = 0;

  constructor(request: LoadRequest) {
    this.request = request;
  }

  async loadFile(file: Blob): Promise<Source> {
    const found = await recognise(file);
    switch (found.kind) {
      case "other":
        if (found.description === MAPPING) throw new FoundMapping();
        throw new Refusal(isNot(found.description, "a class file or jar"));
      case "archive":
        return this.fill(this.topLevel("archive", await this.zipStore(file, found)), 0, LANES);
      case "class": {
        if (file.size > LIMITS.classBytes) throw tooLarge(LIMITS.classBytes, "a class");
        const source = this.topLevel("class", { kind: "files", names: [this.request.name], files: [file] });
        source.record(0, await scanFile(file));
        return source;
      }
    }
  }

  async loadFolder(sorted: readonly FolderFile[]): Promise<Source> {
    if (sorted.length === 0) throw new Refusal("is an empty folder. Has the project been built?");
    const store: Store = {
      kind: "files",
      names: sorted.map(({ path }) => path),
      files: sorted.map(({ file }) => file),
    };
    // An archive in a folder is nested in no archive.
    return this.fill(this.topLevel("folder", store), -1, LANES);
  }

  private topLevel(kind: SourceOrigin["kind"], store: Store): Source {
    return this.create({ kind, path: this.request.name, label: this.request.label }, store);
  }

  private create(origin: Omit<SourceOrigin, "id" | "fileId">, store: Store): Source {
    const source = new Source({ ...origin, id: this.request.nextSourceId(), fileId: this.request.fileId }, store);
    if (this.entries + source.names.length > this.request.entryRoom) throw tooManyEntries();
    this.entries += source.names.length;
    return source;
  }

  private async zipStore(data: Blob, { place, jmod }: Recognised & { kind: "archive" }): Promise<Store> {
    return { kind: "zip", zip: await readDirectory(data, place, this.request.entryRoom - this.entries), jmod };
  }

  private async fill(source: Source, depth: number, lanes: number): Promise<Source> {
    noteDefects(source);
    await readManifest(source);
    const copies = new Map<string, number>();
    const archives = source.names.flatMap((name, index) => {
      if (source.isClass(index) || !isArchiveName(name) || source.problems.has(index)) return [];
      const copy = (copies.get(name) ?? 0) + 1;
      copies.set(name, copy);
      return [{ index, label: copy === 1 ? name : `${name} (${copy})` }];
    });
    const queue = archives.values();
    const lane = async (): Promise<void> => {
      for (const { index, label } of queue) {
        if (!source.origin.parent && this.request.onProgress?.(source) === false) return;
        await this.nest({ source, index }, label, depth + 1).catch((error: unknown) => {
          source.problems.set(index, causeOf(error));
        });
      }
    };
    await Promise.all(Array.from({ length: lanes }, lane));
    return source;
  }

  private async nest(parent: Entry, label: string, depth: number): Promise<void> {
    if (depth > LIMITS.archiveDepth) throw new Refusal(`is nested more than ${LIMITS.archiveDepth} deep, the limit.`);
    if (++this.archives > LIMITS.innerArchives) {
      throw new Refusal(`is past the limit of ${LIMITS.innerArchives.toLocaleString("en")} archives inside one file.`);
    }
    const data = await this.dataOf(parent);
    const found = await recognise(data);
    const { source, index } = parent;
    if (found.kind !== "archive") {
      // `.rar` is both a Java resource adapter and an unrelated archive format.
      if (found.kind === "other" && found.description === RAR && /\.rar$/i.test(source.name(index))) return;
      throw new Refusal(isNot(found.kind === "class" ? { what: "a class file" } : found.description, "an archive"));
    }
    const separator = source.origin.kind === "folder" ? "/" : "!/";
    const paths = {
      path: source.origin.path + separator + source.name(index),
      label: source.origin.label + separator + label,
    };
    const inner = this.create({ kind: "archive", parent, ...paths }, await this.zipStore(data, found));
    source.nested.set(index, await this.fill(inner, depth, 1));
  }

  private async dataOf({ source, index }: Entry): Promise<Blob> {
    const { store } = source;
    const size = sizeAt(store, index);
    if (store.kind === "files") {
      if (size > LIMITS.fileBytes) throw tooLarge(LIMITS.fileBytes, "a file");
      return fileAt(store.files, index);
    }
    const entry = zipEntry(store.zip, index);
    if (isStored(entry)) return sliceStored(store.zip.data, entry);
    if (size <= LIMITS.innerArchiveBytes && (this.inflatedBytes += size) > LIMITS.allInnerArchiveBytes) {
      throw new Refusal(
        `is past the limit of ${formatBytes(LIMITS.allInnerArchiveBytes)} of compressed archives inside one file.`,
      );
    }
    const { bytes, damage } = await readWhole(store, index, LIMITS.innerArchiveBytes, "a compressed inner archive");
    if (damage) source.problems.set(index, damage);
    // As a Blob it leaves this worker's heap, and the scan workers can read it without a copy each.
    return new Blob([bytes]);
  }
}
