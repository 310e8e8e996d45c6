import { isClass } from "../archive/describe.ts";
import { LIMITS } from "../archive/limits.ts";
import { causeOf, tooLarge } from "../archive/refusal.ts";
import { summariseClass } from "../classfile/summary.ts";
import { DAMAGED_LINK } from "../links/fragment.ts";
import { asOpened, isKept, keptFiles } from "../origin/kept.ts";
import { visible } from "../views/visible.ts";
import type { Catalog } from "./catalog.ts";
import { hashFile, hashFolder } from "./hash.ts";
import { classKey, OpenedFile } from "./opened-file.ts";
import type { OpenInput } from "./protocol.ts";
import { FoundMapping, SourceLoader } from "./source-loader.ts";
import type { Source } from "./source.ts";

/** A file or a folder, in the terms that opening needs. */
interface Candidate {
  readonly name: string;
  readonly size: number;
  hash(): Promise<string>;
  load(loader: SourceLoader): Promise<Source>;
}

export type Opening =
  | { readonly kind: "new" | "known"; readonly file: OpenedFile }
  | { readonly kind: "mapping"; readonly id: number; readonly file: File }
  | { readonly kind: "refused"; readonly message: string };

function once(compute: () => Promise<string>): () => Promise<string> {
  let result: Promise<string> | undefined;
  return () => (result ??= compute());
}

type Hasher = (file: Blob) => Promise<string>;

function candidateOf(input: OpenInput, hasher: Hasher): Candidate {
  if (input.kind === "file") {
    const { file } = input;
    return {
      name: file.name,
      size: file.size,
      hash: once(() => hasher(file)),
      load: (loader) => loader.loadFile(file),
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

  private readonly hasher: Hasher;

  constructor(catalog: Catalog, hasher: Hasher) {
    this.hasher = hasher;
    this.catalog = catalog;
  }

  async open(input: OpenInput): Promise<Opening> {
    const candidate = candidateOf(asOpened(input), this.hasher);
    try {
      if (input.kind === "file" && candidate.size > LIMITS.fileBytes) throw tooLarge(LIMITS.fileBytes, "a file");
      const known = await this.findSame(candidate);
      if (known) return { kind: "known", file: known };
      const file = new OpenedFile(await candidate.load(this.loaderFor(candidate.name)), candidate.size, candidate.hash);
      // A class is small, and the page goes straight to its address.
      if (file.root.origin.kind === "class") await file.hashed();
      this.catalog.add(file);
      return { kind: "new", file };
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
    file.link = { code, excerpt, origin };
    this.catalog.add(file);
    return file;
  }

  /** Only a file of the same name and size can be the same, so the tree seldom waits for a hash. */
  private async findSame(candidate: Candidate): Promise<OpenedFile | undefined> {
    for (const file of this.catalog.files) {
      if (file.link || file.root.origin.path !== candidate.name) continue;
      if (file.size !== candidate.size || (await file.hashed()) !== (await candidate.hash())) continue;
      if (this.catalog.files.includes(file)) return file;
    }
    return undefined;
  }

  private loaderFor(name: string, shownAs: string = name): SourceLoader {
    const taken = new Set(this.catalog.files.map((file) => file.root.origin.label));
    let label = shownAs;
    for (let copy = 2; taken.has(label); copy++) label = `${shownAs} (${copy})`;
    const entryRoom = this.catalog.sources.reduce<number>((room, source) => room - source.names.length, LIMITS.entries);
    return new SourceLoader({
      fileId: ++this.lastFileId,
      name,
      label,
      entryRoom,
      nextSourceId: () => ++this.lastSourceId,
    });
  }
}
