import { Box, ChevronDown, ChevronRight, FileArchive, FileText, Folder, Package, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { visible } from "../../views/visible.ts";
import { Link } from "../navigation/Link.tsx";
import { classNames } from "../shared/format.ts";
import { closeFile } from "../workspace/actions.ts";
import type { TreeRow } from "./useTreeRows.ts";

const ICONS = { archive: FileArchive, folder: Folder, package: Package, class: Box, resource: FileText } as const;
const LONG_NAME = 20;

interface TreeItemProps {
  readonly id: string;
  readonly row: TreeRow;
  readonly top: number;
  readonly height: number;
  /** Files are still being opened. */
  readonly busy: boolean;
  /** It is what the page shows. */
  readonly selected: boolean;
  /** The keys act on it. */
  readonly active: boolean;
  readonly onClick: () => void;
}

export function TreeItem({ id, row, top, height, busy, selected, active, onClick }: TreeItemProps): ReactNode {
  const { node, level, expanded } = row;
  const { fileId } = node;
  const label = visible(node.label);
  // Nested classes differ at the end, so a long name of one is cut before its last characters.
  const keepsEnd = label.includes("$") && label.length > LONG_NAME;
  const split = keepsEnd ? label.search(/\$[^$]{1,11}$|.{0,8}$/u) : label.length;
  const bare = node.kind === "archive" && !node.hasChildren;
  const Icon = ICONS[node.kind];
  const Chevron = expanded ? ChevronDown : ChevronRight;
  const body = { className: "tree-label", style: { paddingLeft: `${(level - 1) * 0.75 + 0.25}rem` }, title: label };
  const content = (
    <>
      <Chevron aria-hidden className={classNames("tree-chevron", !node.hasChildren && "none")} />
      <Icon aria-hidden className={`tree-icon ${node.kind}`} />
      <span className="tree-name">
        <span className="ellipsis">{label.slice(0, split)}</span>
        {label.slice(split)}
      </span>
    </>
  );
  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the tree holds the focus and takes the keys
    <div
      id={id}
      role="treeitem"
      aria-label={label}
      aria-describedby={node.java || bare ? `${id}-note` : undefined}
      aria-level={level}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-expanded={node.hasChildren ? expanded : undefined}
      aria-selected={selected}
      className={classNames("tree-item", active && "active", level === 1 && "top")}
      style={{ top, height }}
      onClick={onClick}
    >
      {node.to ? (
        <Link {...body} to={node.to} tabIndex={-1}>
          {content}
        </Link>
      ) : (
        <span {...body}>{content}</span>
      )}
      {node.hasProblem && <TriangleAlert className="tree-problem" role="img" aria-label="Has a problem" />}
      {bare && !node.java && (
        <span id={`${id}-note`} className="tree-note">
          {busy ? "opening…" : "empty"}
        </span>
      )}
      {node.java && (
        <span id={`${id}-note`} className="badge" title={`Needs Java ${node.java}`}>
          {node.java}
        </span>
      )}
      {fileId !== undefined && (
        <button
          type="button"
          className="icon-button tree-close"
          aria-label={`Close ${label}`}
          title="Close (Delete)"
          tabIndex={active ? 0 : -1}
          onClick={(event) => {
            event.stopPropagation();
            void closeFile(fileId);
          }}
        >
          <X aria-hidden />
        </button>
      )}
    </div>
  );
}
