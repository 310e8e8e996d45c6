import { ChevronDown, ChevronRight } from "lucide-react";
import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { StructureRow } from "../../views/hex/structure-rows.ts";
import type { EntryId } from "../../workspace/protocol.ts";
import { moveInList } from "../shared/list-keys.ts";
import { Banner } from "../shared/Message.tsx";
import { LinksTabbable, RichText } from "../shared/RichText.tsx";
import { useVirtualRows } from "../shared/useVirtualRows.ts";
import { useAsk } from "../workspace/useAsk.ts";

interface StructureTreeProps {
  readonly id: EntryId;
  readonly selectedId: string | undefined;
  readonly onSelect: (row: StructureRow) => void;
}

function ancestorsOf(id = ""): string[] {
  return [...id.matchAll(/\./g)].slice(0, -1).map(({ index }) => id.slice(0, index + 1));
}

function Cells({ row, onToggle }: { readonly row: StructureRow; readonly onToggle: () => void }): ReactNode {
  const Chevron = row.expanded ? ChevronDown : ChevronRight;
  return (
    <>
      <div role="gridcell" className="cell" style={{ paddingLeft: `${Math.min(row.level - 1, 12) * 0.625}rem` }}>
        <span className="structure-toggle" aria-hidden onClick={onToggle}>
          {row.expanded !== undefined && <Chevron />}
        </span>
        {row.name} <RichText value={row.value} />
      </div>
      <div role="gridcell" className="cell end tone-muted">
        {row.size}
      </div>
    </>
  );
}

/** The way to the selected node is open while it is selected; what the user opens or walks through stays open. */
export function StructureTree({ id, selectedId, onSelect }: StructureTreeProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const activeId = useId();
  const [kept, setKept] = useState<readonly string[]>([]);
  const open = [...new Set([...kept, ...ancestorsOf(selectedId)])].toSorted();
  const answer = useAsk("structureRows", [id, open], { keepPrevious: true });
  const rows = answer.value ?? [];
  const at = rows.findIndex((row) => row.id === selectedId);
  const virtual = useVirtualRows(scroller, { count: rows.length, reveal: at, revealKey: selectedId });

  function choose(row: StructureRow | undefined, expanded?: boolean): void {
    if (!row) return;
    setKept(expanded === undefined ? open : expanded ? [...open, row.id] : open.filter((other) => other !== row.id));
    onSelect(row);
  }

  function toggle(row: StructureRow): void {
    choose(row, row.expanded === undefined ? undefined : !open.includes(row.id));
  }

  function press(event: KeyboardEvent): void {
    if (event.altKey || (event.key === "Enter" && event.target !== event.currentTarget)) return;
    const row = rows[at];
    const next = moveInList(event.key, at, rows.length, virtual.pageSize());
    if (next !== undefined) choose(rows[next]);
    else if (!row) return;
    else if (event.key === "Enter" || event.key === " ") toggle(row);
    else if (event.key === "ArrowRight" && row.expanded) choose(rows[at + 1]);
    else if (event.key === "ArrowRight" || (event.key === "ArrowLeft" && row.expanded)) toggle(row);
    else if (event.key === "ArrowLeft") choose(rows.findLast(({ level }, other) => other < at && level < row.level));
    else return;
    event.preventDefault();
  }

  if (answer.status === "failed") return <Banner kind="error">{answer.message}</Banner>;
  return (
    <div
      ref={scroller}
      role="treegrid"
      aria-label="Structure"
      aria-rowcount={rows.length}
      aria-activedescendant={at < 0 ? undefined : activeId}
      tabIndex={0}
      className="table-scroller structure code"
      onKeyDown={press}
    >
      <div className="table-body" style={{ height: virtual.totalHeight }}>
        {virtual.items.map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the grid holds the focus and takes the keys
              <div
                key={row.id}
                id={index === at ? activeId : undefined}
                role="row"
                aria-rowindex={index + 1}
                aria-level={row.level}
                aria-expanded={row.expanded}
                aria-selected={index === at}
                className="table-row"
                style={{ top: start }}
                onClick={({ target, detail }) => {
                  if (target instanceof Element && target.closest("a, .structure-toggle")) return;
                  if (detail === 2) toggle(row);
                  else choose(row);
                }}
              >
                <LinksTabbable value={index === at}>
                  <Cells row={row} onToggle={() => toggle(row)} />
                </LinksTabbable>
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
