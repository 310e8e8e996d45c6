import { Download, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { lineTop, METRICS } from "./boxes.ts";
import { saveFile } from "../export/save.ts";
import { select } from "../navigation/targets.ts";
import { countOf } from "../shared/format.ts";
import { attachCamera, type Area, type Camera } from "./camera.ts";
import { BlockShape, EdgeShape, rowId } from "./Shapes.tsx";
import { svgFile } from "./svg-file.ts";
import type { Scene } from "./useScene.ts";

const ZOOM_STEP = 1.25;
const PAN_STEP = 80;
const PANS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Where an instruction is drawn, or the fold that hides it. */
function areaOf({ boxes, layout }: Scene, pc: number): Area | undefined {
  const at = boxes.findLastIndex(({ block }) => block.pc <= pc);
  const [box, corner] = [boxes[at], layout.nodes[at]];
  if (!box || !corner) return undefined;
  const y = corner.y + lineTop(box.lines.findLastIndex((line) => line.pc <= pc));
  return { x: corner.x, y, width: box.width, height: METRICS.row };
}

interface CanvasProps {
  readonly scene: Scene;
  readonly pc: number | undefined;
  readonly title: string;
  readonly fileName: string;
}

export function Canvas({ scene, pc, title, fileName }: CanvasProps): ReactNode {
  const { graph, boxes, layout } = scene;
  const frame = useRef<SVGSVGElement>(null);
  const drawing = useRef<SVGGElement>(null);
  const camera = useRef<Camera>(undefined);
  const shown = useRef<Scene>(undefined);
  const current = graph.blocks.find(({ rows }) => rows.some((row) => row.pc === pc));

  useLayoutEffect(() => {
    if (frame.current && drawing.current) camera.current = attachCamera(frame.current, drawing.current);
    return camera.current?.release;
  }, []);

  useLayoutEffect(() => {
    const [before, now] = [shown.current && areaOf(shown.current, pc ?? 0), areaOf(scene, pc ?? 0)];
    const entry = areaOf(scene, 0);
    shown.current = scene;
    if (!now || !entry) return;
    if (before) camera.current?.follow(before, now);
    else camera.current?.start(scene.layout, { ...entry, y: entry.y - lineTop(0) });
    if (pc !== undefined) camera.current?.reveal(now);
  }, [scene, pc]);

  const zoomIn = (): void => camera.current?.scale(ZOOM_STEP);
  const zoomOut = (): void => camera.current?.scale(1 / ZOOM_STEP);
  const fit = (): void => camera.current?.fit(layout);
  const save = (): void => void (drawing.current && saveFile(fileName, svgFile(drawing.current, layout, title)));

  function step(by: number): void {
    const rows = graph.blocks.flatMap((block) => block.rows);
    const to = rows[Math.max(0, Math.min(rows.length - 1, rows.findIndex((row) => row.pc === pc) + by))];
    if (to) select({ pc: to.pc });
  }
  function jump(): void {
    const exits = graph.edges.filter(({ from, kind }) => from === current?.pc && kind !== "exception");
    const exit = exits.find(({ kind }) => kind === "true") ?? exits[0];
    if (exit) select({ pc: exit.to });
  }
  const keys: Readonly<Record<string, () => void>> = {
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    "0": fit,
    ArrowUp: () => step(-1),
    ArrowDown: () => step(1),
    Home: () => step(-Infinity),
    End: () => step(Infinity),
    Enter: jump,
  };
  function press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [pan, action] = [PANS[event.key], keys[event.key]];
    if (pan && (event.shiftKey || !action)) camera.current?.pan(pan[0] * PAN_STEP, pan[1] * PAN_STEP);
    else if (action) action();
    else return;
    event.preventDefault();
  }

  return (
    <div className="graph">
      <div className="graph-tools">
        <span className="ellipsis">
          {countOf(boxes.length, "block")}, {countOf(graph.edges.length, "edge")}
        </span>
        <button type="button" className="icon-button" aria-label="Zoom out" title="Zoom out (-)" onClick={zoomOut}>
          <ZoomOut size={15} />
        </button>
        <button
          type="button"
          className="icon-button"
          aria-label="Zoom in"
          title="Zoom in (+, or Ctrl and the wheel)"
          onClick={zoomIn}
        >
          <ZoomIn size={15} />
        </button>
        <button type="button" className="button quiet" title="Show the whole graph (0)" onClick={fit}>
          <Maximize size={14} /> Fit
        </button>
        <button type="button" className="button quiet" onClick={save}>
          <Download size={14} /> Export SVG
        </button>
      </div>
      <svg
        ref={frame}
        className="graph-canvas"
        role="listbox"
        aria-label="Control-flow graph"
        aria-activedescendant={current && pc !== undefined ? rowId(pc) : undefined}
        tabIndex={0}
        onKeyDown={press}
        // The drag gesture swallows the press that would give the focus.
        onPointerDown={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
      >
        <g ref={drawing}>
          <rect className="graph-paper" width={layout.width} height={layout.height} />
          {boxes.map((box, at) => (
            <BlockShape
              key={box.block.pc}
              box={box}
              corner={layout.nodes[at]}
              pc={box.block === current ? pc : undefined}
            />
          ))}
          <g aria-hidden>
            {graph.edges.map((edge, at) => (
              <EdgeShape
                key={at}
                edge={edge}
                route={layout.edges[at]}
                current={edge.from === current?.pc || edge.to === current?.pc}
              />
            ))}
          </g>
        </g>
      </svg>
    </div>
  );
}
