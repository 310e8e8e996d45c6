import { classRootLength, guessClassName, isClassName, isVersioned } from "../archive/entry-names.ts";
import { isPreview } from "../compat/releases.ts";
import { visible } from "../views/visible.ts";
import type { ClassRow, EntryId, SourceSummary } from "./protocol.ts";
import type { ScanResult } from "./scan-batch.ts";
import type { Store } from "./store.ts";
import type { Mapping } from "../mapping/mapping.ts";

export interface Entry {
  readonly source: Source;
  readonly index: number;
}

export interface SourceOrigin {
  readonly id: number;
  readonly fileId: number;
  readonly kind: SourceSummary["kind"];
  /** As the report gives it. */
  readonly path: string;
  /** The path, with a number added where it would be the same as another source's. */
  readonly label: string;
  /** The entry that this archive is. */
  readonly parent?: Entry;
}

const CLASS = 1;
const SCANNED = 2;
const PREVIEW = 4;
const MODULE_INFO = 8;
const VERSIONED = 16;
const HEADER_READ = 32;

export function entryId({ source, index }: Entry): EntryId {
  return `${source.origin.id}:${index}`;
}

export function isEntryId(value: unknown): value is EntryId {
  return typeof value === "string" && /^\d+:\d+$/.test(value);
}

function isModuleInfo(className: string): boolean {
  return className === "module-info" || className.endsWith("/module-info");
}

/** A loose class, a folder or one archive, and what is known of its entries, by position. */
export class Source {
  readonly origin: SourceOrigin;
  readonly store: Store;
  readonly names: readonly string[];
  /** The positions of the classes. */
  readonly classes: Uint32Array;
  readonly nested = new Map<number, Source>();
  /** Causes, each of which reads on from the entry's name. */
  readonly problems = new Map<number, string>();
  multiRelease = false;
  /** Set by the catalog while original names are shown. */
  mapping: Mapping | undefined;
  scanned = 0;
  /** Grows with each class that is recorded, so that what is derived from them can tell when it is stale. */
  revision = 0;

  private headersRead = 0;
  private readonly flags: Uint8Array;
  private readonly majors: Uint16Array;
  private readonly rootLengths: Uint16Array;
  /** Positions in `kotlinVersions`, from 1. */
  private readonly kotlin: Uint32Array;
  private readonly kotlinVersions: string[] = [];
  private readonly kotlinIds = new Map<string, number>();
  /** Only the names that differ from what the path suggests. */
  private readonly trueNames = new Map<number, string>();
  /** Empty for an archive, whose directory has them. */
  private readonly crcs: Uint32Array;

  constructor(origin: SourceOrigin, store: Store) {
    this.origin = origin;
    this.store = store;
    this.names = store.kind === "zip" ? store.zip.names : store.names;
    const count = this.names.length;
    this.flags = new Uint8Array(count);
    this.majors = new Uint16Array(count);
    this.rootLengths = new Uint16Array(count);
    this.kotlin = new Uint32Array(count);
    this.crcs = new Uint32Array(store.kind === "files" ? count : 0);
    const jmod = store.kind === "zip" && store.jmod;
    const classes: number[] = [];
    this.names.forEach((name, index) => {
      if (origin.kind !== "class" && !isClassName(name)) return;
      classes.push(index);
      const rootLength = classRootLength(name, jmod);
      this.rootLengths[index] = rootLength;
      this.flags[index] = CLASS | (rootLength > 0 && isVersioned(name) ? VERSIONED : 0);
    });
    this.classes = Uint32Array.from(classes);
  }

  /** Holds as soon as the first tier is done, which for a large archive is well before the scan is. */
  get hasVersions(): boolean {
    return this.headersRead === this.classes.length;
  }

  name(index: number): string {
    return this.names[index] ?? "";
  }

  isClass(index: number): boolean {
    return this.has(index, CLASS);
  }

  isVersioned(index: number): boolean {
    return this.has(index, VERSIONED);
  }

  isPreview(index: number): boolean {
    return this.has(index, PREVIEW);
  }

  guessedName(index: number): string {
    const name = this.name(index);
    const suffixed = this.origin.kind !== "class" || isClassName(name);
    return suffixed ? guessClassName(name, this.rootLengths[index] ?? 0) : name;
  }

  /** The internal name: `this_class` once it has been read, and a guess from the path until then. */
  className(index: number): string {
    return this.trueNames.get(index) ?? this.guessedName(index);
  }

  shownClassName(index: number): string {
    const name = this.className(index);
    return this.mapping?.className(name) ?? name;
  }

  /** Where the entry would lie under its original name. */
  shownName(index: number): string {
    const name = this.name(index);
    if (!this.mapping || !this.isClass(index)) return name;
    const raw = this.guessedName(index);
    const at = name.lastIndexOf(`${raw}.`);
    return at < 0 ? name : name.slice(0, at) + this.mapping.className(raw) + name.slice(at + raw.length);
  }

  get renamedCount(): number {
    return this.trueNames.size;
  }

  isRenamed(index: number): boolean {
    return this.trueNames.has(index);
  }

  /** 0 until the header is read, and for a class that has none. */
  major(index: number): number {
    return this.majors[index] ?? 0;
  }

  kotlinVersion(index: number): string | undefined {
    const id = this.kotlin[index];
    return id ? this.kotlinVersions[id - 1] : undefined;
  }

  exemption(index: number): ClassRow["exempt"] {
    if (this.has(index, MODULE_INFO)) return "module-info";
    return this.isVersioned(index) ? "versioned" : undefined;
  }

  /** A whole sentence, fit to show. */
  sentence(index: number, cause: string): string {
    return visible(`${this.name(index)}${cause.startsWith(":") ? "" : " "}${cause}`);
  }

  problem(index: number): string | undefined {
    const cause = this.problems.get(index);
    return cause === undefined ? undefined : this.sentence(index, cause);
  }

  /** The checksum of a class that the scan has read without fault. */
  soundCrc(index: number): number | undefined {
    if (!this.has(index, SCANNED) || this.problems.has(index)) return undefined;
    return (this.store.kind === "zip" ? this.store.zip.crcs : this.crcs)[index];
  }

  unscanned(): number[] {
    return Array.from(this.classes).filter((index) => !this.has(index, SCANNED));
  }

  /** From the first tier, which does not overrule the full scan. */
  recordVersion(index: number, version: number): void {
    if (!this.has(index, SCANNED)) this.setHeader(index, version & 0xffff, version >>> 16, this.guessedName(index));
  }

  record(index: number, { major = 0, minor = 0, name, kotlin, problem, crc }: ScanResult): void {
    const guess = this.guessedName(index);
    if (name && name !== guess) this.trueNames.set(index, name);
    if (problem) this.problems.set(index, problem);
    if (crc !== undefined) this.crcs[index] = crc;
    if (kotlin !== undefined) {
      if (!this.kotlinIds.has(kotlin)) this.kotlinIds.set(kotlin, this.kotlinVersions.push(kotlin));
      this.kotlin[index] = this.kotlinIds.get(kotlin) ?? 0;
    }
    this.setHeader(index, major, minor, name ?? guess);
    this.flags[index] = (this.flags[index] ?? 0) | SCANNED;
    this.scanned++;
  }

  /** This source and every archive inside it, outermost first and in directory order. */
  withNested(): Source[] {
    const inner = [...this.nested].toSorted(([a], [b]) => a - b);
    return [this, ...inner.flatMap(([, source]) => source.withNested())];
  }

  private setHeader(index: number, major: number, minor: number, className: string): void {
    if (!this.has(index, HEADER_READ)) this.headersRead++;
    const found = (isPreview(major, minor) ? PREVIEW : 0) | (isModuleInfo(className) ? MODULE_INFO : 0);
    this.flags[index] = ((this.flags[index] ?? 0) & ~(PREVIEW | MODULE_INFO)) | HEADER_READ | found;
    this.majors[index] = major;
    this.revision++;
  }

  private has(index: number, flag: number): boolean {
    return ((this.flags[index] ?? 0) & flag) !== 0;
  }
}
