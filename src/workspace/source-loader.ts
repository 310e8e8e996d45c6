/** Turns one opened file or folder into sources: itself, and each archive inside it. */
import type { Bytes } from "../archive/bytes.ts";
import { isNot, MAPPING, RAR } from "../archive/describe.ts";
import { formatBytes, LIMITS } from "../archive/limits.ts";
import { recognise, type Recognised } from "../archive/recognise.ts";
import { causeOf, Refusal, tooLarge, tooManyEntries } from "../archive/refusal.ts";
import { readDirectory, zipEntry } from "../archive/zip-directory.ts";
import { isStored, sliceStored } from "../archive/zip-entry.ts";
import { innerArchives, noteDefects, noteVersions, readManifest, type Inner } from "./first-look.ts";
import type { FolderFile } from "./protocol.ts";
import { scanFile } from "./scan-batch.ts";
import { contentsOf, SMALL_ARCHIVE_BYTES } from "./small-archives.ts";
import { Source, type Entry, type SourceOrigin } from "./source.ts";
import { fileAt, readWhole, sizeAt, type Files, type Store } from "./store.ts";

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

export class SourceLoader {
  private readonly request: LoadRequest;
  private entries = 0;
  private archives = 0;
  private inflatedBytes = 0;

  constructor(request: LoadRequest) {
    this.request = request;
  }

  /** `content` is the file's, if that is at hand. */
  async loadFile(file: Blob, content?: Bytes): Promise<Source> {
    const found = await recognise(content ?? file);
    switch (found.kind) {
      case "other":
        if (found.description === MAPPING) throw new FoundMapping();
        throw new Refusal(isNot(found.description, "a class file or jar"));
      case "archive":
        return this.fill(this.topLevel("archive", await this.zipStore(file, found)), 0, LANES);
      case "class": {
        if (file.size > LIMITS.classBytes) throw tooLarge(LIMITS.classBytes, "a class");
        const source = this.topLevel("class", { kind: "files", names: [this.request.name], files: [file] });
        source.record(0, await scanFile(content ?? file));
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

  /** `content` is the archive's, if that is at hand. */
  private async fill(source: Source, depth: number, lanes: number, content?: Bytes): Promise<Source> {
    const { store } = source;
    noteDefects(source);
    await readManifest(source, content);
    if (content && store.kind === "zip") noteVersions(source, store.zip, content);

    const isWanted = (): boolean => source.origin.parent !== undefined || this.request.onProgress?.(source) !== false;
    const open = ({ index, label }: Inner, bytes?: Bytes): Promise<unknown> =>
      this.nest({ source, index }, label, depth + 1, bytes).catch((error: unknown) =>
        source.problems.set(index, causeOf(error)),
      );
    const isSmall = ({ index }: Inner): boolean =>
      store.kind === "files" && sizeAt(store, index) <= SMALL_ARCHIVE_BYTES;
    const archives = innerArchives(source);
    const small = archives.filter(isSmall);
    const others = archives.filter((inner) => !isSmall(inner)).values();

    async function smallLane(files: Files): Promise<void> {
      const queue = small.values();
      for await (const bytes of contentsOf(small.map(({ index }) => fileAt(files, index)))) {
        const inner = queue.next().value;
        if (!inner || !isWanted()) return;
        await open(inner, bytes);
      }
    }
    async function lane(): Promise<void> {
      for (const inner of others) if (isWanted()) await open(inner);
    }
    await Promise.all([store.kind === "files" && smallLane(store.files), ...Array.from({ length: lanes }, lane)]);
    return source;
  }

  private async nest(parent: Entry, label: string, depth: number, content: Bytes | undefined): Promise<void> {
    if (depth > LIMITS.archiveDepth) throw new Refusal(`is nested more than ${LIMITS.archiveDepth} deep, the limit.`);
    if (++this.archives > LIMITS.innerArchives) {
      throw new Refusal(`is past the limit of ${LIMITS.innerArchives.toLocaleString("en")} archives inside one file.`);
    }
    const data = await this.dataOf(parent);
    const found = await recognise(content ?? data);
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
    source.nested.set(index, await this.fill(inner, depth, 1, content));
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
