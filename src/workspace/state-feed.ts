import type { Catalog } from "./catalog.ts";
import type { OpenFile, ScanProgress, WorkspaceState } from "./protocol.ts";

const INTERVAL_MS = 200;
/** The page's work for each state grows with the number of files, so with thousands of them it gets fewer states. */
const MS_PER_FILE = 0.5;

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

  /** The same, for a change that the user is waiting to see. */
  reviseNow(): void {
    this.revision++;
    this.pushNow();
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
    this.timer ??= setTimeout(() => this.pushNow(), Math.max(INTERVAL_MS, this.catalog.fileCount * MS_PER_FILE));
  }

  private state(): WorkspaceState {
    const { files, sources, mapping } = this.catalog;
    const open = files.map(({ id, root, size, hash, isChanged, link }): OpenFile => ({
      id,
      name: root.origin.label,
      kind: root.origin.kind,
      size,
      hash,
      ...(isChanged && { isChanged }),
      ...(link && { link: { name: link.name, code: link.code } }),
    }));
    if (mapping) {
      const { id, name, file, hash, isChanged } = mapping;
      open.push({ id, name, kind: "mapping", size: file.size, hash, isChanged });
    }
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
