/** Reads `lib/ct.sym`, the class stubs behind `javac --release`. */
import { unzipSync } from "fflate";
import { Acc, findAttribute, findAttributes, parseClass } from "../../src/classfile/index.ts";
import type { Attribute, ClassFile, Member } from "../../src/classfile/index.ts";
import { latest, only, splitName } from "../../src/compat/jdk-api-format.ts";
import type { MemberKind, Releases, StoredMember, StoredSpans } from "../../src/compat/jdk-api-format.ts";

export interface ClassHistory {
  isInterface: boolean;
  readonly spans: StoredSpans;
  readonly superclasses: Map<string, Releases>;
  readonly interfaces: Map<string, Releases>;
  readonly members: Map<string, StoredMember>;
}

export interface History {
  readonly classes: Map<string, ClassHistory>;
  /** The packages that some release exports to everyone. */
  readonly exported: Map<string, { readonly module: string; readonly releases: Releases }>;
}

const PREVIEW = /^Ljdk\/internal\/(javac\/)?PreviewFeature/;
const POLYMORPHIC_OWNERS = new Set(["java/lang/invoke/MethodHandle", "java/lang/invoke/VarHandle"]);

function mark(spans: StoredSpans, { pool }: ClassFile, attributes: readonly Attribute[], releases: Releases): void {
  spans[0] |= releases;
  const annotations = [
    ...findAttributes(attributes, "RuntimeVisibleAnnotations"),
    ...findAttributes(attributes, "RuntimeInvisibleAnnotations"),
  ].flatMap((attribute) => attribute.annotations);
  for (const { typeIndex, elements } of annotations) {
    const type = pool.utf8(typeIndex);
    if (PREVIEW.test(type)) spans[2] |= releases;
    if (type !== "Ljava/lang/Deprecated;") continue;
    const value = elements.find(({ nameIndex }) => pool.utf8(nameIndex) === "forRemoval")?.value;
    if (value?.kind === "const" && pool.get(value.valueIndex, "Integer").value !== 0) spans[1] |= releases;
  }
}

function kindOf(owner: string, { accessFlags }: Member): MemberKind {
  if (accessFlags & Acc.STATIC) return "static";
  return POLYMORPHIC_OWNERS.has(owner) && accessFlags & Acc.NATIVE ? "polymorphic" : "instance";
}

function addClass({ classes }: History, name: string, file: ClassFile, releases: Releases): void {
  const history: ClassHistory = classes.get(name) ?? {
    isInterface: false,
    spans: [0, 0, 0],
    superclasses: new Map(),
    interfaces: new Map(),
    members: new Map(),
  };
  classes.set(name, history);
  history.isInterface = (file.accessFlags & Acc.INTERFACE) !== 0;
  mark(history.spans, file, file.attributes, releases);
  const inherit = (supertypes: Map<string, Releases>, index: number): void => {
    const supertype = file.pool.className(index);
    supertypes.set(supertype, (supertypes.get(supertype) ?? 0) | releases);
  };
  if (file.superClass !== 0) inherit(history.superclasses, file.superClass);
  for (const index of file.interfaces) inherit(history.interfaces, index);
  for (const member of [...file.fields, ...file.methods]) {
    if (!(member.accessFlags & (Acc.PUBLIC | Acc.PROTECTED))) continue;
    const key = `${member.name}:${member.descriptor}`;
    const spans = history.members.get(key)?.[3] ?? [0, 0, 0];
    mark(spans, file, member.attributes, releases);
    history.members.set(key, [member.name, member.descriptor, kindOf(name, member), spans]);
  }
}

function exportsOf({ attributes, pool }: ClassFile): string[] {
  return (findAttribute(attributes, "Module")?.exports ?? [])
    .filter(({ to }) => to.length === 0)
    .map(({ packageIndex }) => pool.packageName(packageIndex));
}

export function readCtSym(archive: Uint8Array): History {
  // An entry is named as in 9AB/java.base/java/lang/Object.sig, with one base-36 digit for each release it serves.
  const stubs = Object.entries(unzipSync(archive)).flatMap(([path, bytes]) => {
    const [, digits, module, name] = /^(\w+)\/([^/]+)\/(.+)\.sig$/.exec(path) ?? [];
    if (!digits || !module || !name) return [];
    const releases = digits.split("").reduce((set, digit) => set | only(parseInt(digit, 36)), 0);
    return [{ path, bytes, module, name, releases }];
  });
  const history: History = { classes: new Map(), exported: new Map() };
  // Oldest first, so that the last release has the say on what is not kept for each.
  for (const { path, bytes, module, name, releases } of stubs.toSorted(
    (a, b) => latest(a.releases) - latest(b.releases),
  )) {
    const file = parseClass(bytes);
    if (file.fault) throw new Error(`ct.sym: ${path}: ${file.fault.message}`);
    const exportIn = (packageName: string, added: Releases): void => {
      history.exported.set(packageName, {
        module,
        releases: (history.exported.get(packageName)?.releases ?? 0) | added,
      });
    };
    if (name === "module-info") {
      for (const packageName of exportsOf(file)) exportIn(packageName, releases);
      continue;
    }
    addClass(history, name, file, releases);
    // Java 8 has no module descriptors, and its stubs are all API.
    if (releases & only(8)) exportIn(splitName(name)[0], only(8));
  }
  return history;
}
