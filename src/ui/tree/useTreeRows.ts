import { useEffect, useRef, useState } from "react";
import type { TreeNode } from "../../workspace/protocol.ts";
import { workspace } from "../workspace/connection.ts";
import { awaiting } from "../workspace/settling.ts";
import { useRevision } from "../workspace/state.ts";

export interface TreeRow {
  readonly node: TreeNode;
  readonly parent: string | null;
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  readonly expanded: boolean;
}

/** The nodes that were opened or closed on purpose. */
export type Toggled = ReadonlyMap<string, boolean>;

type ChildrenOf = (id: string | null) => Promise<readonly TreeNode[]>;

/** A few files start open, and so does the one package that everything in them lives under. */
function opensByItself(siblings: readonly TreeNode[], level: number): readonly TreeNode[] {
  if (level === 1) return siblings.length <= 3 ? siblings : [];
  const packages = siblings.filter(({ kind }) => kind === "package");
  return level === 2 && packages.length === 1 ? packages : [];
}

async function rowsBelow(
  parent: string | null,
  level: number,
  toggled: Toggled,
  childrenOf: ChildrenOf,
): Promise<TreeRow[]> {
  const nodes = await childrenOf(parent);
  const openAtFirst = opensByItself(nodes, level);
  const rows = nodes.map((node, at): TreeRow => {
    const expanded = node.hasChildren && (toggled.get(node.id) ?? openAtFirst.includes(node));
    return { node, parent, level, position: at + 1, siblings: nodes.length, expanded };
  });
  const below = new Map<TreeRow, TreeRow[]>();
  const open = rows.filter(({ expanded }) => expanded);
  await Promise.all(
    open.map(async (row) => below.set(row, await rowsBelow(row.node.id, level + 1, toggled, childrenOf))),
  );
  return rows.flatMap((row) => [row, ...(below.get(row) ?? [])]);
}

/** The visible rows of the tree. Only the children of open nodes ever leave the worker. */
export function useTreeRows(toggled: Toggled): readonly TreeRow[] {
  const revision = useRevision();
  const cache = useRef({ revision, children: new Map<string | null, Promise<readonly TreeNode[]>>() });
  const [rows, setRows] = useState<readonly TreeRow[]>([]);

  useEffect(() => {
    if (cache.current.revision !== revision) cache.current = { revision, children: new Map() };
    const { children } = cache.current;
    const childrenOf: ChildrenOf = (id) => {
      const nodes = children.get(id) ?? workspace.treeChildren(id);
      children.set(id, nodes);
      return nodes;
    };
    let wanted = true;
    void awaiting(rowsBelow(null, 1, toggled, childrenOf)).then((next) => wanted && setRows(next));
    return () => {
      wanted = false;
    };
  }, [toggled, revision]);

  return rows;
}
