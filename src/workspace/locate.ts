/** From an address to the entry that it names. */
import type { ClassAddress, Copy, EntryAddress } from "../links/address.ts";
import { hasName, type Catalog } from "./catalog.ts";
import { positionOf } from "./opened-file.ts";
import type { LocatedClass, LocatedEntry } from "./protocol.ts";
import type { ScanQueue } from "./scan-queue.ts";
import { entryId, type Entry } from "./source.ts";
import { sizeAt } from "./store.ts";
import { treePath } from "./tree.ts";

const LISTED_COPIES = 1000;

interface Choice {
  readonly entry: Entry | undefined;
  /** Nothing that the scan may yet find could fit the address better. */
  readonly settled: boolean;
}

function choose(catalog: Catalog, candidates: readonly Entry[], copy: Copy): Choice {
  const file = copy.file === undefined ? undefined : catalog.files.find(({ hash }) => hash === copy.file);
  const inFile = candidates.filter(({ source }) => !file || source.origin.fileId === file.id);
  // A position means nothing in another build of the file.
  const position = file || copy.file === undefined ? copy.entry : undefined;
  const exact = inFile.find((entry) => position === undefined || positionOf(entry) === position);
  return { entry: exact ?? inFile[0] ?? candidates[0], settled: exact !== undefined };
}

/** A hash is awaited only when it could change the answer. */
async function chooseCopy(catalog: Catalog, find: () => Entry[], copy: Copy): Promise<Choice> {
  const ambiguous = catalog.files.length > 1 || copy.entry !== undefined;
  if (copy.file !== undefined && ambiguous && !catalog.files.some(({ hash }) => hash === copy.file)) {
    for (const file of catalog.files) if ((await file.hashed()) === copy.file) break;
  }
  return choose(catalog, find(), copy);
}

function located<To>(entry: Entry, to: To): LocatedEntry<To> {
  const { source, index } = entry;
  return {
    id: entryId(entry),
    to,
    source: source.origin.label,
    entry: source.name(index),
    size: sizeAt(source.store, index),
    treePath: treePath(entry),
    problem: source.problem(index),
  };
}

export async function locateClass(
  catalog: Catalog,
  scan: ScanQueue,
  address: ClassAddress,
): Promise<LocatedClass | null> {
  const attempt = (): Promise<Choice> => chooseCopy(catalog, () => catalog.classesNamed(address.name), address);
  let choice = await attempt();
  // Only the scan learns the name of a class whose path does not spell it.
  while (!choice.settled && scan.phase === "running") {
    await scan.step();
    choice = await attempt();
  }
  const { entry } = choice;
  if (!entry) return null;
  const to = catalog.classAddress(entry);
  const others = catalog
    .classesNamed(to.name)
    .filter((other) => hasName(other, to.name) && entryId(other) !== entryId(entry));
  return { ...located(entry, to), copies: others.slice(0, LISTED_COPIES).map((other) => catalog.classRow(other)) };
}

export async function locateEntry(catalog: Catalog, address: EntryAddress): Promise<LocatedEntry<EntryAddress> | null> {
  const find = (): Entry[] => catalog.files.flatMap((file) => file.resourcesNamed(address.path));
  const { entry } = await chooseCopy(catalog, find, address);
  return entry ? located(entry, catalog.fileOf(entry.source).entryAddress(entry)) : null;
}
