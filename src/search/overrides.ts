import { Acc } from "../classfile/access-flags.ts";
import { Role, roleOf, targetOf } from "../index/rows.ts";
import { Ref } from "../index/symbols.ts";
import { flagsOf, type Declared, type Hierarchy } from "./hierarchy.ts";

/** A method by string ids. Its class need not be open. */
export type MethodName = readonly [owner: number, name: number, descriptor: number];

const idOf = ({ owner, member }: Declared): string => `${owner.source}:${owner.entry}:${member}`;

export function nameOf({ owner, member }: Declared): MethodName {
  return [owner.name, owner.member(member, "name"), owner.member(member, "descriptor")];
}

function isVirtual(method: Declared): boolean {
  return !(flagsOf(method) & (Acc.PRIVATE | Acc.STATIC));
}

/** JVMS 5.4.5: a package-private method is overridden only from its own package. */
function reaches({ index }: Hierarchy, base: Declared, subtype: number): boolean {
  if (flagsOf(base) & (Acc.PUBLIC | Acc.PROTECTED)) return true;
  const [one, other] = [base.owner.name, subtype].map((name) => index.symbols.text(name).replace(/[^/]+$/, ""));
  return one === other;
}

/** The method that a bridge passes its call on to: the last that it calls in its own class or a superclass. */
function behindBridge(hierarchy: Hierarchy, method: Declared): Declared {
  if (!(flagsOf(method) & Acc.BRIDGE)) return method;
  const { owner, member } = method;
  const { symbols } = hierarchy.index;
  const end = member + 1 < owner.endMember ? owner.member(member + 1, "firstSite") : owner.endSite;
  for (let at = end - 1; at >= owner.member(member, "firstSite"); at--) {
    const packed = owner.rows.sites[at] ?? 0;
    if (roleOf(packed) > Role.callSpecial) continue;
    const ref = targetOf(packed);
    const callee = symbols.refPart(ref, Ref.owner);
    if (callee !== owner.name && callee !== owner.superName) continue;
    const [name, descriptor] = [symbols.refPart(ref, Ref.name), symbols.refPart(ref, Ref.descriptor)];
    return hierarchy.resolve(callee, name, descriptor, owner.source).declared ?? method;
  }
  return method;
}

/** The methods that override or implement one, each in place of its bridges. */
export function overriders(hierarchy: Hierarchy, method: MethodName): Declared[] {
  const open = hierarchy.classNamed(method[0]);
  const base = open && hierarchy.declaredIn(open, method[1], method[2]);
  if (base && !isVirtual(base)) return [];
  const above = hierarchy.supertypes(method[0]).add(method[0]);
  const found = new Map<string, Declared>();
  const pending: [MethodName, Declared | undefined][] = [[method, base]];
  for (const [[owner, name, descriptor], overridden] of pending) {
    for (const subtype of hierarchy.subtypes(owner)) {
      if (overridden && !reaches(hierarchy, overridden, subtype)) continue;
      for (const copy of hierarchy.index.named(subtype)) {
        const own = hierarchy.declaredIn(copy, name, descriptor);
        // A class can implement an interface with a method that it inherits.
        const inherits = !own && open && open.flags & Acc.INTERFACE && copy.supertypes().includes(owner);
        const declared = inherits ? hierarchy.resolve(subtype, name, descriptor, copy.source).declared : own;
        if (!declared || !isVirtual(declared) || (!own && declared.owner.flags & Acc.INTERFACE)) continue;
        const real = behindBridge(hierarchy, declared);
        if (above.has(real.owner.name) || found.has(idOf(real))) continue;
        found.set(idOf(real), real);
        // Another descriptor, or wider access, leads to overrides that the base itself does not reach.
        const widens = overridden && !(flagsOf(overridden) & (Acc.PUBLIC | Acc.PROTECTED));
        if (real !== declared || widens) pending.push([nameOf(real), real]);
      }
    }
  }
  return [...found.values()];
}

/** The methods of open supertypes that one overrides, itself or through a bridge. */
export function overriddenBy(hierarchy: Hierarchy, method: Declared): Declared[] {
  if (!isVirtual(method)) return [];
  const { owner } = method;
  const members = Array.from({ length: owner.endMember - owner.firstMember }, (_, at) => ({
    owner,
    member: owner.firstMember + at,
  }));
  const faces = members.filter(
    (one) => one.member === method.member || idOf(behindBridge(hierarchy, one)) === idOf(method),
  );
  return [...hierarchy.supertypes(owner.name, owner.source)].flatMap((supertype) => {
    const open = hierarchy.classNamed(supertype, owner.source);
    return faces.map(nameOf).flatMap(([, name, descriptor]) => {
      const base = open && hierarchy.declaredIn(open, name, descriptor);
      return base && isVirtual(base) && !(flagsOf(base) & Acc.BRIDGE) && reaches(hierarchy, base, owner.name)
        ? [base]
        : [];
    });
  });
}
