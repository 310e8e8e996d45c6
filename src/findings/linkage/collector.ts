import type { JdkApi } from "../../compat/jdk-api.ts";
import type { IndexedClass } from "../../index/indexed-class.ts";
import { NO_PC, Role, roleOf, targetOf, targetsMember } from "../../index/rows.ts";
import { Ref, type Symbols } from "../../index/symbols.ts";
import type { Indexed } from "../../workspace/workspace.ts";
import { Binding, Members } from "./members.ts";
import type { OpenSet } from "./open-set.ts";
import type { Subject, Use } from "./subject.ts";
import { NOTHING, Types } from "./types.ts";

/** By role, the binding that an instruction needs. The index does not keep the kind of a method handle. */
const NEEDS = new Uint8Array(Role.handle + 1).fill(Binding.instance);
for (const role of [Role.callStatic, Role.readStatic, Role.writeStatic]) NEEDS[role] = Binding.static;
NEEDS[Role.handle] = Binding.either;

const UNSEEN = 0;
const HARMLESS = 1;
/** In a dependency that is simply not open. Such sites can be most of a library's, so they are not listed. */
const ELSEWHERE = 2;

/** Walks the sites of classes, and resolves each distinct reference and name once. Good until the index changes. */
export class Collector {
  private readonly symbols: Symbols;
  private readonly open: OpenSet;
  private readonly types: Types;
  private readonly members: Members;
  /** These two give positions in `lists`, by reference and by string. */
  private readonly ofRefs: Int32Array;
  private readonly ofStrings: Int32Array;
  private readonly lists: (readonly Subject[])[] = [NOTHING, NOTHING, NOTHING];
  private readonly bindings: Uint8Array;
  private readonly uses = new Map<Subject, Use>();
  private readonly interned = new Map<string, Subject>();

  constructor(indexed: Indexed, jdk: JdkApi, open: OpenSet) {
    this.open = open;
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
    const { uses } = this;
    let looksElsewhere = false;
    for (let site = user.firstSite, end = user.endSite; site < end; site++) {
      const packed = sites[site] ?? 0;
      const role = roleOf(packed);
      const target = targetOf(packed);
      let list = HARMLESS;
      if (targetsMember(role)) {
        list = ofRefs[target] || this.resolveRef(target);
        const binding = bindings[target] ?? 0;
        if ((binding & (NEEDS[role] ?? 0)) === 0)
          this.note(user, site, [this.intern(this.members.mismatch(target, binding === Binding.static))]);
      } else if (role <= Role.catch || role === Role.descriptor) {
        list = ofStrings[target] ?? UNSEEN;
        if (list === UNSEEN) list = this.resolveString(target, role === Role.descriptor);
      }
      if (list === ELSEWHERE) looksElsewhere = true;
      else if (list !== HARMLESS) this.note(user, site, this.lists[list] ?? NOTHING);
    }
    if (looksElsewhere) this.open.incomplete.add(user.source);
    if (uses.size === 0) return [];
    const isMention = (site: number): number => Number(user.rows.pcs[site] === NO_PC);
    const found = [...uses.values()];
    uses.clear();
    for (const use of found) use.sites.sort((a, b) => isMention(a) - isMention(b));
    return found;
  }

  private note(user: IndexedClass, site: number, subjects: readonly Subject[]): void {
    const { uses } = this;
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
    if (subjects.length === 0) return HARMLESS;
    const kept = subjects.filter(({ kind, name }) => kind !== "absent" || this.open.mayMiss(name));
    return kept.length === 0 ? ELSEWHERE : this.lists.push(kept.map((one) => this.intern(one))) - 1;
  }

  private intern(subject: Subject): Subject {
    const key = `${subject.kind} ${subject.name}`;
    const known = this.interned.get(key);
    if (!known) this.interned.set(key, subject);
    return known ?? subject;
  }
}
