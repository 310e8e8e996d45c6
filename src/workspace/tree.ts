/** The file tree, a level at a time. Ids are "s4" for a source, "4/12" for a folder and the entry's id for a leaf. */
import { isArchiveName } from "../archive/entry-names.ts";
import { javaLabel } from "../compat/releases.ts";
import { visible } from "../views/visible.ts";
import type { Catalog } from "./catalog.ts";
import { foldersOf, hasProblems, leafName, packagesOf, troubledFolders, type Folder } from "./folders.ts";
import { requiredMajor } from "./overview.ts";
import type { TreeNode } from "./protocol.ts";
import { entryId, type Entry, type Source } from "./source.ts";

const ORDER: Readonly<Record<TreeNode["kind"], number>> = { package: 0, folder: 1, archive: 2, class: 3, resource: 4 };
const NODE_ID = /^(?:s(\d+)|(\d+)\/(\d+)m?)$/;

const sourceId = (source: Source): string => `s${source.origin.id}`;
/** Original names make other folders, which must not take over the open state of the raw ones. */
const folderId = (source: Source, folder: Folder): string =>
  `${source.origin.id}/${folder.id}${source.mapping ? "m" : ""}`;

/** The child that shares a node with this folder: its only content, and of the same kind. */
function mergedChild(folder: Folder, packages: ReadonlySet<Folder>): Folder | undefined {
  if (folder.entries.length > 0 || folder.folders.size !== 1) return undefined;
  const [child] = folder.folders.values();
  return child && packages.has(child) === packages.has(folder) ? child : undefined;
}

/** An archive's badge covers the archives inside it, and waits until all their versions are read. */
function badge(source: Source): string | undefined {
  const all = source.withNested();
  if (all.some((inner) => !inner.hasVersions)) return undefined;
  const major = requiredMajor(all);
  return major === null ? undefined : javaLabel(major);
}

function sourceNode(source: Source, label: string): TreeNode {
  const { kind, parent } = source.origin;
  return {
    id: sourceId(source),
    kind,
    label: visible(label),
    hasChildren: kind !== "class" && source.names.some((name) => !name.endsWith("/")),
    java: badge(source),
    hasProblem: hasProblems(source) || parent?.source.problems.has(parent.index),
  };
}

function entryNode(catalog: Catalog, entry: Entry): TreeNode {
  const { source, index } = entry;
  const name = leafName(source.shownName(index));
  const inner = source.nested.get(index);
  if (inner && catalog.source(inner.origin.id)) return sourceNode(inner, name);
  if (catalog.fileOf(source).isOpening && isArchiveName(name) && !source.problems.has(index)) {
    return { id: entryId(entry), kind: "archive", label: visible(name), hasChildren: false };
  }
  const isClass = source.isClass(index);
  return {
    id: entryId(entry),
    kind: isClass ? "class" : "resource",
    label: visible(isClass ? name.slice(0, -".class".length) || name : name),
    hasChildren: false,
    to: catalog.address(entry),
    hasProblem: source.problems.has(index),
  };
}

function folderNodes(source: Source, parent: Folder): TreeNode[] {
  if (parent.folders.size === 0) return [];
  const packages = packagesOf(source);
  const troubled = troubledFolders(source);
  return Array.from(parent.folders.values(), (first) => {
    const names: string[] = [];
    let last = first;
    for (let next: Folder | undefined = first; next; next = mergedChild(next, packages)) {
      names.push(next.name);
      last = next;
    }
    const isPackage = packages.has(first);
    return {
      id: folderId(source, last),
      kind: isPackage ? "package" : "folder",
      label: visible(names.join(isPackage ? "." : "/")),
      hasChildren: true,
      hasProblem: troubled.has(last),
    };
  });
}

function sorted(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes
    .map((node) => ({ node, key: ORDER[node.kind] + node.label.toLowerCase() }))
    .toSorted((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ node }) => node);
}

/** A loose class is listed by its file's name, which says nothing if it is obfuscated. */
function rootLabel(root: Source): string {
  const { kind, label } = root.origin;
  const original = kind === "class" && root.shownClassName(0);
  return original && original !== root.className(0) ? `${label} (${leafName(original)})` : label;
}

function mappingNodes({ mapping }: Catalog): TreeNode[] {
  if (!mapping) return [];
  return [
    { id: `m${mapping.id}`, kind: "resource", label: visible(mapping.name), hasChildren: false, fileId: mapping.id },
  ];
}

export function treeChildren(catalog: Catalog, nodeId: string | null): TreeNode[] {
  if (nodeId === null) {
    const files = catalog.files.map(({ id, root }) => ({
      ...sourceNode(root, rootLabel(root)),
      fileId: id,
      to: root.origin.kind === "class" ? catalog.classAddress({ source: root, index: 0 }) : undefined,
    }));
    return [...files, ...mappingNodes(catalog)];
  }
  const [, wholeSource, sourceOfFolder, folderNumber = 0] = NODE_ID.exec(nodeId) ?? [];
  const source = catalog.source(Number(wholeSource ?? sourceOfFolder));
  if (!source || source.origin.kind === "class") return [];
  const folder = foldersOf(source).byId[Number(folderNumber)];
  if (!folder) return [];
  return sorted([
    ...folderNodes(source, folder),
    ...folder.entries.map((index) => entryNode(catalog, { source, index })),
  ]);
}

export function treePath(entry: Entry): string[] {
  const { source, index } = entry;
  const { kind, parent } = source.origin;
  if (kind === "class") return [sourceId(source)];
  const { byId, ofEntry } = foldersOf(source);
  const packages = packagesOf(source);
  const inner = source.nested.get(index);
  const path = [inner ? sourceId(inner) : entryId(entry)];
  for (let folder = byId[ofEntry[index] ?? 0]; folder?.parent; folder = folder.parent) {
    if (!mergedChild(folder, packages)) path.unshift(folderId(source, folder));
  }
  return [...(parent ? treePath(parent) : [sourceId(source)]), ...path];
}
