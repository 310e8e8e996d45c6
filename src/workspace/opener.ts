import type { Bytes } from "../archive/bytes.ts";
import { isClass } from "../archive/describe.ts";
import { LIMITS } from "../archive/limits.ts";
import { causeOf, tooLarge } from "../archive/refusal.ts";
import type { Pace } from "../archive/sha256.ts";
import { summariseClass } from "../classfile/summary.ts";
import { DAMAGED_LINK } from "../links/fragment.ts";
import { asOpened, isKept, keptFiles } from "../origin/kept.ts";
import { visible } from "../views/visible.ts";
import type { Catalog } from "./catalog.ts";
import { hashFile, hashFolder } from "./hash.ts";
import { classKey, OpenedFile } from "./opened-file.ts";
import type { OpenInput } from "./protocol.ts";
import { FoundMapping, SourceLoader, type LoadRequest } from "./source-loader.ts";
import type { Source } from "./source.ts";

/** A file or a folder, in the terms that opening needs. */
interface Candidate {
  readonly name: string;
  readonly size: number;
  hash(pace?: Pace): Promise<string>;
  load(loader: SourceLoader): Promise<Source>;
}

export type Opening =
  | { readonly kind: "new" | "known"; readonly file: OpenedFile }
  | { readonly kind: "mapping"; readonly id: number; readonly file: File }
  | { readonly kind: "refused"; readonly message: string }
  /** By the user, before it was wholly open. */
  | { readonly kind: "closed" };

/** A file whose inner archives take longer than this is shown before they are all open, and then in steps. */
const FIRST_SIGHT_MS = 100;
const STEP_MS = 1000;

function once(compute: Candidate["hash"]): Candidate["hash"] {
  let result: Promise<string> | undefined;
  return (pace) => (result ??= compute(pace));
}

/** The file keeps this function, which therefore must not keep the content. */
function hasherOf(file: Blob, content: Bytes | undefined): Candidate["hash"] {
  const known = content && hashFile(content);
  return once((pace) => known ?? hashFile(file, pace));
}

function candidateOf(input: OpenInput, content: Bytes | undefined): Candidate {
  if (input.kind === "file") {
    const { file } = input;
    return {
      name: file.name,
      size: file.size,
      hash: hasherOf(file, content),
      load: (loader) => loader.loadFile(file, content),
    };
  }
  // Positions go into addresses, so they must not depend on the order in which the browser lists a folder.
  const sorted = input.files.toSorted((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
  // A stored copy has only the kept files, and must have the same positions and the same hash.
  const kept = sorted.filter(({ path }) => isKept(path));
  const files = [...kept, ...sorted.filter(({ path }) => !isKept(path))];
  const hash = once(async () => hashFolder(kept.length > 0 ? await keptFiles(kept) : files));
  const size = files.reduce((sum, { file }) => sum + file.size, 0);
  return { name: input.name, size, hash, load: (loader) => loader.loadFolder(files) };
}

/** Adds inputs to the catalog, one at a time. */
export class Opener {
  private readonly catalog: Catalog;
  private lastFileId = 0;
  private lastSourceId = 0;

  constructor(catalog: Catalog) {
    this.catalog = catalog;
  }

  numberFrom(id: number): void {
    this.lastFileId = this.lastSourceId = id;
  }

  /**
   * `content` is that of a class file, if it is at hand. `onPartlyOpen` is called whenever the catalog holds more of a
   * file that is still being opened.
   */
  async open(input: OpenInput, content: Bytes | undefined, onPartlyOpen: () => void): Promise<Opening> {
    const candidate = candidateOf(asOpened(input), content);
    try {
      if (input.kind === "file" && candidate.size > LIMITS.fileBytes) throw tooLarge(LIMITS.fileBytes, "a file");
      const known = await this.findSame(candidate);
      if (known) return { kind: "known", file: known };
      return await this.load(candidate, onPartlyOpen);
    } catch (error) {
      if (error instanceof FoundMapping && input.kind === "file")
        return { kind: "mapping", id: ++this.lastFileId, file: input.file };
      return { kind: "refused", message: visible(`${candidate.name} ${causeOf(error)}`) };
    }
  }

  /** Throws a `LinkError` if the code is damaged, or is not that of the class that the address names. */
  async openLink(name: string, code: string): Promise<OpenedFile> {
    const { LinkError, unpackCode } = await import("../sharing/code.ts");
    const { bytes, excerpt, origin } = unpackCode(code);
    const carried = summariseClass(bytes).name;
    if (!isClass(bytes) || (carried && classKey(carried) !== classKey(name))) throw new LinkError(DAMAGED_LINK);
    const known = this.catalog.files.find(({ link }) => link?.code === code);
    if (known) return known;
    const fileName = `${name.slice(name.lastIndexOf(".") + 1)}.class`;
    const loader = this.loaderFor(fileName, `${fileName} (${excerpt ? "excerpt" : "from a link"})`);
    const blob = new Blob([bytes.slice()]);
    const file = new OpenedFile(await loader.loadFile(blob), blob.size, () => hashFile(blob));
    file.link = { name, code, excerpt, origin };
    this.catalog.add(file);
    return file;
  }

  private async load(candidate: Candidate, onPartlyOpen: () => void): Promise<Opening> {
    const { catalog } = this;
    let shown: OpenedFile | undefined;
    let due = performance.now() + FIRST_SIGHT_MS;
    const isClosed = (): boolean => shown !== undefined && !catalog.isOpen(shown);
    const fileOf = (root: Source): OpenedFile => shown ?? new OpenedFile(root, candidate.size, candidate.hash);
    function onProgress(root: Source): boolean {
      if (isClosed()) return false;
      if (performance.now() < due) return true;
      due = performance.now() + STEP_MS;
      shown = fileOf(root);
      catalog.add(shown.update({ isOpening: true }));
      onPartlyOpen();
      return true;
    }
    const file = fileOf(await candidate.load(this.loaderFor(candidate.name, candidate.name, onProgress)));
    if (isClosed()) return { kind: "closed" };
    // A class is small, and the page goes straight to its address.
    if (file.root.origin.kind === "class") await file.hashed();
    catalog.add(file.update({ isOpening: false }));
    return { kind: "new", file };
  }

  /** Only a file of the same name and size can be the same, so the tree seldom waits for a hash. */
  private async findSame(candidate: Candidate): Promise<OpenedFile | undefined> {
    for (const file of this.catalog.filesNamed(candidate.name)) {
      if (file.link) continue;
      if (file.size !== candidate.size || (await file.hashed()) !== (await candidate.hash())) continue;
      if (this.catalog.isOpen(file)) return file;
    }
    return undefined;
  }

  private loaderFor(name: string, shownAs: string, onProgress?: LoadRequest["onProgress"]): SourceLoader {
    let label = shownAs;
    for (let copy = 2; this.catalog.hasLabel(label); copy++) label = `${shownAs} (${copy})`;
    return new SourceLoader({
      fileId: ++this.lastFileId,
      name,
      label,
      entryRoom: LIMITS.entries - this.catalog.entryCount,
      onProgress,
      nextSourceId: () => ++this.lastSourceId,
    });
  }
}
