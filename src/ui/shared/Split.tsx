import { useState, type ReactNode } from "react";
import { Group, Panel, Separator, type Layout } from "react-resizable-panels";
import { readPreferences, writePreferences } from "../../storage/preferences.ts";

interface SplitProps {
  /** Names the side pane: to screen readers, and in the preferences that remember its size. */
  readonly name: string;
  readonly side: "left" | "right" | "top" | "bottom";
  /** The side pane's size until the user changes it, as a CSS length. */
  readonly size: string;
  readonly pane: ReactNode;
  readonly children: ReactNode;
}

function ResizableSplit({ name, side, size, pane, children }: SplitProps): ReactNode {
  const key = `${name}-${side}`.toLowerCase().replaceAll(" ", "-");
  const [share] = useState(() => readPreferences().panes[key]);

  function remember(layout: Layout, { isUserInteraction }: { isUserInteraction: boolean }): void {
    const chosen = layout[key];
    if (isUserInteraction && chosen !== undefined) {
      writePreferences({ panes: { ...readPreferences().panes, [key]: chosen } });
    }
  }

  const sidePane = (
    <Panel id={key} className="pane" defaultSize={share === undefined ? size : `${share}%`} minSize="4rem">
      {pane}
    </Panel>
  );
  const sideFirst = side === "left" || side === "top";
  const orientation = side === "left" || side === "right" ? "horizontal" : "vertical";
  return (
    <Group className="split" orientation={orientation} onLayoutChanged={remember}>
      {sideFirst && sidePane}
      {sideFirst && <Separator className={`split-handle ${orientation}`} aria-label={`Resize ${name}`} />}
      <Panel className="pane" minSize="20%">
        {children}
      </Panel>
      {!sideFirst && <Separator className={`split-handle ${orientation}`} aria-label={`Resize ${name}`} />}
      {!sideFirst && sidePane}
    </Group>
  );
}

/** A side pane and a main pane with a handle between them. */
export function Split(props: SplitProps): ReactNode {
  return <ResizableSplit key={props.side} {...props} />;
}
