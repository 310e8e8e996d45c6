import { causeOf } from "../archive/refusal.ts";
import { ClassIndex } from "../index/class-index.ts";
import type { RunTarget } from "../links/address.ts";
import type { ClassContext } from "../views/class-context.ts";
import { visible } from "../views/visible.ts";
import { Catalog } from "./catalog.ts";
import { ClassCache } from "./class-cache.ts";
import { findClasses, listClasses } from "./class-lists.ts";
import { portableCopy } from "./disk-file.ts";
import { entryBytes, entryContent } from "./entry-content.ts";
import { exportClasses, type ExportPool } from "./exporter.ts";
import { hashFile } from "./hash.ts";
import { locateClass, locateEntry } from "./locate.ts";
import type { OpenedFile } from "./opened-file.ts";
import { Opener } from "./opener.ts";
import { overview } from "./overview.ts";
import type { EntryId, FilesApi, OpenInput, OpenResult } from "./protocol.ts";
import { readingAhead } from "./read-ahead.ts";
import { scanBatch, type Scanner } from "./scan-batch.ts";
import { batchOf } from "./scan-plan.ts";
import { ScanQueue } from "./scan-queue.ts";
import type { Source } from "./source.ts";
import { StateFeed } from "./state-feed.ts";
import { treeChildren } from "./tree.ts";

/** The longest that the scan of a large file waits for the page to draw its tree. */
const TREE_MS = 500;
/** Then the verdict gets a moment to be drawn. */
const VERDICT_MS = 60;
/** And the end of the scan time for the findings. */
const SETTLE_MS = 1500;
/** Reading a file of this size competes with the page and the scan, so hashing it comes last. */
const LARGE_BYTES = 4 * 2 ** 20;

/** What a question about all the open classes is answered from. */
export interface Indexed {
  readonly catalog: Catalog;
  readonly index: ClassIndex;
  /** False while classes are still to be scanned. */
  readonly isComplete: () => boolean;
  readonly loadClass: (id: EntryId) => Promise<ClassContext>;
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

export function createWorkspace(pools: Pools): Workspace {
  const catalog = new Catalog();
  const index = new ClassIndex();
  const opener = new Opener(catalog);
  const classes = new ClassCache(catalog);
  const feed: StateFeed = new StateFeed(catalog, () => scan.phase);
  const scan: ScanQueue = new ScanQueue(readingAhead(pools.scan), {
    results({ source, indices, versionsOnly }, { results, segment, versions }) {
      if (versionsOnly) return recordVersions(source, indices, versions);
      const file = catalog.fileOf(source);
      indices.forEach((entry, at) => file.record(source, entry, results[at] ?? {}));
      if (segment) index.add(source.origin.id, indices, segment);
    },
    progress() {
      feed.scanMoved();
      if (scan.phase === "done") scan.hold(SETTLE_MS);
    },
  });
  const loadClass = (id: EntryId): Promise<ClassContext> => classes.context(id);
  const indexed: Indexed = { catalog, index, isComplete: () => scan.phase === "done", loadClass };
  const indexedLoose = new WeakSet<Source>();
  let exports = new AbortController();
  // Drops are taken in turn, so that the second sees what the first opened.
  let opening: Promise<unknown> = Promise.resolve();

  /** Without `versions` the batch was lost, and the verdict waits for the full scan of it. */
  function recordVersions(source: Source, indices: readonly number[], versions: Uint32Array | undefined): void {
    versions?.forEach((version, at) => source.recordVersion(indices[at] ?? 0, version));
    if (!source.hasVersions || !catalog.hasVersions) return;
    scan.hold(VERDICT_MS);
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
      if (file.size > LARGE_BYTES) await scan.quiet();
      if (!catalog.source(file.root.origin.id)) continue;
      await file.hashWhen(() => scan.quiet());
      feed.revise();
    }
  }

  async function hashMapping(id: number, file: File): Promise<void> {
    const hash = await hashFile(file).catch(() => undefined);
    if (catalog.mapping?.id !== id) return;
    catalog.mapping = { ...catalog.mapping, hash };
    feed.revise();
  }

  /** Gives what the user should be told about it. */
  async function openMapping(id: number, file: File): Promise<string[]> {
    const { mapping, warning } = await (await import("./open-mapping.ts")).readMapping(id, file, index);
    const before = catalog.mapping?.name;
    catalog.mapping = mapping;
    feed.revise();
    void hashMapping(id, file);
    const replaced = before && visible(`${file.name} takes the place of the mapping that was open (${before}).`);
    return [warning, replaced].flatMap((message) => message ?? []);
  }

  function showPartlyOpen(): void {
    scan.expect(true);
    feed.revise();
    feed.pushNow();
  }

  async function open(inputs: readonly OpenInput[]): Promise<OpenResult> {
    const files = new Set<OpenedFile>();
    const added: OpenedFile[] = [];
    const refused: string[] = [];
    const warnings: string[] = [];
    const closed: number[] = [];
    const byInput: (number | undefined)[] = [];
    for (const input of inputs) {
      const outcome = await opener.open(input, showPartlyOpen);
      if (outcome.kind !== "new") scan.expect(false);
      if (outcome.kind === "closed") {
        byInput.push(undefined);
        continue;
      }
      if (outcome.kind === "mapping") {
        const { id, file } = outcome;
        const before = catalog.mapping;
        await openMapping(id, file).then(
          (messages) => warnings.push(...messages),
          (error: unknown) => refused.push(visible(`${file.name} ${causeOf(error)}`)),
        );
        if (before && before.id !== catalog.mapping?.id) closed.push(before.id);
        byInput.push(catalog.mapping?.id === id ? id : undefined);
        continue;
      }
      byInput.push(outcome.kind === "refused" ? undefined : outcome.file.id);
      if (outcome.kind === "refused") refused.push(outcome.message);
      else files.add(outcome.file);
      if (outcome.kind !== "new") continue;
      added.push(outcome.file);
      await indexIfLoose(outcome.file);
      scan.hold(outcome.file.size > LARGE_BYTES ? TREE_MS : 0);
      scan.add(outcome.file.sources);
      feed.revise();
    }
    feed.pushNow();
    const unhashed = added.filter((file) => file.hash === undefined);
    setTimeout(() => void hashInTurn(unhashed.toSorted((a, b) => a.size - b.size)));
    const [only, ...others] = [...files].filter((file) => file.sources.some((source) => source.classes.length > 0));
    const isLoose = only?.root.origin.kind === "class" && others.length === 0;
    return {
      opened: Array.from(files, (file) => file.id),
      byInput,
      refused,
      warnings,
      closed,
      onlyClass: isLoose ? only.classAddress({ source: only.root, index: 0 }) : undefined,
    };
  }

  async function finishScan(): Promise<void> {
    await opening;
    scan.resume();
    while (scan.phase === "running") await scan.step();
    if (scan.phase === "cancelled") throw new Error("the scan was cancelled.");
  }

  async function report(target?: RunTarget, as: "json" | "markdown" = "json"): Promise<Blob> {
    const [{ writeReport }] = await Promise.all([import("./report.ts"), finishScan()]);
    return writeReport(indexed, target, as);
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
    mappingStatus: () => catalog.mappingStatus(),
    showOriginalNames(isShown) {
      catalog.mapping &&= { ...catalog.mapping, isShown };
      feed.revise();
      feed.pushNow();
    },
    cancelScan() {
      scan.cancel();
      feed.pushNow();
    },
    holdScan: (ms) => scan.hold(ms),
    resumeScan() {
      scan.resume();
      feed.pushNow();
    },
    treeChildren: (nodeId) => treeChildren(catalog, nodeId),
    overview: () => overview(catalog),
    listClasses: (filter) => listClasses(catalog, filter),
    findClasses: (query, limit) => findClasses(catalog, query, limit),
    async locateClass(address) {
      const located = await locateClass(catalog, scan, address);
      // It is read while the page draws its frame. A failure shows when the page asks for it.
      if (located) loadClass(located.id).catch(() => undefined);
      return located;
    },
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
  return { filesApi, indexed, loadClass };
}
