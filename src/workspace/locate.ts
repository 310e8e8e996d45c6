/** From an address to the entry that it names. */
import type { ClassAddress, Copy, EntryAddress } from "../links/address.ts";
import { hasName, type Catalog } from "./catalog.ts";
import { diskName, portableCopy } from "./disk-file.ts";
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
  const identical = catalog.files.filter(({ hash }) => hash !== undefined && hash === copy.file);
  const file = identical.find(({ root }) => root.origin.path === copy.in) ?? identical[0];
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

/** An address with code means that code alone. Otherwise files of the name that it gives come first, and links last. */
function candidatesFor(catalog: Catalog, { name, code, in: fileName }: ClassAddress): Entry[] {
  const all = catalog.classesNamed(name);
  const linkOf = ({ source }: Entry): string | undefined => catalog.fileOf(source).link?.code;
  if (code !== undefined) return all.filter((entry) => linkOf(entry) === code);
  const rank = (entry: Entry): number => (linkOf(entry) ? 2 : diskName(entry) === fileName ? 0 : 1);
  return all.toSorted((a, b) => rank(a) - rank(b));
}

async function isOtherBuild(catalog: Catalog, entry: Entry, { file }: Copy): Promise<boolean> {
  if (file === undefined || (await catalog.fileOf(entry.source).hashed()) === file) return false;
  return (await portableCopy(catalog, entry)).file !== file;
}

export async function locateClass(
  catalog: Catalog,
  scan: ScanQueue,
  address: ClassAddress,
): Promise<LocatedClass | null> {
  const attempt = (): Promise<Choice> => chooseCopy(catalog, () => candidatesFor(catalog, address), address);
  let choice = await attempt();
  // Only the scan learns the name of a class whose path does not spell it.
  while (!choice.settled && address.code === undefined && scan.phase === "running") {
    await scan.step();
    choice = await attempt();
  }
  const { entry } = choice;
  if (!entry) return null;
  const otherBuild = await isOtherBuild(catalog, entry, address);
  const to = catalog.classAddress(entry);
  const others = catalog
    .classesNamed(to.name)
    .filter((other) => hasName(other, to.name) && entryId(other) !== entryId(entry));
  return {
    ...located(entry, to),
    otherBuild,
    copies: others.slice(0, LISTED_COPIES).map((other) => catalog.classRow(other)),
  };
}

export async function locateEntry(catalog: Catalog, address: EntryAddress): Promise<LocatedEntry<EntryAddress> | null> {
  const find = (): Entry[] => catalog.files.flatMap((file) => file.resourcesNamed(address.path));
  const { entry } = await chooseCopy(catalog, find, address);
  return entry ? located(entry, catalog.fileOf(entry.source).entryAddress(entry)) : null;
}
