/** The classes that belong with a class: those around it, inside it and behind it. */
import { findAttribute, type ClassFile } from "../classfile/index.ts";
import type { ClassContext } from "../views/class-context.ts";

const MOST_CLASSES = 4000;
const MOST_BYTES = 64 * 2 ** 20;
const NAME_IN_TYPE = /L([^;<]{1,512})[;<]/g;

export type Classes = ReadonlyMap<string, ClassFile>;

function outerName({ attributes, pool, name }: ClassFile): string | undefined {
  const own = findAttribute(attributes, "InnerClasses")?.classes.find(
    ({ innerClassIndex }) => pool.tryClassName(innerClassIndex) === name,
  );
  return pool.tryClassName(own?.outerClassIndex || (findAttribute(attributes, "EnclosingMethod")?.classIndex ?? 0));
}

/** The outermost class that is open. */
export async function outermost({ classFile, classPath }: ClassContext): Promise<ClassFile> {
  const seen = new Set([classFile.name]);
  for (let file = classFile; ;) {
    const name = outerName(file);
    const outer = name === undefined || seen.has(name) ? undefined : await classPath.load(name);
    if (!outer || outer.fault) return file;
    seen.add(name);
    file = outer;
  }
}

/** The open classes among `names`, and those that `next` leads to from them. */
async function gather(
  { classFile, classPath }: ClassContext,
  names: readonly string[],
  next: (file: ClassFile) => readonly string[],
): Promise<Classes> {
  const found = new Map<string, ClassFile>();
  const pending = new Set(names);
  let bytes = 0;
  for (const name of pending) {
    if (found.size >= MOST_CLASSES || bytes > MOST_BYTES) break;
    const file = name === classFile.name ? classFile : await classPath.load(name);
    if (!file || (file.fault && file !== classFile)) continue;
    found.set(name, file);
    bytes += file.bytes.length;
    for (const other of next(file)) pending.add(other);
  }
  return found;
}

function namedClasses({ pool }: ClassFile): string[] {
  return pool.entries().flatMap(({ index }) => pool.tryClassName(index) ?? []);
}

/** A class and all that are nested in it. */
export function familyOf(context: ClassContext, root: ClassFile): Promise<Classes> {
  const { name = "" } = root;
  return gather(context, [name, context.classFile.name ?? name], (file) =>
    namedClasses(file).filter((other) => other.startsWith(`${name}$`)),
  );
}

function usedClasses(file: ClassFile): string[] {
  const types = file.pool.entries().flatMap(({ index }) => file.pool.tryUtf8(index)?.match(/^[(<L[].*/s) ?? []);
  const inTypes = types.flatMap((type) => Array.from(type.matchAll(NAME_IN_TYPE), ([, name = ""]) => name));
  return [...namedClasses(file), ...inTypes];
}

/** The family, the open classes that it names, and their supertypes. */
export function libraryOf(context: ClassContext, family: Classes): Promise<Classes> {
  return gather(context, [...family.keys(), ...[...family.values()].flatMap(usedClasses)], (file) =>
    [file.superClass, ...file.interfaces].flatMap((index) => file.pool.tryClassName(index) ?? []),
  );
}
