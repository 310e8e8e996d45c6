/** The folders of one source, as its entry names imply them. */
import type { Source } from "./source.ts";

export interface Folder {
  readonly id: number;
  readonly name: string;
  readonly parent: Folder | undefined;
  readonly folders: Map<string, Folder>;
  readonly entries: number[];
}

export interface Folders {
  readonly mapping: Source["mapping"];
  readonly root: Folder;
  readonly byId: readonly Folder[];
  /** The folder of each entry. */
  readonly ofEntry: Uint32Array;
}

/** A name can hold 32,000 slashes, and each would cost a folder. What lies deeper stays part of the leaf's label. */
const MAX_DEPTH = 64;

const cache = new WeakMap<Source, Folders>();

const knownPackages = new WeakMap<Source, { readonly renamed: number; readonly packages: ReadonlySet<Folder> }>();

function segmentsOf(name: string): string[] {
  return name.split("/", MAX_DEPTH + 1).slice(0, -1);
}

/** What is left of an entry's name below its folder. */
export function leafName(name: string): string {
  return name.slice(segmentsOf(name).reduce((length, segment) => length + segment.length + 1, 0));
}

function build(source: Source): Folders {
  const byId: Folder[] = [];
  const create = (name: string, parent?: Folder): Folder => {
    const folder: Folder = { id: byId.length, name, parent, folders: new Map(), entries: [] };
    byId.push(folder);
    parent?.folders.set(name, folder);
    return folder;
  };
  const root = create("");
  const ofEntry = new Uint32Array(source.names.length);
  let path = "";
  let folder = root;
  const { mapping } = source;
  const names = mapping ? source.names.map((_, index) => source.shownName(index)) : source.names;
  names.forEach((name, index) => {
    if (name.endsWith("/")) return;
    // Neighbours nearly always share a folder.
    if (!name.startsWith(path) || name.includes("/", path.length)) {
      path = name.slice(0, name.lastIndexOf("/") + 1);
      folder = root;
      for (const segment of segmentsOf(path)) {
        if (segment) folder = folder.folders.get(segment) ?? create(segment, folder);
      }
    }
    folder.entries.push(index);
    ofEntry[index] = folder.id;
  });
  return { mapping, root, byId, ofEntry };
}

export function foldersOf(source: Source): Folders {
  const known = cache.get(source);
  const folders = known && known.mapping === source.mapping ? known : build(source);
  cache.set(source, folders);
  return folders;
}

/** The folders that spell the package of a class below them. The scan may change this, by finding true names. */
export function packagesOf(source: Source): ReadonlySet<Folder> {
  const known = knownPackages.get(source);
  if (known?.renamed === source.renamedCount) return known.packages;
  const packages = new Set<Folder>();
  knownPackages.set(source, { renamed: source.renamedCount, packages });
  for (const start of foldersOf(source).byId) {
    const index = start.entries.find((entry) => source.isClass(entry));
    if (index === undefined) continue;
    const segments = source.shownClassName(index).split("/").slice(0, -1);
    let folder: Folder | undefined = start;
    for (; folder?.parent && folder.name === segments.pop(); folder = folder.parent) packages.add(folder);
  }
  return packages;
}

/** The folders that hold a problem at any depth. */
export function troubledFolders(source: Source): Set<Folder> {
  const { byId, ofEntry } = foldersOf(source);
  const troubled = new Set<Folder>();
  const archives = [...source.nested].filter(([, inner]) => hasProblems(inner)).map(([index]) => index);
  for (const index of [...source.problems.keys(), ...archives]) {
    let folder = byId[ofEntry[index] ?? 0];
    for (; folder && !troubled.has(folder); folder = folder.parent) troubled.add(folder);
  }
  return troubled;
}

export function hasProblems(source: Source): boolean {
  return source.withNested().some((inner) => inner.problems.size > 0);
}
