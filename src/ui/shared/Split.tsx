import { useId, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { readPreferences, writePreferences } from "../../storage/preferences.ts";

/** In percent of both panes together. */
const SHARE = { least: 5, most: 80, step: 5 } as const;

interface SplitProps {
  /** Names the side pane: to screen readers, and in the preferences that remember its size. */
  readonly name: string;
  readonly side: "left" | "right" | "top" | "bottom";
  /** The side pane's size until the user changes it, as a CSS length. */
  readonly size: string;
  readonly pane: ReactNode;
  readonly children: ReactNode;
}

/** For each side, the keys that make its pane larger and smaller. */
const KEYS: Readonly<Record<SplitProps["side"], readonly [string, string]>> = {
  left: ["ArrowRight", "ArrowLeft"],
  right: ["ArrowLeft", "ArrowRight"],
  top: ["ArrowDown", "ArrowUp"],
  bottom: ["ArrowUp", "ArrowDown"],
};

/** How much of the box lies between that side and the point. */
function shareAt(side: SplitProps["side"], box: DOMRect, x: number, y: number): number {
  const across = side === "left" || side === "right";
  const fromStart = 100 * (across ? (x - box.left) / box.width : (y - box.top) / box.height);
  return side === "left" || side === "top" ? fromStart : 100 - fromStart;
}

function ResizableSplit({ name, side, size, pane, children }: SplitProps): ReactNode {
  const key = `${name}-${side}`.toLowerCase().replaceAll(" ", "-");
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  const [share, setShare] = useState(() => readPreferences().panes[key]);
  // The share that `size` comes to. It is measured when the handle gets the focus, which spares each page a layout.
  const [measured, setMeasured] = useState<number>(SHARE.least);
  // A finger lands beside the line, which must not jump to it.
  const grab = useRef({ offset: 0, moved: false });
  const sideFirst = side === "left" || side === "top";
  const across = side === "left" || side === "right";

  function shareOf(x: number, y: number): number {
    return frame.current ? shareAt(side, frame.current.getBoundingClientRect(), x, y) : SHARE.least;
  }

  function handleShare(handle: Element): number {
    const { x, y } = handle.getBoundingClientRect();
    return shareOf(x, y);
  }

  function resize(wanted: number, isFinal: boolean): void {
    const next = Math.min(SHARE.most, Math.max(SHARE.least, wanted));
    setShare(next);
    if (isFinal) writePreferences({ panes: { ...readPreferences().panes, [key]: next } });
  }

  function reset(handle: Element): void {
    const { [key]: _forgotten, ...panes } = readPreferences().panes;
    writePreferences({ panes });
    flushSync(() => setShare(undefined));
    setMeasured(handleShare(handle));
  }

  function onGrab({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    currentTarget.setPointerCapture(pointerId);
    grab.current = { offset: handleShare(currentTarget) - shareOf(clientX, clientY), moved: false };
  }

  function onDrag({ currentTarget, pointerId, clientX, clientY, type }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    grab.current.moved ||= type === "pointermove";
    if (grab.current.moved) resize(shareOf(clientX, clientY) + grab.current.offset, type === "pointerup");
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter") return reset(event.currentTarget);
    const now = share ?? measured;
    const [larger, smaller] = KEYS[side];
    const next = new Map([
      [larger, now + SHARE.step],
      [smaller, now - SHARE.step],
      ["Home", SHARE.least],
      ["End", SHARE.most],
    ]).get(event.key);
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    resize(next, true);
  }

  const sidePane = (
    <div id={id} className="pane split-side" style={{ flexBasis: share === undefined ? size : `${share}%` }}>
      {pane}
    </div>
  );
  const handle = (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- a separator with a value is a control
    <div
      role="separator"
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the same
      tabIndex={0}
      className="split-handle"
      aria-label={`Resize ${name}`}
      aria-controls={id}
      aria-orientation={across ? "vertical" : "horizontal"}
      aria-valuemin={SHARE.least}
      aria-valuemax={SHARE.most}
      aria-valuenow={Math.round(share ?? measured)}
      onFocus={({ currentTarget }) => setMeasured(handleShare(currentTarget))}
      onKeyDown={onKeyDown}
      onPointerDown={onGrab}
      onDoubleClick={({ currentTarget }) => reset(currentTarget)}
      title="Drag to resize, double-click to reset"
      onPointerMove={onDrag}
      onPointerUp={onDrag}
    />
  );
  return (
    <div ref={frame} className={across ? "split across" : "split down"}>
      {sideFirst && sidePane}
      {sideFirst && handle}
      <div className="pane split-main">{children}</div>
      {!sideFirst && handle}
      {!sideFirst && sidePane}
    </div>
  );
}

/** A side pane and a main pane with a handle between them. */
export function Split(props: SplitProps): ReactNode {
  return <ResizableSplit key={props.side} {...props} />;
}
