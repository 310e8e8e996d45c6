/** The plain data that crosses from the workspace worker to the page. */
import type { FilePart } from "../archive/file-part.ts";
import type { ExportFormat } from "../exports/export-batch.ts";
import type { KotlinModuleView } from "../views/kotlin/module-view.ts";
import type { ClassAddress, Copy, EntryAddress, RunTarget } from "../links/address.ts";

/** A file, or a folder with every file below it (paths are relative to the folder, with "/"). */
export type OpenInput =
  | { readonly kind: "file"; readonly file: File }
  | { readonly kind: "folder"; readonly name: string; readonly files: readonly FolderFile[] };

export interface FolderFile {
  readonly path: string;
  readonly file: File | FilePart;
}

/** Names an entry by source and position. Never reused, so it cannot come to mean another entry. */
export type EntryId = `${number}:${number}`;

export interface OpenResult {
  /** Ids of the files that are now open, one that was open already included. A mapping is not among them. */
  readonly opened: readonly number[];
  /** For each input in turn, the id of its file; undefined if it was refused. */
  readonly byInput: readonly (number | undefined)[];
  /** Whole sentences that name the file and the cause. */
  readonly refused: readonly string[];
  /** Whole sentences about files that were opened in spite of a fault. */
  readonly warnings: readonly string[];
  /** Ids of what had to give way: a mapping, since one is open at a time, and the files in `replaced`. */
  readonly closed: readonly number[];
  /** The names of open files that had changed on disk, and were closed in favour of an input of the same name. */
  readonly replaced: readonly string[];
  /** Set when the inputs held exactly one class and it was a loose class file. */
  readonly onlyClass?: ClassAddress;
}

/** Something that the user opened and can close. */
export interface OpenFile {
  readonly id: number;
  readonly name: string;
  readonly kind: "class" | "archive" | "folder" | "mapping";
  readonly size: number;
  /** The first 16 hex digits of the content's SHA-256. Absent for a moment: the tree does not wait for it. */
  readonly hash?: string;
  /** It has been found to differ from what is on disk. */
  readonly isChanged?: boolean;
  /** Set for a class that came in a link. */
  readonly link?: Pick<ClassAddress, "name" | "code">;
}

/** Counts of classes: those in the mapping, those that are open, and those that are both. */
export interface MappingStatus {
  readonly isShown: boolean;
  readonly listed: number;
  readonly open: number;
  readonly matched: number;
}

export interface ScanProgress {
  readonly phase: "running" | "cancelled" | "done";
  readonly done: number;
  readonly total: number;
}

/** Small, and pushed to the page at most about five times a second. */
export interface WorkspaceState {
  readonly files: readonly OpenFile[];
  readonly scan: ScanProgress;
  /** Grows whenever an answer may have changed (a file came or went, a hash arrived, a scan ended), but not with each step of a scan. */
  readonly revision: number;
}

export interface TreeNode {
  /** Stable for as long as the file is open, and never reused. */
  readonly id: string;
  readonly kind: "archive" | "folder" | "package" | "class" | "resource";
  /** A chain of packages with one child each is one node: `org.jetbrains.kotlin`. */
  readonly label: string;
  readonly hasChildren: boolean;
  /** Set on a leaf. */
  readonly to?: ClassAddress | EntryAddress;
  /** Set on a top-level node. */
  readonly fileId?: number;
  /** The Java release that an archive, folder or loose class needs ("17", "1.4"), once it is known. */
  readonly java?: string;
  readonly hasProblem?: boolean;
}

export interface ClassRow {
  readonly id: EntryId;
  /** Binary name with dots, to show: the original one under a mapping. */
  readonly name: string;
  readonly to: ClassAddress;
  /** Path of the source: `app.jar!/BOOT-INF/lib/b.jar`. */
  readonly source: string;
  readonly entry: string;
  readonly size: number;
  /** Absent until the header is read, and for a class that has none. */
  readonly major?: number;
  readonly preview?: boolean;
  /** Why the class does not count toward the minimum Java. */
  readonly exempt?: "module-info" | "versioned";
  /** Metadata version: "2.4.0". */
  readonly kotlin?: string;
}

export interface ClassList {
  /** At most the number asked for. */
  readonly rows: readonly ClassRow[];
  readonly total: number;
}

export interface ClassFilter {
  readonly major?: number;
  readonly source?: string;
  /** Part of the class name or source path, in any case. */
  readonly text?: string;
  readonly limit: number;
}

export interface ClassMatch extends ClassRow {
  /** Offsets in `name` of the characters that matched. */
  readonly matched: readonly number[];
}

export interface Problem {
  readonly source: string;
  readonly entry: string;
  readonly message: string;
  readonly to?: ClassAddress | EntryAddress;
}

export interface SourceSummary {
  readonly id: number;
  readonly path: string;
  readonly kind: "class" | "archive" | "folder";
  readonly classCount: number;
  readonly majors: Readonly<Record<number, number>>;
  /** The highest major that counts toward the minimum Java. */
  readonly requiredMajor: number | null;
  /** The same, with the archives inside it. */
  readonly requiredMajorWithNested: number | null;
  readonly preview: boolean;
  readonly multiRelease: boolean;
  /** The N of each `META-INF/versions/N` that holds classes, whether or not the manifest switches them on. */
  readonly versionedReleases: readonly number[];
  readonly kotlinMetadata: Readonly<Record<string, number>>;
  readonly problemCount: number;
}

export interface Verdict {
  readonly major: number;
  /** How many classes have that major and count. */
  readonly classCount: number;
  /** The first few of them. */
  readonly classes: readonly ClassRow[];
  /** Where they are, most classes first. */
  readonly sources: readonly { readonly path: string; readonly classCount: number }[];
  /** The majors of preview classes that count: each loads on exactly its own Java. */
  readonly previewMajors: readonly number[];
}

export interface Overview {
  /** Every class header has been read, so the verdict is final. */
  readonly final: boolean;
  /** Null while no class that counts has been read. */
  readonly verdict: Verdict | null;
  readonly classCount: number;
  readonly majors: Readonly<Record<number, number>>;
  /** Classes that the verdict leaves out. */
  readonly exempt: { readonly moduleInfo: number; readonly versioned: number };
  readonly sources: readonly SourceSummary[];
  /** The first 1,000. */
  readonly problems: readonly Problem[];
  readonly problemCount: number;
}

/** What an address names among the open files. */
export interface LocatedEntry<To> {
  readonly id: EntryId;
  /** The address that names this copy and no other, without a position. */
  readonly to: To;
  readonly source: string;
  readonly entry: string;
  readonly size: number;
  /** Tree node ids from the top-level node down to the leaf. */
  readonly treePath: readonly string[];
  /** What is known to be wrong with the entry, such as a checksum that does not match. */
  readonly problem?: string;
}

export interface LocatedClass extends LocatedEntry<ClassAddress> {
  /** The other open classes of the same name. */
  readonly copies: readonly ClassRow[];
  /** The address names a file by hash, and this class is from another. */
  readonly otherBuild: boolean;
}

export type EntryContent =
  | { readonly kind: "text"; readonly lines: readonly string[]; readonly encoding: string; readonly cut: boolean }
  | { readonly kind: "kotlin-module"; readonly view: KotlinModuleView }
  | { readonly kind: "binary"; readonly description: string };

export interface ExportProgress {
  readonly done: number;
  readonly total: number;
}

export interface Exported {
  readonly content: Blob;
  /** A sentence for each class that could not be read. */
  readonly skipped: readonly string[];
}

/** The part of the worker's API that is about files. A call that fails rejects with a message fit for the user. */
export interface FilesApi {
  subscribe(listener: (state: WorkspaceState) => void): void;
  /** Gives files and sources ids above this one, so that a worker which replaces another reuses none. */
  numberFrom(id: number): void;
  /** Looks for open files that have changed on disk. The state tells which have. */
  checkDisk(): Promise<void>;
  /** Resolves as soon as the tree can be shown; the scan goes on. */
  open(inputs: readonly OpenInput[]): Promise<OpenResult>;
  /** Opens the class in the address's `code`. */
  openLink(address: ClassAddress): Promise<void>;
  /** Names an entry's file as another machine can. */
  portableCopy(id: EntryId): Promise<Copy>;
  close(fileId: number): void;
  mappingStatus(): MappingStatus | null;
  showOriginalNames(isShown: boolean): void;
  cancelScan(): void;
  resumeScan(): void;
  /** Leaves the cores to the page for this long; 0 ends the pause. */
  holdScan(ms: number): void;
  /** The top-level nodes for `null`, and none for an id that is gone. */
  treeChildren(nodeId: string | null): readonly TreeNode[];
  overview(): Overview;
  listClasses(filter: ClassFilter): ClassList;
  /** Fuzzy, best first. */
  findClasses(query: string, limit: number): readonly ClassMatch[];
  /** Null if nothing open has that name. A `file` or `entry` that matches nothing falls back to the name alone. */
  locateClass(address: ClassAddress): Promise<LocatedClass | null>;
  locateEntry(address: EntryAddress): Promise<LocatedEntry<EntryAddress> | null>;
  entryContent(id: EntryId): Promise<EntryContent>;
  /** Finishes the scan first, a cancelled one too. Refuses if an open file has changed on disk. */
  report(target?: RunTarget, as?: "json" | "markdown"): Promise<Blob>;
  /** The same holds here. Null if it was cancelled. */
  exportClasses(format: ExportFormat, onProgress: (progress: ExportProgress) => void): Promise<Exported | null>;
  cancelExports(): void;
  entryBytes(id: EntryId): Promise<Blob>;
}
