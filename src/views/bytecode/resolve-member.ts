import { Acc, type ClassFile, type Member, type MemberRef } from "../../classfile/index.ts";
import type { Position } from "../../links/address.ts";
import type { ClassContext } from "../class-context.ts";
import type { Target } from "../rich.ts";

const OBJECT = "java/lang/Object";
const SIGNATURE_POLYMORPHIC = new Set(["java/lang/invoke/MethodHandle", "java/lang/invoke/VarHandle"]);

type Load = (name: string) => Promise<ClassFile | undefined>;

interface Declaration {
  readonly file: ClassFile;
  readonly member: Member;
}

function interfacesOf(file: ClassFile): string[] {
  return file.interfaces.flatMap((index) => file.pool.tryClassName(index) ?? []);
}

function supertypesOf(file: ClassFile): string[] {
  const superclass = file.pool.tryClassName(file.superClass);
  return superclass === undefined ? interfacesOf(file) : [...interfacesOf(file), superclass];
}

/** The open classes among `names` and their supertypes, depth first with interfaces before the superclass. */
async function* hierarchy(load: Load, names: readonly string[]): AsyncGenerator<ClassFile> {
  const seen = new Set<string>();
  const pending = names.toReversed();
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (seen.has(name)) continue;
    seen.add(name);
    const file = await load(name);
    if (!file) continue;
    yield file;
    for (const supertype of supertypesOf(file).toReversed()) pending.push(supertype);
  }
}

function declaredIn(file: ClassFile, ref: MemberRef): Declaration | undefined {
  const polymorphic = SIGNATURE_POLYMORPHIC.has(file.name ?? "") ? Acc.NATIVE | Acc.VARARGS : undefined;
  const member = (ref.kind === "Fieldref" ? file.fields : file.methods).find(
    ({ name, descriptor, accessFlags }) =>
      name === ref.name &&
      (descriptor === ref.descriptor || (polymorphic !== undefined && (accessFlags & polymorphic) === polymorphic)),
  );
  return member && { file, member };
}

/** JVMS 5.4.3.2 */
async function resolveField(load: Load, ref: MemberRef): Promise<Declaration | undefined> {
  for await (const file of hierarchy(load, [ref.owner])) {
    const found = declaredIn(file, ref);
    if (found) return found;
  }
  return undefined;
}

/** The superinterface methods that no other one overrides. */
async function maximallySpecific(load: Load, interfaces: readonly string[], ref: MemberRef): Promise<Declaration[]> {
  const candidates: Declaration[] = [];
  for await (const file of hierarchy(load, interfaces)) {
    const found = file.accessFlags & Acc.INTERFACE ? declaredIn(file, ref) : undefined;
    if (found && !(found.member.accessFlags & (Acc.PRIVATE | Acc.STATIC))) candidates.push(found);
  }
  const overridden = new Set<string | undefined>();
  const above = candidates.flatMap(({ file }) => interfacesOf(file));
  for await (const file of hierarchy(load, above)) overridden.add(file.name);
  return candidates.filter(({ file }) => !overridden.has(file.name));
}

/** JVMS 5.4.3.3, 5.4.3.4 */
async function resolveMethod(load: Load, ref: MemberRef): Promise<Declaration | undefined> {
  const seen = new Set<string>();
  const interfaces: string[][] = [];
  let name: string | undefined = ref.owner.startsWith("[") ? OBJECT : ref.owner;
  while (name !== undefined && !seen.has(name)) {
    const file: ClassFile | undefined = await load(name);
    if (!file) break;
    const found = declaredIn(file, ref);
    if (ref.name === "<init>") return found;
    // An interface takes only the public methods of Object.
    const hidden =
      ref.kind === "InterfaceMethodref" && seen.size > 0 && !(found && found.member.accessFlags & Acc.PUBLIC);
    if (found && !hidden) return found;
    seen.add(name);
    interfaces.push(interfacesOf(file));
    name = file.pool.tryClassName(file.superClass);
  }
  const candidates = await maximallySpecific(load, interfaces.flat(), ref);
  const defaults = candidates.filter(({ member }) => !(member.accessFlags & Acc.ABSTRACT));
  // A superclass that is not open may override a default method, whose code would then mislead.
  if (name !== undefined && name !== OBJECT) return candidates.find((found) => !defaults.includes(found));
  return defaults.length === 1 ? defaults[0] : candidates[0];
}

/** Where the member that a pool entry names is declared, if that is in an open file. */
export async function resolveMember(
  { classFile, classPath }: ClassContext,
  poolIndex: number,
): Promise<Target | undefined> {
  const { pool } = classFile;
  const ref = pool.tryMemberRef(pool.tryGet(poolIndex, "MethodHandle")?.referenceIndex ?? poolIndex);
  if (!ref) return undefined;
  const load: Load = async (name) => (name === classFile.name ? classFile : classPath.load(name));
  const found = await (ref.kind === "Fieldref" ? resolveField : resolveMethod)(load, ref);
  if (found?.file.name === undefined) return undefined;
  const { name, descriptor } = found.member;
  const position: Position =
    ref.kind === "Fieldref"
      ? { view: "class", field: `${name}:${descriptor}` }
      : { view: "bytecode", method: name + descriptor };
  if (found.file === classFile) return position;
  const address = classPath.addressOf(found.file.name);
  return address && { ...address, ...position };
}
