import { FIRST_RELEASE, type JdkApi, type JdkClass, type Lifetime } from "../../compat/jdk-api.ts";
import type { IndexedClass } from "../../index/indexed-class.ts";
import type { Indexed } from "../../workspace/workspace.ts";
import { packageOf, type Subject } from "./subject.ts";

/** What a class name stands for. */
export interface Type {
  /** Every open copy: a member that any of them has is not missing. */
  readonly copies: readonly IndexedClass[];
  readonly jdk: JdkClass | undefined;
  /** All its members are known. */
  readonly isKnown: boolean;
  readonly subjects: readonly Subject[];
}

/** A type and all above it. The JDK's classes stand for their own supertypes. */
export interface Ancestry {
  readonly open: readonly IndexedClass[];
  readonly jdk: readonly JdkClass[];
  readonly isKnown: boolean;
}

export const NOTHING: readonly Subject[] = [];
const LETTER_J = 0x6a;
const MOST_SUPERTYPES = 512;
const FIRST_WITH_MODULES = 9;
const LIVES_ON = /^(javax\/(xml|activation|annotation|jws|transaction|activity|rmi)|org\/omg|netscape)\//;

/** The history of Java 8 leaves out tools.jar and most of `com.sun`, so there "since 9" proves nothing. */
export function trustedLife(owner: string, life: Lifetime): Lifetime {
  if (life.since !== FIRST_WITH_MODULES || /^javax?\//.test(owner)) return life;
  const { removedIn, deprecatedForRemovalSince, preview } = life;
  return { releases: life.releases | 1, since: FIRST_RELEASE, removedIn, deprecatedForRemovalSince, preview };
}

export function apiSubjects(name: string, life: Lifetime, hasLibrary: boolean = false): readonly Subject[] {
  const isPlain = life.since === FIRST_RELEASE && !life.removedIn && !life.deprecatedForRemovalSince;
  return isPlain ? NOTHING : [{ kind: "api", name, life, hasLibrary }];
}

/** Looks each class name up once, in the open files and the JDK. Good until the index changes. */
export class Types {
  private readonly indexed: Indexed;
  private readonly jdk: JdkApi;
  /** By string id, a position in `types`, from 1. */
  private readonly slots: Int32Array;
  private readonly types: Type[] = [];
  private readonly inDescriptors = new Map<string, readonly Subject[]>();
  private readonly parents = new Map<IndexedClass, readonly number[]>();
  private readonly ancestries = new Map<number, Ancestry>();

  constructor(indexed: Indexed, jdk: JdkApi) {
    this.indexed = indexed;
    this.jdk = jdk;
    this.slots = new Int32Array(indexed.index.symbols.strings.size);
  }

  /** An array needs its element's class. Its members, `clone` and those of `Object`, are never in doubt. */
  named(name: number): Type {
    const slot = this.slots[name];
    const known = slot ? this.types[slot - 1] : undefined;
    if (known) return known;
    const type = this.lookUp(name);
    this.slots[name] = this.types.push(type);
    return type;
  }

  inDescriptor(descriptor: string): readonly Subject[] {
    const { symbols } = this.indexed.index;
    return (descriptor.match(/L[^;[]+/g) ?? []).flatMap((type) => {
      const name = type.slice(1);
      const known = this.inDescriptors.get(name);
      if (known) return known;
      const id = symbols.idOf(name);
      const { subjects } = id < 0 ? this.classify(name, false) : this.named(id);
      this.inDescriptors.set(name, subjects);
      return subjects;
    });
  }

  ancestry(name: number): Ancestry {
    let ancestry = this.ancestries.get(name);
    if (!ancestry) this.ancestries.set(name, (ancestry = this.climb(name)));
    return ancestry;
  }

  private climb(name: number): Ancestry {
    const open: IndexedClass[] = [];
    const jdk: JdkClass[] = [];
    let isKnown = true;
    // A list, since most are too short for a set to pay.
    const seen = [name];
    for (const one of seen) {
      if (seen.length > MOST_SUPERTYPES) return { open, jdk, isKnown: false };
      const type = this.named(one);
      isKnown &&= type.isKnown;
      if (type.jdk) jdk.push(type.jdk);
      for (const copy of type.copies) {
        open.push(copy);
        for (const parent of this.parentsOf(copy))
          if (seen.length <= MOST_SUPERTYPES && !seen.includes(parent)) seen.push(parent);
      }
    }
    return { open, jdk, isKnown };
  }

  private parentsOf(one: IndexedClass): readonly number[] {
    let parents = this.parents.get(one);
    if (!parents) this.parents.set(one, (parents = one.supertypes()));
    return parents;
  }

  private lookUp(name: number): Type {
    const { index } = this.indexed;
    const copies = index.named(name);
    // An open class shadows nothing in `java.*`. The first byte spares making a string of most names.
    const mayBeJava = copies.length === 0 || index.symbols.strings.bytesOf(name)[0] === LETTER_J;
    const text = mayBeJava ? index.symbols.text(name) : "";
    if (copies.length > 0 && !text.startsWith("java/"))
      return { copies, jdk: undefined, isKnown: copies.every((copy) => this.isWhole(copy)), subjects: NOTHING };
    if (!text.startsWith("[")) return this.classify(text, copies.length > 0);
    return { copies: [], jdk: undefined, isKnown: false, subjects: this.inDescriptor(text) };
  }

  private classify(name: string, isOpen: boolean): Type {
    const jdk = this.jdk.classNamed(name);
    const isKnown = jdk !== undefined && this.jdk.packageNamed(packageOf(name))?.kind === "exported";
    return { copies: [], jdk, isKnown, subjects: isOpen && !jdk ? NOTHING : this.subjectsOf(name, jdk) };
  }

  private subjectsOf(name: string, jdk: JdkClass | undefined): readonly Subject[] {
    const { kind, module, removedIn } = this.jdk.packageNamed(packageOf(name)) ?? {};
    const history = jdk ? apiSubjects(name, trustedLife(name, jdk), LIVES_ON.test(name) && !!removedIn) : NOTHING;
    switch (kind) {
      case "internal":
        return [{ kind: "internal", name, access: "closed", module }];
      case "removed-internal":
        return [{ kind: "internal", name, access: "gone", module, goneIn: module ? removedIn : FIRST_WITH_MODULES }];
      case "unsupported":
        if (!jdk) return [{ kind: "internal", name, access: "gone", module, goneIn: FIRST_WITH_MODULES }];
        return [{ kind: "internal", name, access: "open", module }, ...history];
      case "exported":
      case undefined:
        if (jdk) return history;
        return [name.startsWith("java/") ? { kind: "unknown", name, isMember: false } : { kind: "absent", name }];
    }
  }

  private isWhole({ source: id, entry }: IndexedClass): boolean {
    const { catalog } = this.indexed;
    const source = catalog.source(id);
    return source !== undefined && !source.problems.has(entry) && !catalog.fileOf(source).link?.excerpt;
  }
}
