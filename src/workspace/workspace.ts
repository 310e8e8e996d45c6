/** Joins the parts that hold the open files, and gives the page's API over them. */
import { Changed } from "../archive/refusal.ts";
import type { ClassIndex } from "../index/class-index.ts";
import type { ClassContext } from "../views/class-context.ts";
import { Afterwork } from "./afterwork.ts";
import { Catalog } from "./catalog.ts";
import { findClasses, listClasses } from "./class-lists.ts";
import { portableCopy } from "./disk-file.ts";
import { entryBytes, entryContent } from "./entry-content.ts";
import { exportClasses, type ExportListener, type ExportPool } from "./exporter.ts";
import { explained } from "./failures.ts";
import { Indexing } from "./indexing.ts";
import { Intake } from "./intake.ts";
import { locateClass, locateEntry } from "./locate.ts";
import { overview } from "./overview.ts";
import type { EntryId, FilesApi } from "./protocol.ts";
import type { Scanner } from "./scan-batch.ts";
import { isEntryId } from "./source.ts";
import { treeChildren } from "./tree.ts";

/**
 * What a question about all the open classes is answered from. Closing a file puts new objects in the place of this one
 * and its index, so a cache that is a `WeakMap` over either keeps nothing of a closed file.
 */
export interface Indexed {
  readonly catalog: Catalog;
  readonly index: ClassIndex;
  /** False while classes are still to be scanned. */
  readonly isComplete: () => boolean;
  readonly loadClass: (id: EntryId) => Promise<ClassContext>;
}

export interface Workspace {
  readonly filesApi: FilesApi;
  /** To be read afresh for each question. */
  readonly indexed: Indexed;
  readonly loadClass: (id: EntryId) => Promise<ClassContext>;
  /**
   * Runs a question from the page, and words its failure. `subject` is its first argument: if that is an entry whose
   * file is known to have changed on disk, no cache gets to answer.
   */
  readonly answer: (subject: unknown, question: () => unknown) => Promise<unknown>;
}

export interface Pools {
  readonly scan: Scanner;
  readonly export: ExportPool;
}

export function createWorkspace(pools: Pools): Workspace {
  const catalog = new Catalog();
  const indexing = new Indexing(catalog, pools.scan);
  const afterwork = new Afterwork(indexing);
  const intake = new Intake(indexing, afterwork);
  const { feed, scan, classes, disk } = indexing;
  const { loadClass } = indexing.indexed;
  let exports = new AbortController();

  async function answer(subject: unknown, question: () => unknown): Promise<unknown> {
    const entry = isEntryId(subject) ? catalog.find(subject) : undefined;
    try {
      if (entry && catalog.fileOf(entry.source).isChanged && !(await disk.checkEntry(entry))) throw new Changed();
      return await afterwork.giveWayTo(Promise.resolve(question()));
    } catch (error) {
      throw explained(error, catalog, entry);
    }
  }

  async function readyToExport(): Promise<void> {
    await intake.idle;
    await indexing.finishScan();
    await disk.checkAll();
    disk.refuseIfChanged();
  }

  const filesApi: FilesApi = {
    subscribe: (listener) => feed.subscribe(listener),
    numberFrom: (id) => intake.opener.numberFrom(id),
    checkDisk: () => disk.checkAll(),
    open: (inputs) => intake.open(inputs),
    openLink: (address) => intake.openLink(address),
    portableCopy: (id) => portableCopy(catalog, catalog.entry(id)),
    close(fileId) {
      indexing.close([fileId]);
      feed.pushNow();
    },
    mappingStatus: () => catalog.mappingStatus(),
    showOriginalNames(isShown) {
      catalog.mapping &&= { ...catalog.mapping, isShown };
      feed.reviseNow();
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
      if (!located) return null;
      // Reading a class finds out whether its file has changed. One that is cached is not read.
      if (classes.has(located.id)) await disk.checkEntry(catalog.entry(located.id));
      // It is read while the page draws its frame. A failure shows when the page asks for it.
      loadClass(located.id).catch(() => undefined);
      return located;
    },
    locateEntry: (address) => locateEntry(catalog, address),
    entryContent: async (id) => entryContent(catalog.entry(id), classes.classPath(catalog.entry(id))),
    entryBytes: async (id) => entryBytes(catalog.entry(id)),
    async report(target, as = "json") {
      const [{ writeReport }] = await Promise.all([import("./report.ts"), readyToExport()]);
      await afterwork.finishChecks();
      const report = await writeReport(indexing.indexed, target, as);
      disk.refuseIfChanged();
      return report;
    },
    async exportClasses(format, progress) {
      const { signal } = exports;
      await readyToExport();
      const listener: ExportListener = {
        progress: (step) => progress(step),
        changed: (source) => disk.noteChanged(source),
      };
      const exported = await exportClasses(pools.export, format, catalog.sources, listener, signal);
      if (exported) disk.refuseIfChanged();
      return exported;
    },
    cancelExports() {
      exports.abort();
      exports = new AbortController();
    },
  };
  return {
    filesApi,
    loadClass,
    answer,
    get indexed() {
      return indexing.indexed;
    },
  };
}
