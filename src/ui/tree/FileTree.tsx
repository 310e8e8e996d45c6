import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { navigate } from "../navigation/location.ts";
import { moveInList } from "../shared/list-keys.ts";
import { useStore } from "../shared/store.ts";
import { useVirtualRows } from "../shared/useVirtualRows.ts";
import { useIsTouch } from "../shared/viewport.ts";
import { closeFile, opening } from "../workspace/actions.ts";
import { TreeItem } from "./TreeItem.tsx";
import { useTreeRows, type Toggled, type TreeRow } from "./useTreeRows.ts";

const TYPE_AHEAD_MS = 700;
const TOUCH_SCALE = 1.5;

/** `path` holds the ids of the nodes that lead to what the page shows. */
export function FileTree({ path }: { readonly path: readonly string[] | undefined }): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const typed = useRef({ text: "", at: 0 });
  const [toggled, setToggled] = useState<Toggled>(new Map());
  const [activeId, setActiveId] = useState<string>();
  // The path to a node that was opened from here comes late, when the keys may have moved on.
  const [openedId, setOpenedId] = useState<string>();
  const rows = useTreeRows(toggled);
  const busy = useStore(opening) > 0;

  const selectedId = path?.at(-1);
  // A mapping moves a class to another package.
  const pathKey = path?.join(" ");
  const [revealed, setRevealed] = useState<string>();
  if (pathKey !== revealed) {
    setRevealed(pathKey);
    if (path) {
      if (selectedId !== openedId) setActiveId(selectedId);
      setOpenedId(undefined);
      setToggled(new Map([...toggled, ...path.map((nodeId) => [nodeId, true] as const)]));
    }
  }

  const active = useMemo(() => rows.findIndex(({ node }) => node.id === activeId), [rows, activeId]);
  const virtual = useVirtualRows(scroller, {
    count: rows.length,
    reveal: active,
    scale: useIsTouch() ? TOUCH_SCALE : 1,
  });

  function toggle({ node, expanded }: TreeRow): void {
    if (node.hasChildren) setToggled(new Map(toggled).set(node.id, !expanded));
  }

  function typeAhead({ key, timeStamp }: KeyboardEvent): number {
    const text = (timeStamp - typed.current.at < TYPE_AHEAD_MS ? typed.current.text : "") + key.toLowerCase();
    typed.current = { text, at: timeStamp };
    const matches = ({ node }: TreeRow): boolean => node.label.toLowerCase().startsWith(text);
    const from = text.length === 1 ? active + 1 : active;
    const below = rows.findIndex((row, at) => at >= from && matches(row));
    return below >= 0 ? below : rows.findIndex(matches);
  }

  /** Does what a key means for the active row, and says whether it meant anything. */
  function act(key: string, row: TreeRow): boolean {
    const { node, expanded, parent } = row;
    if (key === "ArrowRight" && expanded) setActiveId(rows[active + 1]?.node.id ?? node.id);
    else if (key === "ArrowLeft" && !expanded) setActiveId(parent ?? node.id);
    else if ((key === "Enter" || key === " ") && node.to) {
      setOpenedId(node.id);
      navigate(node.to);
    } else if (["ArrowRight", "ArrowLeft", "Enter", " "].includes(key)) toggle(row);
    else if (key === "Delete" && node.fileId !== undefined) void closeFile(node.fileId);
    else return false;
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLButtonElement) return;
    const row = rows[active];
    if (row && act(event.key, row)) return event.preventDefault();
    const next = /^[\p{L}\p{N}$_.]$/u.test(event.key)
      ? typeAhead(event)
      : moveInList(event.key, active, rows.length, virtual.pageSize());
    const target = next === undefined ? undefined : rows[next];
    if (!target) return;
    event.preventDefault();
    setActiveId(target.node.id);
  }

  return (
    <div
      ref={scroller}
      role="tree"
      aria-label="Open files"
      aria-activedescendant={virtual.items.some(({ index }) => index === active) ? `${id}-${active}` : undefined}
      tabIndex={0}
      className="tree"
      onKeyDown={onKeyDown}
    >
      <div className="tree-rows" style={{ height: virtual.totalHeight }}>
        {virtual.items.map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              <TreeItem
                key={row.node.id}
                id={`${id}-${index}`}
                row={row}
                top={start}
                height={virtual.height}
                busy={busy}
                selected={row.node.id === selectedId}
                active={index === active}
                onClick={() => {
                  scroller.current?.focus();
                  setActiveId(row.node.id);
                  setOpenedId(row.node.id);
                  toggle(row);
                }}
              />
            )
          );
        })}
      </div>
    </div>
  );
}
