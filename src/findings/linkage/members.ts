import { Acc } from "../../classfile/access-flags.ts";
import type { JdkClass, JdkMember, Lifetime } from "../../compat/jdk-api.ts";
import { NONE } from "../../index/byte-table.ts";
import type { IndexedClass } from "../../index/indexed-class.ts";
import { Ref, type Symbols } from "../../index/symbols.ts";
import type { Subject } from "./subject.ts";
import { apiSubjects, NOTHING, trustedLife, type Ancestry, type Type, type Types } from "./types.ts";

/** How a member may be used. Copies of a class can disagree, and what is not found suits both. */
export const Binding = { instance: 1, static: 2, either: 3 } as const;

export interface Resolved {
  readonly binding: number;
  /** Beyond those of the class that the reference names. */
  readonly subjects: readonly Subject[];
}

const UNDECIDED: Resolved = { binding: Binding.either, subjects: NOTHING };
const INSTANCE: Resolved = { binding: Binding.instance, subjects: NOTHING };
const STATIC: Resolved = { binding: Binding.static, subjects: NOTHING };
/** Past this many members, a class gets a table in place of a search. */
const SEARCHED_MEMBERS = 200;
const NEARBY_SUPERCLASSES = 8;

function addsTo(member: Lifetime, owner: Lifetime): boolean {
  const deprecated = member.deprecatedForRemovalSince ?? Infinity;
  return (
    member.releases !== owner.releases ||
    member.preview !== owner.preview ||
    deprecated < (owner.deprecatedForRemovalSince ?? Infinity)
  );
}

/** JVMS 5.4.3.2 to 5.4.3.4, as far as whether a member is found: which declaration wins does not matter here. */
export class Members {
  private readonly symbols: Symbols;
  private readonly types: Types;
  private readonly constructorName: number;
  private readonly tables = new Map<IndexedClass, Map<number, number>>();

  constructor(symbols: Symbols, types: Types) {
    this.symbols = symbols;
    this.types = types;
    this.constructorName = symbols.idOf("<init>");
  }

  resolve(ref: number): Resolved {
    const owner = this.symbols.refPart(ref, Ref.owner);
    const { copies, jdk, isKnown } = this.types.named(owner);
    if (jdk) return this.inJdkClass(ref, jdk, isKnown);
    const first = copies[0];
    if (!first) return UNDECIDED;
    const own = this.declared(ref, copies);
    if (own) return own;

    const isConstructor = this.symbols.refPart(ref, Ref.name) === this.constructorName;
    const nearby = isConstructor || copies.length > 1 || !isKnown ? undefined : this.inParents(ref, first);
    if (nearby) return nearby;
    const ancestry = isConstructor ? { open: copies, jdk: [], isKnown } : this.types.ancestry(owner);
    const inherited = this.declared(ref, ancestry.open) ?? this.inheritedFromJdk(ref, ancestry);
    if (inherited) return ancestry.isKnown ? inherited : UNDECIDED;
    if (!ancestry.isKnown) return UNDECIDED;
    const available = this.available(ref, ancestry);
    return { ...UNDECIDED, subjects: [{ kind: "lacking", name: this.nameOf(ref), owner: first, available }] };
  }

  /** For a reference that is used against its binding. */
  mismatch(ref: number, isStatic: boolean): Subject {
    const [owner] = this.types.named(this.symbols.refPart(ref, Ref.owner)).copies;
    return { kind: "mismatch", name: this.nameOf(ref), owner, isStatic };
  }

  /** Most inherited members are in an open superclass, which spares listing the whole ancestry. */
  private inParents(ref: number, start: IndexedClass): Resolved | undefined {
    let one: IndexedClass | undefined = start;
    for (let depth = 0; one && one.superName !== NONE && depth < NEARBY_SUPERCLASSES; depth++) {
      const { copies, isKnown }: Type = this.types.named(one.superName);
      const found = this.declared(ref, copies);
      if (found) return found;
      one = isKnown && copies.length === 1 ? copies[0] : undefined;
    }
    return undefined;
  }

  private text(ref: number, part: keyof typeof Ref): string {
    return this.symbols.text(this.symbols.refPart(ref, Ref[part]));
  }

  private nameOf(ref: number, owner: string = this.text(ref, "owner")): string {
    return `${owner}.${this.text(ref, "name")}:${this.text(ref, "descriptor")}`;
  }

  private declared(ref: number, classes: readonly IndexedClass[]): Resolved | undefined {
    const name = this.symbols.refPart(ref, Ref.name);
    const descriptor = this.symbols.refPart(ref, Ref.descriptor);
    let found: Resolved | undefined;
    let foundIn = -1;
    for (const one of classes) {
      if (found && one.name !== foundIn) break;
      const member = this.find(one, name, descriptor);
      if (member === undefined) continue;
      const resolved = one.member(member, "flags") & Acc.STATIC ? STATIC : INSTANCE;
      if (found && found !== resolved) return UNDECIDED;
      // An interface's static method is not inherited, so a declaration further up may be the one that counts.
      const isAbove = one.name !== classes[0]?.name;
      found = isAbove && resolved === STATIC && one.flags & Acc.INTERFACE ? UNDECIDED : resolved;
      foundIn = one.name;
    }
    return found;
  }

  private find(owner: IndexedClass, name: number, descriptor: number): number | undefined {
    if (owner.endMember - owner.firstMember <= SEARCHED_MEMBERS) return owner.findMember(name, descriptor);
    const { size } = this.symbols.strings;
    let table = this.tables.get(owner);
    if (!table) {
      this.tables.set(owner, (table = new Map()));
      for (let member = owner.firstMember; member < owner.endMember; member++)
        table.set(owner.member(member, "name") * size + owner.member(member, "descriptor"), member);
    }
    return table.get(name * size + descriptor);
  }

  private inJdkClass(ref: number, owner: JdkClass, isKnown: boolean): Resolved {
    const member = owner.member(this.text(ref, "name"), this.text(ref, "descriptor"));
    if (member) return this.fromJdk(ref, owner.name, member, addsTo(member, owner));
    // A library that took over from the JDK has gone on growing.
    if (!isKnown || owner.removedIn) return UNDECIDED;
    return { ...UNDECIDED, subjects: [{ kind: "unknown", name: this.nameOf(ref), isMember: true }] };
  }

  /** Of several supertypes that have it, the one that has had it longest counts. */
  private inheritedFromJdk(ref: number, { jdk }: Ancestry): Resolved | undefined {
    const [name, descriptor] = [this.text(ref, "name"), this.text(ref, "descriptor")];
    const [best] = jdk
      .flatMap((owner) => {
        const member = owner.member(name, descriptor);
        return member ? [{ owner, member }] : [];
      })
      .toSorted((a, b) => a.member.since - b.member.since || b.member.releases - a.member.releases);
    if (best) return this.fromJdk(ref, best.member.owner, best.member, addsTo(best.member, best.owner));
    return jdk.some(({ removedIn }) => removedIn) ? UNDECIDED : undefined;
  }

  private fromJdk(ref: number, owner: string, member: JdkMember, hasOwnHistory: boolean): Resolved {
    const resolved = member.isStatic ? STATIC : INSTANCE;
    if (!hasOwnHistory) return resolved;
    return { ...resolved, subjects: apiSubjects(this.nameOf(ref, owner), trustedLife(owner, member)) };
  }

  private available(ref: number, { open, jdk }: Ancestry): string[] {
    const name = this.symbols.refPart(ref, Ref.name);
    const found = jdk.flatMap((one) => one.membersNamed(this.text(ref, "name")).map(({ descriptor }) => descriptor));
    for (const one of open) {
      for (let member = one.firstMember, end = one.endMember; member < end; member++)
        if (one.member(member, "name") === name) found.push(this.symbols.text(one.member(member, "descriptor")));
    }
    const isMethod = this.text(ref, "descriptor").startsWith("(");
    return [...new Set(found)].filter((descriptor) => descriptor.startsWith("(") === isMethod).toSorted();
  }
}
