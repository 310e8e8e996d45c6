/** Cuts a class down to some of its members. Pool indices, bootstrap numbers and code offsets stay as they are. */
import {
  constantReferences,
  findAttribute,
  poolUses,
  Tag,
  type Attribute,
  type BootstrapMethodsAttribute,
  type ClassFile,
  type Located,
  type Member,
  type PoolUse,
} from "../classfile/index.ts";

export interface Selection {
  readonly members: readonly Member[];
  readonly constant?: number;
}

/** Small, and part of how the class and its members read. */
const KEPT_ATTRIBUTES: ReadonlySet<string> = new Set(["SourceFile", "Signature"]);

/** Stands at each index that is left out. */
const EMPTY_UTF8 = [Tag.Utf8, 0, 0];

type Chunk = ArrayLike<number>;

function u2(value: number): Chunk {
  return [value >> 8, value & 0xff];
}

function isKept(file: ClassFile, members: readonly Member[], { site, attributes }: PoolUse): boolean {
  if (site.kind === "constant") return false;
  if (site.kind === "class") return attributes.every((name) => KEPT_ATTRIBUTES.has(name));
  const member = (site.kind === "field" ? file.fields : file.methods)[site.position];
  return member !== undefined && members.includes(member);
}

interface Needs {
  readonly constants: ReadonlySet<number>;
  readonly bootstraps: ReadonlySet<number>;
}

function needsOf(
  file: ClassFile,
  { members, constant }: Selection,
  table: BootstrapMethodsAttribute | undefined,
): Needs {
  const constants = new Set(constant === undefined ? [] : [constant]);
  const bootstraps = new Set<number>();
  for (const [index, uses] of poolUses(file)) {
    if (uses.some((use) => isKept(file, members, use))) constants.add(index);
  }
  // A Set's iterator also visits what is added on the way, each index once.
  for (const index of constants) {
    const entry = file.pool.at(index);
    if (!entry) continue;
    for (const reference of constantReferences(entry)) constants.add(reference.index);
    if (!table || !("bootstrapMethodIndex" in entry)) continue;
    if (bootstraps.size === 0) {
      constants.add(table.nameIndex);
      for (const method of table.methods) constants.add(method.methodHandleIndex);
    }
    bootstraps.add(entry.bootstrapMethodIndex);
    for (const argument of table.methods[entry.bootstrapMethodIndex]?.arguments ?? []) constants.add(argument);
  }
  return { constants, bootstraps };
}

/** Each bootstrap method keeps its number and its handle; those that are not needed lose their arguments. */
function bootstrapChunks(table: BootstrapMethodsAttribute, needed: ReadonlySet<number>): Chunk[] {
  const rows = table.methods.flatMap((method, at) => {
    const kept = needed.has(at) ? method.arguments : [];
    return [method.methodHandleIndex, kept.length, ...kept];
  });
  const length = 2 + 2 * rows.length;
  return [table.nameIndex, length >>> 16, length & 0xffff, table.methods.length, ...rows].map(u2);
}

function join(chunks: readonly Chunk[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Undefined if reading stopped before the members, so that there is nothing sound to cut. */
export function excerptOf(file: ClassFile, selection: Selection): Uint8Array | undefined {
  const { header, fields } = file.sections;
  if (header === undefined || fields === undefined) return undefined;
  const table = findAttribute(file.attributes, "BootstrapMethods");
  const needs = needsOf(file, selection, table);
  const copy = ({ start, end }: Located): Chunk => file.bytes.subarray(start, end);

  const pool = file.pool.entries().flatMap((entry) => {
    if (needs.constants.has(entry.index)) return [copy(entry)];
    return entry.kind === "Long" || entry.kind === "Double" ? [EMPTY_UTF8, EMPTY_UTF8] : [EMPTY_UTF8];
  });
  const members = [file.fields, file.methods].flatMap((all) => {
    const kept = all.filter((member) => selection.members.includes(member));
    return [u2(kept.length), ...kept.map(copy)];
  });
  const attributes = file.attributes.filter(({ name }: Attribute) => KEPT_ATTRIBUTES.has(name));
  const bootstraps = table && needs.bootstraps.size > 0 ? bootstrapChunks(table, needs.bootstraps) : [];
  return join([
    copy({ start: 0, end: file.pool.start + 2 }),
    ...pool,
    copy({ start: header, end: fields }),
    ...members,
    u2(attributes.length + Math.sign(bootstraps.length)),
    ...attributes.map(copy),
    ...bootstraps,
  ]);
}
