import { Acc, findAttribute, type ClassFile, type Member, type NameAndType } from "../../classfile/index.ts";
import { LAST_RELEASE, hasRelease, loadJdkApi } from "../../compat/jdk-api.ts";

/** Finds a class, by internal name, as one side of the comparison sees it. */
export type Lookup = (name: string) => Promise<ClassFile | undefined>;

export interface Ancestry {
  /** Every supertype, nearest first, with its class if that is open. */
  readonly types: ReadonlyMap<string, ClassFile | undefined>;
  /** Those that are neither open nor the JDK's. */
  readonly unknown: readonly string[];
}

function directSupertypes({ pool, superClass, interfaces }: ClassFile): string[] {
  return [superClass, ...interfaces].flatMap((index) => pool.tryClassName(index) ?? []);
}

export async function ancestryOf(classFile: ClassFile, lookup: Lookup): Promise<Ancestry> {
  const types = new Map<string, ClassFile | undefined>();
  const unknown: string[] = [];
  const names = new Set(directSupertypes(classFile));
  for (const name of names) {
    const found = await lookup(name);
    types.set(name, found);
    const above = found
      ? directSupertypes(found)
      : (await loadJdkApi())
          .classNamed(name)
          ?.supertypes.flatMap((type) => (hasRelease(type.releases, LAST_RELEASE) ? type.name : []));
    if (!above) unknown.push(name);
    for (const next of above ?? []) names.add(next);
  }
  return { types, unknown };
}

export function declared({ fields, methods }: ClassFile, { name, descriptor }: NameAndType): Member | undefined {
  return (descriptor.startsWith("(") ? methods : fields).find(
    (one) => one.name === name && one.descriptor === descriptor,
  );
}

function isInterface(type: ClassFile | undefined): number {
  return (type?.accessFlags ?? 0) & Acc.INTERFACE;
}

/** The history of the JDK does not say which members are protected. These two are the ones that get overridden. */
const PROTECTED_IN_OBJECT = new Set(["clone", "finalize"]);

/** Where a reference to a member that the class does not declare resolves (JVMS 5.4.3). */
export async function inherited(
  { types }: Ancestry,
  member: NameAndType,
): Promise<{ owner: string; flags: number } | undefined> {
  if (member.name === "<init>") return undefined;
  const isMethod = member.descriptor.startsWith("(");
  for (const [owner, type] of [...types].toSorted(([, a], [, b]) => isInterface(a) - isInterface(b))) {
    if (type) {
      const flags = declared(type, member)?.accessFlags;
      if (flags === undefined || (isMethod && isInterface(type) && flags & (Acc.STATIC | Acc.PRIVATE))) continue;
      return { owner, flags };
    }
    const found = (await loadJdkApi()).classNamed(owner)?.member(member.name, member.descriptor);
    if (!found) continue;
    const access =
      found.owner === "java/lang/Object" && PROTECTED_IN_OBJECT.has(found.name) ? Acc.PROTECTED : Acc.PUBLIC;
    return { owner: found.owner, flags: access | (found.isStatic ? Acc.STATIC : 0) };
  }
  return undefined;
}

/** Whether source code in another package can name the class. */
export async function isAccessible(classFile: ClassFile, lookup: Lookup): Promise<boolean> {
  const nest = new Set([classFile]);
  const seen = new Set<string | undefined>();
  for (const { name, accessFlags, attributes, pool } of nest) {
    if (!(accessFlags & Acc.PUBLIC) || findAttribute(attributes, "EnclosingMethod")) return false;
    seen.add(name);
    const own = findAttribute(attributes, "InnerClasses")?.classes.find(
      (one) => pool.tryClassName(one.innerClassIndex) === name,
    );
    if (own && accessFlags & Acc.SYNTHETIC) return false;
    const outerName = own && pool.tryClassName(own.outerClassIndex);
    const outer = outerName === undefined || seen.has(outerName) ? undefined : await lookup(outerName);
    if (outer) nest.add(outer);
  }
  return true;
}
