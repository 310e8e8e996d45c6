import { findAttribute, type CodeAttribute, type Member } from "../../classfile/index.ts";
import { changedAspects } from "./aspects.ts";
import type { Pair, Resolver } from "./resolver.ts";
import { isSameCode } from "./steps.ts";

export interface MemberChange extends Partial<Pair<Member>> {
  readonly kind: "field" | "method";
  /** What differs, if it is on both sides. */
  readonly aspects: readonly string[];
}

export function codesOf({ old, new: next }: Partial<Pair<Member>>): Pair<CodeAttribute | undefined> {
  return { old: old && findAttribute(old.attributes, "Code"), new: next && findAttribute(next.attributes, "Code") };
}

/** The members of each name, or null where there are several. */
function soleByName(members: Iterable<Member>): Map<string, Member | null> {
  const byName = new Map<string, Member | null>();
  for (const member of members) byName.set(member.name, byName.has(member.name) ? null : member);
  return byName;
}

/** Short keys: thousands of members can share one 64 KB text, and V8 hashes a string that long by its length alone. */
function memberKeys(): (name: string, descriptor: string) => string {
  const numbers = new Map<string, number>();
  function numberOf(text: string): number {
    const number = numbers.get(text) ?? numbers.size;
    numbers.set(text, number);
    return number;
  }
  return (name, descriptor) => `${numberOf(name)} ${numberOf(descriptor)}`;
}

function changesOf(resolvers: Pair<Resolver>, kind: MemberChange["kind"]): MemberChange[] {
  const table = kind === "field" ? "fields" : "methods";
  const keyOf = memberKeys();
  const added = new Map(resolvers.new.classFile[table].map((one) => [keyOf(one.name, one.descriptor), one]));
  const removed: Member[] = [];
  const changes: MemberChange[] = [];
  function compare(old: Member, next: Member): void {
    const aspects = changedAspects(resolvers, old.attributes, next.attributes);
    if (!isSameCode(resolvers, codesOf({ old, new: next }))) aspects.unshift("code");
    if (old.accessFlags !== next.accessFlags) aspects.unshift("modifiers");
    if (resolvers.old.renamed(old.descriptor) !== next.descriptor) aspects.unshift("descriptor");
    if (aspects.length > 0) changes.push({ kind, old, new: next, aspects });
    added.delete(keyOf(next.name, next.descriptor));
  }
  for (const old of resolvers.old.classFile[table]) {
    const next = added.get(keyOf(old.name, resolvers.old.renamed(old.descriptor)));
    if (next) compare(old, next);
    else removed.push(old);
  }
  // One member gone and one come under the same name is one member with another descriptor.
  const [gone, come] = [soleByName(removed), soleByName(added.values())];
  for (const old of removed) {
    const next = gone.get(old.name) && come.get(old.name);
    if (next) compare(old, next);
    else changes.push({ kind, old, aspects: [] });
  }
  for (const next of added.values()) changes.push({ kind, new: next, aspects: [] });
  return changes;
}

export function memberChanges(resolvers: Pair<Resolver>): MemberChange[] {
  return [...changesOf(resolvers, "field"), ...changesOf(resolvers, "method")];
}

/** What differs in the class itself. */
export function classAspects(resolvers: Pair<Resolver>): string[] {
  const { old, new: next } = resolvers;
  const [a, b] = [old.classFile, next.classFile];
  const facts = {
    name: a.name !== b.name,
    "class version": a.major !== b.major || a.minor !== b.minor,
    modifiers: a.accessFlags !== b.accessFlags,
    superclass: old.id(a.superClass) !== next.id(b.superClass),
    interfaces: old.ids(a.interfaces) !== next.ids(b.interfaces),
  };
  const own = Object.entries(facts).flatMap(([aspect, differs]) => (differs ? aspect : []));
  return [...own, ...changedAspects(resolvers, a.attributes, b.attributes)];
}
