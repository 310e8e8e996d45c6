import { Acc } from "../classfile/access-flags.ts";
import type { ClassIndex } from "../index/class-index.ts";
import type { IndexedClass } from "../index/indexed-class.ts";
import { NONE } from "../index/byte-table.ts";

export interface Declared {
  readonly owner: IndexedClass;
  readonly member: number;
}

export interface Resolution {
  /** Undefined if no open class declares the member. */
  readonly declared: Declared | undefined;
  /** The classes that are not open and would be asked first. With none and no declaration, the member is missing. */
  readonly unopened: readonly number[];
}

const OBJECT_PROTECTED = ["clone()Ljava/lang/Object;", "finalize()V"];
const OBJECT_PUBLIC = [
  "equals(Ljava/lang/Object;)Z",
  "getClass()Ljava/lang/Class;",
  "hashCode()I",
  "notify()V",
  "notifyAll()V",
  "toString()Ljava/lang/String;",
  "wait()V",
  "wait(J)V",
  "wait(JI)V",
];

export function flagsOf({ owner, member }: Declared): number {
  return owner.member(member, "flags");
}

/** Everything that can be reached from `start`, nearest first, without `start` itself. */
function reachable(start: number, next: (name: number) => readonly number[]): Set<number> {
  const seen = new Set([start]);
  for (const name of seen) for (const other of next(name)) seen.add(other);
  seen.delete(start);
  return seen;
}

/**
 * Inheritance among the open classes, good until the index changes. Names are string ids. Of several copies of a
 * class, the one in the source `near` counts, or else the one that was opened first. Cycles end.
 */
export class Hierarchy {
  readonly index: ClassIndex;
  private readonly object: number;
  private readonly polymorphic: readonly number[];
  private children: Map<number, number[]> | undefined;

  constructor(index: ClassIndex) {
    this.index = index;
    this.object = index.symbols.idOf("java/lang/Object");
    this.polymorphic = ["MethodHandle", "VarHandle"].map((name) => index.symbols.idOf(`java/lang/invoke/${name}`));
  }

  classNamed(name: number, near?: number): IndexedClass | undefined {
    const copies = this.index.named(name);
    if (copies.length < 2) return copies[0];
    const distance = ({ source }: IndexedClass): number => (source === near ? -1 : source);
    return copies.reduce((best, copy) =>
      (distance(copy) - distance(best) || copy.entry - best.entry) < 0 ? copy : best,
    );
  }

  /** Transitive, nearest first. It includes those that are not open, but cannot see past them. */
  supertypes(name: number, near?: number): Set<number> {
    return reachable(name, (one) => this.classNamed(one, near)?.supertypes() ?? []);
  }

  /** Transitive, nearest first, by any copy. */
  subtypes(name: number): Set<number> {
    const children = (this.children ??= this.listChildren());
    return reachable(name, (one) => children.get(one) ?? []);
  }

  /** JVMS 5.4.3.2 to 5.4.3.4. The descriptor tells a field from a method. */
  resolve(owner: number, name: number, descriptor: number, near?: number): Resolution {
    const { symbols } = this.index;
    if (symbols.strings.bytesOf(descriptor)[0] !== 0x28) return this.resolveField(owner, name, descriptor, near);
    const key = symbols.text(name) + symbols.text(descriptor);
    const start = this.classNamed(owner, near);
    if (!start) return { declared: undefined, unopened: [owner] };
    if (key.startsWith("<")) return { declared: this.declaredIn(start, name, descriptor), unopened: [] };

    const unopened: number[] = [];
    const skipsObject = start.flags & Acc.INTERFACE && OBJECT_PROTECTED.includes(key);
    const superclasses = reachable(owner, (one) => [this.classNamed(one, near)?.superName ?? NONE]);
    for (const one of [owner, ...superclasses]) {
      if (one === NONE || (one === this.object && skipsObject)) continue;
      const open = this.classNamed(one, near);
      const declared = open && (this.declaredIn(open, name, descriptor) ?? this.polymorphicIn(open, name));
      if (declared) return { declared, unopened };
      if (open) continue;
      if (one !== this.object) unopened.push(one);
      else if (this.objectDeclares(key)) return { declared: undefined, unopened: [one] };
    }
    const supertypes = [...this.supertypes(owner, near)];
    const declared = this.mostSpecific(supertypes, name, descriptor, near);
    return { declared, unopened: declared ? unopened : supertypes.filter((one) => this.isUnknown(one)) };
  }

  declaredIn(owner: IndexedClass, name: number, descriptor: number): Declared | undefined {
    const member = owner.findMember(name, descriptor);
    return member === undefined ? undefined : { owner, member };
  }

  /** `java.lang.Object` is seldom open, but its methods are known. */
  objectDeclares(methodKey: string): boolean {
    return OBJECT_PUBLIC.includes(methodKey) || OBJECT_PROTECTED.includes(methodKey);
  }

  private isUnknown(name: number): boolean {
    return name !== this.object && this.index.named(name).length === 0;
  }

  /** The class, then its interfaces depth first, then its superclass. */
  private resolveField(owner: number, name: number, descriptor: number, near: number | undefined): Resolution {
    const unopened: number[] = [];
    const seen = new Set<number>();
    const stack = [owner];
    for (let one = stack.pop(); one !== undefined; one = stack.pop()) {
      if (seen.has(one)) continue;
      seen.add(one);
      if (this.isUnknown(one)) unopened.push(one);
      const open = this.classNamed(one, near);
      if (!open) continue;
      const declared = this.declaredIn(open, name, descriptor);
      if (declared) return { declared, unopened };
      if (open.superName !== NONE) stack.push(open.superName);
      for (const other of open.supertypes().toReversed()) if (other !== open.superName) stack.push(other);
    }
    return { declared: undefined, unopened };
  }

  private mostSpecific(
    supertypes: readonly number[],
    name: number,
    descriptor: number,
    near: number | undefined,
  ): Declared | undefined {
    const candidates = supertypes.flatMap((one) => {
      const open = this.classNamed(one, near);
      const declared = open && this.declaredIn(open, name, descriptor);
      return declared && !(flagsOf(declared) & (Acc.PRIVATE | Acc.STATIC)) ? [declared] : [];
    });
    const hidden = new Set(candidates.flatMap(({ owner }) => [...this.supertypes(owner.name, near)]));
    const specific = candidates.filter(({ owner }) => !hidden.has(owner.name));
    return specific.find((one) => !(flagsOf(one) & Acc.ABSTRACT)) ?? specific[0] ?? candidates[0];
  }

  /** JVMS 2.9.3: such a method answers to any descriptor. */
  private polymorphicIn(owner: IndexedClass, name: number): Declared | undefined {
    if (!this.polymorphic.includes(owner.name)) return undefined;
    const flags = Acc.NATIVE | Acc.VARARGS;
    for (let member = owner.firstMember; member < owner.endMember; member++) {
      if (owner.member(member, "name") === name && (owner.member(member, "flags") & flags) === flags)
        return { owner, member };
    }
    return undefined;
  }

  private listChildren(): Map<number, number[]> {
    const children = new Map<number, number[]>();
    for (const one of this.index.classes) {
      for (const parent of one.supertypes()) {
        const known = children.get(parent);
        if (known) known.push(one.name);
        else children.set(parent, [one.name]);
      }
    }
    return children;
  }
}
