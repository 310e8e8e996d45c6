import { useId, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import type { Located } from "../../classfile/index.ts";
import type { ByteWindow } from "../../views/hex/bytes.ts";
import type { EntryId } from "../../workspace/protocol.ts";
import { classNames } from "../shared/format.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { offsetDigits } from "./offsets.ts";
import { useByteRows } from "./useByteRows.ts";

/** Bytes are asked for in blocks, with one to spare on each side, so that scrolling seldom waits. */
const BLOCK = 1024;
const OVERSCAN = 4;

interface Marks {
  readonly size: number;
  readonly cursor: number | undefined;
  readonly range: Located | undefined;
}

interface ByteGridProps extends Marks {
  readonly id: EntryId;
  /** With `extend`, the selection grows to that byte. */
  readonly onSelect: (byte: number, extend: boolean) => void;
}

interface ByteRowProps extends Marks {
  readonly row: number;
  readonly perRow: number;
  readonly loaded: ByteWindow | undefined;
  readonly cursorId: string;
}

function ByteRow({ row, perRow, size, loaded, cursor, cursorId, range }: ByteRowProps): ReactNode {
  const start = row * perRow;
  const digits: ReactNode[] = [];
  const letters: ReactNode[] = [];
  for (let at = start; at < start + perRow; at++) {
    if (!loaded) break;
    const slot = at - loaded.start;
    const byte = loaded.bytes[slot];
    if (byte === undefined) break;
    const selected = range !== undefined && range.start <= at && at < range.end;
    const printable = byte >= 0x20 && byte < 0x7f;
    const state = classNames(selected && "chosen", at === cursor && "cursor");
    digits.push(
      <span
        key={at}
        id={at === cursor ? cursorId : undefined}
        role="gridcell"
        aria-selected={selected}
        data-byte={at}
        className={classNames("hex-byte", `tint-${loaded.tints[slot]}`, loaded.ends[slot] && "last", state)}
      >
        {byte.toString(16).padStart(2, "0")}
      </span>,
    );
    letters.push(
      <span key={at} data-byte={at} className={classNames(!printable && "tone-muted", state)}>
        {printable ? String.fromCharCode(byte) : "·"}
      </span>,
    );
  }
  return (
    <div role="row" aria-rowindex={row + 1} className="hex-row">
      <span role="rowheader" className="tone-muted">
        {offsetDigits(start, size)}
      </span>
      <span className="hex-digits" style={{ width: `${perRow * 2.75}ch` }}>
        {digits}
      </span>
      <span className="hex-letters" aria-hidden>
        {letters}
      </span>
    </div>
  );
}

export function ByteGrid({ id, onSelect, ...marks }: ByteGridProps): ReactNode {
  const { size, cursor } = marks;
  const scroller = useRef<HTMLDivElement>(null);
  const cursorId = useId();
  const { perRow, rowCount, first, visible, top, totalHeight } = useByteRows(scroller, size, cursor);
  const [from, to] = [Math.max(0, first - OVERSCAN), Math.min(rowCount, first + visible + OVERSCAN)];
  const start = Math.max(0, Math.floor((from * perRow) / BLOCK) - 1) * BLOCK;
  const end = (Math.ceil((to * perRow) / BLOCK) + 1) * BLOCK;
  const loaded = useAsk("byteWindow", [id, start, end], { keepPrevious: true }).value;

  function move(event: KeyboardEvent): void {
    const at = cursor ?? 0;
    const page = Math.max(1, visible - 3) * perRow;
    const whole = event.ctrlKey || event.metaKey;
    const rowStart = at - (at % perRow);
    const target = new Map([
      ["ArrowLeft", at - 1],
      ["ArrowRight", at + 1],
      ["ArrowUp", at < perRow ? at : at - perRow],
      ["ArrowDown", at + perRow],
      ["PageUp", at - page],
      ["PageDown", at + page],
      ["Home", whole ? 0 : rowStart],
      ["End", whole ? size : rowStart + perRow - 1],
    ]).get(event.key);
    if (target === undefined || event.altKey || size === 0) return;
    event.preventDefault();
    const fresh = cursor === undefined && event.key.startsWith("Arrow");
    onSelect(fresh ? first * perRow : Math.max(0, Math.min(size - 1, target)), event.shiftKey);
  }

  function point({ target, buttons }: MouseEvent, extend: boolean): void {
    const byte = target instanceof HTMLElement ? target.dataset["byte"] : undefined;
    if (byte !== undefined && buttons === 1) onSelect(Number(byte), extend);
  }

  return (
    <div
      ref={scroller}
      role="grid"
      aria-label="Bytes"
      aria-rowcount={rowCount}
      aria-multiselectable
      aria-activedescendant={cursor === undefined ? undefined : cursorId}
      tabIndex={0}
      className="table-scroller hex-bytes code"
      onKeyDown={move}
      onMouseDown={(event) => point(event, event.shiftKey)}
      onMouseMove={(event) => {
        if (document.activeElement === event.currentTarget) point(event, true);
      }}
    >
      <div className="hex-content" style={{ height: totalHeight }}>
        <div style={{ position: "relative", top: `calc(${top}px - ${first - from} * var(--row))` }}>
          {Array.from({ length: to - from }, (_, at) => (
            <ByteRow key={from + at} row={from + at} perRow={perRow} loaded={loaded} cursorId={cursorId} {...marks} />
          ))}
        </div>
      </div>
    </div>
  );
}
