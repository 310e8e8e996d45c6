/** Binary compatibility, by chapter 13 of the Java Language Specification. */
import { Acc, findAttribute, type ClassFile, type Member } from "../../classfile/index.ts";
import { ancestryOf, declared, inherited, isAccessible, type Lookup } from "./ancestry.ts";
import type { MemberChange } from "./members.ts";
import type { Pair } from "./resolver.ts";

export interface Effect {
  readonly level: "break" | "caution" | "safe";
  readonly reason: string;
}

const breaks = (reason: string, section: string): Effect => ({ level: "break", reason: `${reason} (JLS ${section})` });
const dotted = (name: string): string => name.replaceAll("/", ".");
const ACCESS = ["private", "package-private", "protected", "public"] as const;

export const CLASS_REMOVED = breaks("Removed: its users get NoClassDefFoundError", "13.3");

function accessOf(flags: number): number {
  return flags & Acc.PUBLIC ? 3 : flags & Acc.PROTECTED ? 2 : flags & Acc.PRIVATE ? 0 : 1;
}

function hasConstructor({ methods }: ClassFile, access: number): boolean {
  return methods.some(
    ({ name, accessFlags }) => name === "<init>" && accessFlags & access && !(accessFlags & Acc.SYNTHETIC),
  );
}

function isSealed({ attributes }: ClassFile): boolean {
  return findAttribute(attributes, "PermittedSubclasses") !== undefined;
}

function isExtensible(type: ClassFile): boolean {
  if (type.accessFlags & Acc.FINAL || isSealed(type)) return false;
  return (type.accessFlags & Acc.INTERFACE) !== 0 || hasConstructor(type, Acc.PUBLIC | Acc.PROTECTED);
}

/** Other synthetic members count: callers link to bridges and to Kotlin's `$default` methods. */
function isApi({ name, accessFlags }: Member, owner: ClassFile): boolean {
  if (name === "<clinit>" || (accessFlags & Acc.SYNTHETIC && /^access\$|\$annotations$/.test(name))) return false;
  return accessOf(accessFlags) >= (owner.accessFlags & Acc.FINAL ? 3 : 2);
}

async function lostSupertypes({ old, new: next }: Pair<ClassFile>, lookups: Pair<Lookup>): Promise<Effect[]> {
  const [before, after] = [await ancestryOf(old, lookups.old), await ancestryOf(next, lookups.new)];
  const unseen = after.unknown.find((name) => !before.types.has(name));
  const effects: Effect[] = [];
  for (const [name, type] of before.types) {
    if (after.types.has(name) || name === "java/lang/Object") continue;
    if (!type || (await isAccessible(type, lookups.old))) {
      const lost = `No longer a subtype of ${dotted(name)}`;
      effects.push(
        unseen
          ? { level: "caution", reason: `${lost}, unless through ${dotted(unseen)}, which is not open` }
          : breaks(`${lost}: casts and calls through it fail`, "13.4.4"),
      );
      continue;
    }
    for (const member of [...type.fields, ...type.methods]) {
      if (member.name === "<init>" || !isApi(member, old) || declared(next, member) || (await inherited(after, member)))
        continue;
      effects.push(breaks(`No longer inherits ${member.name} from ${dotted(name)}`, "13.4.4"));
      break;
    }
  }
  return effects;
}

/** For a class that was accessible. */
export async function classEffects(
  types: Pair<ClassFile>,
  lookups: Pair<Lookup>,
  aspects: readonly string[],
): Promise<Effect[]> {
  const { old, new: next } = types;
  const gained = next.accessFlags & ~old.accessFlags;
  const effects: Effect[] = [];
  if (!(next.accessFlags & Acc.PUBLIC)) effects.push(breaks("No longer public: IllegalAccessError", "13.4.3"));
  if ((old.accessFlags ^ next.accessFlags) & Acc.INTERFACE) {
    const now = gained & Acc.INTERFACE ? "an interface" : "a class";
    effects.push(breaks(`Now ${now}: IncompatibleClassChangeError`, "13.1"));
  } else if (gained & Acc.ABSTRACT && hasConstructor(old, Acc.PUBLIC)) {
    effects.push(breaks("Now abstract: creating one throws InstantiationError", "13.4.1"));
  }
  if (isExtensible(old) && (gained & Acc.FINAL || isSealed(next)))
    effects.push(breaks(`Now ${isSealed(next) ? "sealed" : "final"}: its subclasses fail to load`, "13.4.2"));
  const moved = aspects.includes("superclass") || aspects.includes("interfaces");
  return moved ? [...effects, ...(await lostSupertypes(types, lookups))] : effects;
}

function flagEffects(old: Member, flags: number, isField: boolean, owner: ClassFile): Effect[] {
  const gained = flags & ~old.accessFlags;
  const effects: Effect[] = [];
  if (accessOf(flags) < accessOf(old.accessFlags))
    effects.push(breaks(`Now ${ACCESS[accessOf(flags)]}: IllegalAccessError`, "13.4.7"));
  if ((flags ^ old.accessFlags) & Acc.STATIC) {
    const now = flags & Acc.STATIC ? "Now static" : "No longer static";
    effects.push(breaks(`${now}: IncompatibleClassChangeError`, isField ? "13.4.10" : "13.4.19"));
  }
  if (gained & Acc.FINAL && isField)
    effects.push(breaks("Now final: assigning it throws IllegalAccessError", "13.4.9"));
  if (isField || !isExtensible(owner)) return effects;
  if (gained & Acc.FINAL && !(flags & Acc.STATIC))
    effects.push(breaks("Now final: classes that override it fail to load", "13.4.17"));
  if (gained & Acc.ABSTRACT) effects.push(breaks("Now abstract: AbstractMethodError", "13.4.16"));
  return effects;
}

/** `through` is the accessible class by which other code reaches the member: its own, or a subclass of a hidden one. */
export async function memberEffects(change: MemberChange, through: Pair<ClassFile>, lookup: Lookup): Promise<Effect[]> {
  const { old, new: next, aspects } = change;
  const isField = change.kind === "field";
  if (!old) {
    if (!next || !(next.accessFlags & Acc.ABSTRACT) || !isExtensible(through.old)) return [];
    return [
      {
        level: "caution",
        reason: "New and abstract: calling it on an existing subclass may throw AbstractMethodError",
      },
    ];
  }
  if (!isApi(old, through.old)) return [];
  if (next && !aspects.includes("descriptor")) {
    const effects = flagEffects(old, next.accessFlags, isField, through.old);
    if (aspects.includes("constant value") && findAttribute(old.attributes, "ConstantValue"))
      effects.push({ level: "caution", reason: "Its users keep the old value until they are recompiled (JLS 13.4.9)" });
    return effects;
  }
  const ancestry = await ancestryOf(through.new, lookup);
  const own = declared(through.new, old);
  const found = own ? { owner: through.new.name ?? "", flags: own.accessFlags } : await inherited(ancestry, old);
  if (found) {
    const moved: Effect = { level: "safe", reason: `Now found in ${dotted(found.owner)}` };
    return [...flagEffects(old, found.flags, isField, through.old), moved];
  }
  const [unseen] = old.name === "<init>" ? [] : ancestry.unknown;
  const unless = unseen ? `, unless ${dotted(unseen)}, which is not open, has it` : "";
  const outcome = `${next ? "Descriptor changed" : "Removed"}: NoSuch${isField ? "Field" : "Method"}Error${unless}`;
  return [breaks(outcome, isField ? "13.4.8" : "13.4.12")];
}
