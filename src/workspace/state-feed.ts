import type { Catalog } from "./catalog.ts";
import type { OpenFile, ScanProgress, WorkspaceState } from "./protocol.ts";

const INTERVAL_MS = 200;

/** Tells the page of changes, at most five times a second unless asked to hurry. */
export class StateFeed {
  private readonly catalog: Catalog;
  private readonly phase: () => ScanProgress["phase"];
  private readonly listeners: ((state: WorkspaceState) => void)[] = [];
  private revision = 0;
  private lastPhase: ScanProgress["phase"] = "done";
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(catalog: Catalog, phase: () => ScanProgress["phase"]) {
    this.catalog = catalog;
    this.phase = phase;
  }

  subscribe(listener: (state: WorkspaceState) => void): void {
    this.listeners.push(listener);
    listener(this.state());
  }

  /** Answers may have changed. */
  revise(): void {
    this.revision++;
    this.pushSoon();
  }

  scanMoved(): void {
    const phase = this.phase();
    const hasChanged = phase !== this.lastPhase;
    this.lastPhase = phase;
    if (hasChanged) this.revision++;
    // The end of the scan is what the user is waiting for.
    if (hasChanged && phase === "done") this.pushNow();
    else this.pushSoon();
  }

  pushNow(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const state = this.state();
    for (const listener of this.listeners) listener(state);
  }

  private pushSoon(): void {
    this.timer ??= setTimeout(() => this.pushNow(), INTERVAL_MS);
  }

  private state(): WorkspaceState {
    const { files, sources, mapping } = this.catalog;
    const open = files.map(({ id, root, size, hash }): OpenFile => ({
      id,
      name: root.origin.label,
      kind: root.origin.kind,
      size,
      hash,
    }));
    if (mapping)
      open.push({ id: mapping.id, name: mapping.name, kind: "mapping", size: mapping.size, hash: mapping.hash });
    return {
      files: open,
      scan: {
        phase: this.phase(),
        done: sources.reduce((sum, source) => sum + source.scanned, 0),
        total: sources.reduce((sum, source) => sum + source.classes.length, 0),
      },
      revision: this.revision,
    };
  }
}
