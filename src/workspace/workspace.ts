import { ClassIndex } from "../index/class-index.ts";
import type { ClassContext } from "../views/class-context.ts";
import { Catalog } from "./catalog.ts";
import { ClassCache } from "./class-cache.ts";
import { findClasses, listClasses } from "./class-lists.ts";
import { portableCopy } from "./disk-file.ts";
import { entryBytes, entryContent } from "./entry-content.ts";
import { exportClasses, type ExportPool } from "./exporter.ts";
import { locateClass, locateEntry } from "./locate.ts";
import type { OpenedFile } from "./opened-file.ts";
import { Opener } from "./opener.ts";
import { overview } from "./overview.ts";
import type { EntryId, FilesApi, OpenInput, OpenResult } from "./protocol.ts";
import { buildReport } from "./report.ts";
import { scanBatch, type Scanner } from "./scan-batch.ts";
import { batchOf } from "./scan-plan.ts";
import { ScanQueue } from "./scan-queue.ts";
import type { Source } from "./source.ts";
import { StateFeed } from "./state-feed.ts";
import { treeChildren } from "./tree.ts";

/** Time for the page to fetch and draw the tree before hashing competes with it. */
const HASH_DELAY_MS = 50;
/** A file of this size keeps every scan worker busy, so they start while its directory is read. */
const LARGE_BYTES = 4 * 2 ** 20;

/** What a question about all the open classes is answered from. */
export interface Indexed {
  readonly catalog: Catalog;
  readonly index: ClassIndex;
  /** False while classes are still to be scanned. */
  readonly isComplete: () => boolean;
}

export interface Workspace {
  readonly filesApi: FilesApi;
  readonly indexed: Indexed;
  readonly loadClass: (id: EntryId) => Promise<ClassContext>;
}

export interface Pools {
  readonly scan: Scanner;
  readonly export: ExportPool;
}

function isLarge(input: OpenInput): boolean {
  return input.kind === "folder" || input.file.size > LARGE_BYTES;
}

export function createWorkspace(pools: Pools): Workspace {
  const catalog = new Catalog();
  const index = new ClassIndex();
  const opener = new Opener(catalog);
  const classes = new ClassCache(catalog);
  const feed: StateFeed = new StateFeed(catalog, () => scan.phase);
  const scan = new ScanQueue(pools.scan, {
    results({ source, indices, versionsOnly }, { results, segment, versions }) {
      if (versionsOnly) return recordVersions(source, indices, versions);
      const file = catalog.fileOf(source);
      indices.forEach((entry, at) => file.record(source, entry, results[at] ?? {}));
      if (segment) index.add(source.origin.id, indices, segment);
    },
    progress: () => feed.scanMoved(),
  });
  const indexedLoose = new WeakSet<Source>();
  let exports = new AbortController();
  // Drops are taken in turn, so that the second sees what the first opened.
  let opening: Promise<unknown> = Promise.resolve();

  /** Without `versions` the batch was lost, and the verdict waits for the full scan of it. */
  function recordVersions(source: Source, indices: readonly number[], versions: Uint32Array | undefined): void {
    versions?.forEach((version, at) => source.recordVersion(indices[at] ?? 0, version & 0xffff, version >>> 16));
    if (!source.hasVersions || !catalog.sources.every(({ hasVersions }) => hasVersions)) return;
    feed.revise();
    feed.pushNow();
  }

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = opening.then(work);
    opening = result.catch(() => undefined);
    return result;
  }

  /** A loose class is read as it is opened, and never joins the scan. */
  async function indexIfLoose({ root }: OpenedFile): Promise<void> {
    const { id, kind } = root.origin;
    if (kind !== "class" || indexedLoose.has(root)) return;
    indexedLoose.add(root);
    const { segment } = await scanBatch(batchOf({ source: root, indices: [0] }));
    if (segment && catalog.source(id)) index.add(id, [0], segment);
  }

  async function hashInTurn(files: Iterable<OpenedFile>): Promise<void> {
    for (const file of files) {
      if (!catalog.source(file.root.origin.id)) continue;
      await file.hashed();
      feed.revise();
    }
  }

  async function open(inputs: readonly OpenInput[]): Promise<OpenResult> {
    const files = new Set<OpenedFile>();
    const added: OpenedFile[] = [];
    const refused: string[] = [];
    const byInput: (number | undefined)[] = [];
    if (inputs.some(isLarge)) pools.scan.warm?.();
    for (const input of inputs) {
      const outcome = await opener.open(input);
      byInput.push(outcome.kind === "refused" ? undefined : outcome.file.id);
      if (outcome.kind === "refused") refused.push(outcome.message);
      else files.add(outcome.file);
      if (outcome.kind !== "new") continue;
      added.push(outcome.file);
      await indexIfLoose(outcome.file);
      scan.add(outcome.file.sources);
      feed.revise();
    }
    feed.pushNow();
    const unhashed = added.filter((file) => file.hash === undefined);
    if (unhashed.length > 0) setTimeout(() => void hashInTurn(unhashed), HASH_DELAY_MS);
    const [only, ...others] = [...files].filter((file) => file.sources.some((source) => source.classes.length > 0));
    const isLoose = only?.root.origin.kind === "class" && others.length === 0;
    return {
      opened: Array.from(files, (file) => file.id),
      byInput,
      refused,
      onlyClass: isLoose ? only.classAddress({ source: only.root, index: 0 }) : undefined,
    };
  }

  async function finishScan(): Promise<void> {
    await opening;
    scan.resume();
    while (scan.phase === "running") await scan.step();
    if (scan.phase === "cancelled") throw new Error("the scan was cancelled.");
  }

  async function report(): Promise<Blob> {
    await finishScan();
    return new Blob([JSON.stringify(buildReport(catalog.sources), null, 2), "\n"], { type: "application/json" });
  }

  const filesApi: FilesApi = {
    subscribe: (listener) => feed.subscribe(listener),
    open: (inputs) => inTurn(() => open(inputs)),
    openLink: ({ name, code = "" }) =>
      inTurn(async () => {
        await indexIfLoose(await opener.openLink(name, code));
        feed.revise();
        feed.pushNow();
      }),
    portableCopy: (id) => portableCopy(catalog, catalog.entry(id)),
    close(fileId) {
      catalog.remove(fileId);
      scan.drop(fileId);
      index.keepOnly((source) => catalog.source(source) !== undefined);
      classes.clear();
      feed.revise();
      feed.pushNow();
    },
    cancelScan() {
      scan.cancel();
      feed.pushNow();
    },
    resumeScan() {
      scan.resume();
      feed.pushNow();
    },
    treeChildren: (nodeId) => treeChildren(catalog, nodeId),
    overview: () => overview(catalog),
    listClasses: (filter) => listClasses(catalog, filter),
    findClasses: (query, limit) => findClasses(catalog, query, limit),
    locateClass: (address) => locateClass(catalog, scan, address),
    locateEntry: (address) => locateEntry(catalog, address),
    entryContent: async (id) => entryContent(catalog.entry(id), classes.classPath(catalog.entry(id))),
    entryBytes: async (id) => entryBytes(catalog.entry(id)),
    report,
    async exportClasses(format, onProgress) {
      const { signal } = exports;
      await finishScan();
      return exportClasses(pools.export, format, catalog.sources, onProgress, signal);
    },
    cancelExports() {
      exports.abort();
      exports = new AbortController();
    },
  };
  return {
    filesApi,
    indexed: { catalog, index, isComplete: () => scan.phase === "done" },
    loadClass: (id) => classes.context(id),
  };
}
