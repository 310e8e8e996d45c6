import type { JdkApi } from "../../compat/jdk-api.ts";
import type { IndexedClass } from "../../index/indexed-class.ts";
import { NO_PC, Role, roleOf, targetOf, targetsMember } from "../../index/rows.ts";
import { Ref, type Symbols } from "../../index/symbols.ts";
import type { Indexed } from "../../workspace/workspace.ts";
import { Binding, Members } from "./members.ts";
import type { Subject, Use } from "./subject.ts";
import { NOTHING, Types } from "./types.ts";

/** By role, the binding that an instruction needs. The index does not keep the kind of a method handle. */
const NEEDS = new Uint8Array(Role.handle + 1).fill(Binding.instance);
for (const role of [Role.callStatic, Role.readStatic, Role.writeStatic]) NEEDS[role] = Binding.static;
NEEDS[Role.handle] = Binding.either;

const UNSEEN = 0;
const HARMLESS = 1;

/** Walks the sites of classes, and resolves each distinct reference and name once. Good until the index changes. */
export class Collector {
  private readonly symbols: Symbols;
  private readonly types: Types;
  private readonly members: Members;
  /** These two give positions in `lists`, by reference and by string. */
  private readonly ofRefs: Int32Array;
  private readonly ofStrings: Int32Array;
  private readonly lists: (readonly Subject[])[] = [NOTHING, NOTHING];
  private readonly bindings: Uint8Array;
  private readonly interned = new Map<string, Subject>();

  constructor(indexed: Indexed, jdk: JdkApi) {
    this.symbols = indexed.index.symbols;
    this.types = new Types(indexed, jdk);
    this.members = new Members(this.symbols, this.types);
    this.ofRefs = new Int32Array(this.symbols.refs.size);
    this.bindings = new Uint8Array(this.symbols.refs.size);
    this.ofStrings = new Int32Array(this.symbols.strings.size);
  }

  /** Annotations, signatures and `throws` are left out: the JVM loads nothing for them. */
  usesIn(user: IndexedClass): Use[] {
    const { ofRefs, ofStrings, bindings } = this;
    const { sites } = user.rows;
    const uses = new Map<Subject, Use>();
    for (let site = user.firstSite, end = user.endSite; site < end; site++) {
      const packed = sites[site] ?? 0;
      const role = roleOf(packed);
      const target = targetOf(packed);
      let list = HARMLESS;
      if (targetsMember(role)) {
        list = ofRefs[target] || this.resolveRef(target);
        const binding = bindings[target] ?? 0;
        if ((binding & (NEEDS[role] ?? 0)) === 0)
          this.note(uses, user, site, [this.intern(this.members.mismatch(target, binding === Binding.static))]);
      } else if (role <= Role.catch || role === Role.descriptor) {
        list = ofStrings[target] ?? UNSEEN;
        if (list === UNSEEN) list = this.resolveString(target, role === Role.descriptor);
      }
      if (list !== HARMLESS) this.note(uses, user, site, this.lists[list] ?? NOTHING);
    }
    const isMention = (site: number): number => Number(user.rows.pcs[site] === NO_PC);
    for (const use of uses.values()) use.sites.sort((a, b) => isMention(a) - isMention(b));
    return [...uses.values()];
  }

  private note(uses: Map<Subject, Use>, user: IndexedClass, site: number, subjects: readonly Subject[]): void {
    for (const subject of subjects) {
      const use = uses.get(subject);
      if (!use) uses.set(subject, { user, subject, sites: [site] });
      else if (use.sites.at(-1) !== site) use.sites.push(site);
    }
  }

  private resolveRef(ref: number): number {
    const { binding, subjects } = this.members.resolve(ref);
    const owner = this.symbols.refPart(ref, Ref.owner);
    const ofOwner = this.ofStrings[owner] || this.resolveString(owner, false);
    this.bindings[ref] = binding;
    return (this.ofRefs[ref] = subjects.length ? this.list([...(this.lists[ofOwner] ?? []), ...subjects]) : ofOwner);
  }

  private resolveString(id: number, isDescriptor: boolean): number {
    const subjects = isDescriptor ? this.types.inDescriptor(this.symbols.text(id)) : this.types.named(id).subjects;
    return (this.ofStrings[id] = this.list(subjects));
  }

  private list(subjects: readonly Subject[]): number {
    return subjects.length === 0 ? HARMLESS : this.lists.push(subjects.map((one) => this.intern(one))) - 1;
  }

  private intern(subject: Subject): Subject {
    const key = `${subject.kind} ${subject.name}`;
    const known = this.interned.get(key);
    if (!known) this.interned.set(key, subject);
    return known ?? subject;
  }
}
