import type { Bytes } from "../archive/bytes.ts";
import { CHANGED } from "../archive/refusal.ts";
import { ClassIndex } from "../index/class-index.ts";
import type { Catalog } from "./catalog.ts";
import { ClassCache } from "./class-cache.ts";
import { DiskWatch } from "./disk-watch.ts";
import type { OpenedFile } from "./opened-file.ts";
import { readingAhead } from "./read-ahead.ts";
import { scanBatch, type Scanned, type Scanner } from "./scan-batch.ts";
import { batchOf, type Job } from "./scan-plan.ts";
import { ScanQueue } from "./scan-queue.ts";
import type { Source } from "./source.ts";
import { StateFeed } from "./state-feed.ts";
import type { Indexed } from "./workspace.ts";

/** The longest that the scan waits for the Overview to start on its sections. */
const VERDICT_MS = 300;
/** And the end of the scan time for the findings. */
const SETTLE_MS = 1500;

/** Keeps what is known of the open classes in step with the catalog: it takes in the scan, and forgets what is closed. */
export class Indexing {
  readonly catalog: Catalog;
  readonly feed: StateFeed;
  readonly scan: ScanQueue;
  readonly classes: ClassCache;
  readonly disk: DiskWatch;
  indexed: Indexed;
  private readonly indexedLoose = new WeakSet<Source>();

  constructor(catalog: Catalog, scanner: Scanner) {
    this.catalog = catalog;
    this.feed = new StateFeed(catalog, () => this.scan.phase);
    this.classes = new ClassCache(catalog, (source) => this.disk.noteChanged(source));
    this.disk = new DiskWatch(catalog, () => {
      this.classes.clear();
      this.feed.revise();
    });
    this.scan = new ScanQueue(readingAhead(scanner), {
      results: (job, scanned) => this.record(job, scanned),
      progress: () => {
        this.feed.scanMoved();
        if (this.scan.phase === "done") this.scan.hold(SETTLE_MS);
      },
    });
    this.indexed = {
      catalog,
      index: new ClassIndex(),
      isComplete: () => this.scan.phase === "done",
      loadClass: (id) => this.classes.context(id),
    };
  }

  /** A loose class is read as it is opened, and never joins the scan. */
  async addIfLoose({ root }: OpenedFile, content?: Bytes): Promise<void> {
    const { id, kind } = root.origin;
    if (kind !== "class" || this.indexedLoose.has(root)) return;
    this.indexedLoose.add(root);
    const { segment } = await scanBatch(
      content ? { kind: "files", files: [content] } : batchOf({ source: root, indices: [0] }),
    );
    if (segment && this.catalog.source(id)) this.indexed.index.add(id, [0], segment);
  }

  close(fileIds: readonly number[]): void {
    const { catalog } = this;
    for (const id of fileIds) catalog.remove(id);
    this.scan.drop(new Set(fileIds));
    this.classes.clear();
    this.indexed.index.keepOnly((source) => catalog.source(source) !== undefined);
    // What is derived from the open files is cached under these two objects, and goes with them.
    const index = Object.assign(new ClassIndex(), this.indexed.index);
    this.indexed = { ...this.indexed, index };
    catalog.mapping &&= { ...catalog.mapping, names: catalog.mapping.namesOver(index) };
    this.feed.revise();
  }

  async finishScan(): Promise<void> {
    const { scan } = this;
    scan.resume();
    while (scan.phase === "running") await scan.step();
    if (scan.phase === "cancelled") throw new Error("the scan was cancelled.");
  }

  private record({ source, indices, versionsOnly }: Job, { results, segment, versions }: Scanned): void {
    if (versionsOnly) return this.recordVersions(source, indices, versions);
    const file = this.catalog.fileOf(source);
    indices.forEach((entry, at) => file.record(source, entry, results[at] ?? {}));
    if (segment) this.indexed.index.add(source.origin.id, indices, segment);
    if (results.some(({ problem }) => problem === CHANGED)) this.disk.noteChanged(source);
  }

  /** Without `versions` the batch was lost, and the verdict waits for the full scan of it. */
  private recordVersions(source: Source, indices: readonly number[], versions: Uint32Array | undefined): void {
    versions?.forEach((version, at) => source.recordVersion(indices[at] ?? 0, version));
    if (!source.hasVersions || !this.catalog.hasVersions) return;
    this.scan.hold(VERDICT_MS);
    this.feed.reviseNow();
  }
}
