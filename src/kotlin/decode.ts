import { unpackD1 } from "./d1.ts";
import { METADATA_KIND } from "./declaration-fields.ts";
import type { KotlinContent, KotlinHeader, KotlinMetadata } from "./model.ts";
import { readClass, readFile } from "./read-container.ts";
import { readFunction } from "./read-member.ts";
import { Budget, Notes, type Scope, scopeOf } from "./scope.ts";
import { StringTable } from "./string-table.ts";
import { Message, MetadataFault } from "./wire.ts";

const NEWEST_KNOWN = { major: 2, minor: 4 } as const;
const LONGEST_D1 = 16 * 2 ** 20;

/** Never fails: what cannot be read is left out and named in `notes`. */
export function decodeMetadata(header: KotlinHeader): KotlinMetadata {
  const notes = new Notes();
  const caveat = versionCaveat(header.mv);
  if (caveat) notes.add(caveat);
  const content = notes.attempt("The declarations", () => readContent(header, notes)) ?? { kind: "unreadable" };
  return { header, content, notes: notes.list() };
}

export function versionCaveat(mv: readonly number[] = []): string | undefined {
  const [major, minor = 0] = mv;
  if (major === undefined) return "The metadata has no version (mv), so no Kotlin compiler accepts it.";
  if (major < 1 || (major === 1 && minor < 1)) {
    return `Metadata version ${major}.${minor} is older than the stable format (1.1). Declarations may be misread.`;
  }
  if (major < NEWEST_KNOWN.major || (major === NEWEST_KNOWN.major && minor <= NEWEST_KNOWN.minor)) return undefined;
  return (
    `Metadata version ${major}.${minor} is newer than ${NEWEST_KNOWN.major}.${NEWEST_KNOWN.minor}, the newest that ` +
    "Classlens knows. Anything added to the format since is not shown."
  );
}

function readContent(header: KotlinHeader, notes: Notes): KotlinContent {
  switch (header.k) {
    case METADATA_KIND.class:
      return readClass(...openD1(header, notes));
    case METADATA_KIND.file:
    case METADATA_KIND.part:
      return readFile(...openD1(header, notes));
    case METADATA_KIND.synthetic:
      return { kind: "synthetic", lambda: header.d1.length > 0 ? readFunction(...openD1(header, notes)) : undefined };
    case METADATA_KIND.facade:
      return { kind: "facade", parts: header.d1 };
    default:
      throw new MetadataFault(`k is ${header.k}, and only kinds 1 to 5 are known`);
  }
}

function openD1(header: KotlinHeader, notes: Notes): [Scope, Message] {
  if (header.d1.length === 0) throw new MetadataFault("d1 is missing or empty, as when a shrinker has removed it");
  // An array can name one long constant thousands of times, so d1 can be far larger than its class.
  if (header.d1.reduce((sum, { length }) => sum + length, 0) > LONGEST_D1) throw new MetadataFault("d1 is over 16 MiB");
  const bytes = unpackD1(header.d1);
  const { strings, main } = Message.frame(bytes, ({ message }) => notes.add(`The metadata ends early: ${message}.`));
  const shared = { strings: new StringTable(strings, header.d2), notes, budget: new Budget(bytes.length) };
  return [scopeOf(main, shared, header.k === METADATA_KIND.synthetic), main];
}
