import { Acc, type ClassFile } from "../../classfile/index.ts";
import type { LabelKind } from "./labels.ts";
import { has, made, namesake, type Rule, stem, target } from "./made-candidate.ts";
import type { Outline } from "./outline.ts";
import {
  enclosingPlace,
  isContinuation,
  isReadOnlyStub,
  placeOf,
  referencesOf,
  superclassOf,
  userOf,
} from "./references.ts";

const MARKER = "Lkotlin/jvm/internal/DefaultConstructorMarker;)V";
const DEFAULT_IMPLS = "$DefaultImpls";
const ENUM_MEMBER = /^(?:(?:\$?values|getEntries)\(\)|valueOf\(Ljava\/lang\/String;\)|\$VALUES:|\$ENTRIES:)/;
const DATA_MEMBER = /^(?:(?:component\d+|copy)[-($]|toString\(\)|hashCode\(\)|equals\(Ljava\/lang\/Object;\))/;
/** Seven characters of URL-safe Base64, which a module's name may follow. */
const HASH = /.-[\w-]{7}(?:\$|$)/;

/** The instance method for which a static one stands, with the instance as its first parameter. */
function instanceKey(name: string, descriptor: string): string {
  return name + descriptor.replace(/^\(L[^;]*;/, "(");
}

/** Where metadata is damaged, a member's absence from it proves nothing. */
function isWhole({ metadata }: Outline): boolean {
  return metadata.notes.length === 0;
}

function interfaceOf(owner: string): string | undefined {
  return owner.endsWith(DEFAULT_IMPLS) ? owner.slice(0, -DEFAULT_IMPLS.length) : undefined;
}

const facade: Rule = ({
  outline: {
    metadata: { content },
  },
  key,
}) =>
  content.kind === "facade" &&
  !key.startsWith("<") && { kind: "facade", sources: () => content.parts.map((owner) => ({ owner, key })) };

const bySuffix: Rule = (candidate) => {
  const { file, owner, key, member, item, companion } = candidate;
  const { name, descriptor } = member;
  if (name === "<clinit>") return made("initialiser");
  if (name.endsWith("$$forInline")) return made("forInline", { owner, key: key.replace("$$forInline", "") });
  if (/^(?!access\$).+\$volatile(\$|$)/.test(name) && has(candidate, Acc.SYNTHETIC)) return made("atomic");
  if (!has(candidate, Acc.STATIC) && !has(candidate, Acc.PRIVATE)) return undefined;
  if (name.startsWith("access$") && has(candidate, Acc.SYNTHETIC))
    return made(
      "accessor",
      target(candidate, (ref) => ref.owner !== "kotlin/jvm/internal/Intrinsics"),
    );
  if (name.endsWith("$default")) {
    // An inline function's body is copied here, so there may be no call to go by.
    const real = name.slice(0, -"$default".length);
    const unmasked = descriptor.replace(/ILjava\/lang\/Object;\)/, ")");
    const home = interfaceOf(owner) ?? owner;
    return made(
      "defaults",
      item ? undefined : namesake(candidate),
      { owner: home, key: real + unmasked },
      { owner: home, key: instanceKey(real, unmasked) },
    );
  }
  if (name.endsWith("$suspendImpl")) return { kind: "suspendImpl", sources: () => [{ owner, key: userOf(file, key) }] };
  if (name.endsWith("$annotations"))
    return made("annotations", { owner: interfaceOf(owner) ?? companion ?? owner, key });
  if (name.endsWith("$delegate")) return made("delegate", { owner: companion ?? owner, key });
  if (item || !has(candidate, Acc.STATIC) || !/.\$./.test(name)) return undefined;
  const lambda = /\$lambda[$-]\d+(?:\$\d+)*(?:\$\w+__\w+)?$/.test(name);
  if (!lambda && (!has(candidate, Acc.PRIVATE | Acc.FINAL) || has(candidate, Acc.SYNTHETIC))) return undefined;
  return { kind: lambda ? "lambda" : "localFunction", sources: () => [{ owner, key: userOf(file, key) }] };
};

const syntheticClass: Rule = (candidate) => {
  const { file, owner, member, outline } = candidate;
  const { content } = outline.metadata;
  if (content.kind !== "synthetic") return undefined;
  const face = interfaceOf(owner);
  if (face !== undefined)
    return made("defaultImpls", { owner: face, key: instanceKey(member.name, member.descriptor) }, namesake(candidate));
  if (owner.endsWith("$WhenMappings")) return made("whenTable");
  const [superclass, place] = [superclassOf(file), enclosingPlace(file)];
  if (isContinuation(file)) return made("continuation", place);
  if (/^kotlin\/coroutines\/.*(SuspendLambda|CoroutineImpl)$/.test(superclass) && content.lambda)
    return made("suspendLambda", place);
  if (/^kotlin\/jvm\/internal\/\w*Reference/.test(superclass)) return made("reference", place);
  return made(content.lambda || superclass === "kotlin/jvm/internal/Lambda" ? "lambdaClass" : "helper", place);
};

const constructor: Rule = (candidate) => {
  const { owner, key, member, item, declared, outline } = candidate;
  if (member.name !== "<init>") return undefined;
  if (item) return item.members.some((one) => one.key === key && one.role === "Defaults") && made("defaults");
  const next = target(candidate, (ref) => ref.name === "<init>" && ref.owner === owner);
  if (key.endsWith(MARKER) && has(candidate, Acc.SYNTHETIC))
    return made(next?.key === key.replace(MARKER, ")V") ? "accessor" : "defaults", next);
  const twin = key.replace(/\)V$/, MARKER);
  if (outline.owners.has(twin)) return made("guardedConstructor", { owner, key: twin });
  if (declared?.underlying) return made("box", { owner });
  if (next?.key?.endsWith(MARKER)) return made("overload", next);
  return isWhole(outline) && !declared?.constructors.length && made("implicitConstructor", { owner });
};

const VALUE_METHODS: ReadonlyMap<string, LabelKind> = new Map([
  ["box-impl", "box"],
  ["unbox-impl", "unbox"],
  ["constructor-impl", "valueConstructor"],
  ["equals-impl0", "valueEquals"],
]);

function wrappedDescriptor({ fields }: ClassFile): string {
  return fields.find(({ accessFlags }) => !(accessFlags & Acc.STATIC))?.descriptor ?? "";
}

const valueClass: Rule = (candidate) => {
  const { owner, member, declared, item } = candidate;
  if (!declared?.underlying && !declared?.modifiers.includes("value")) return undefined;
  const kind = VALUE_METHODS.get(member.name) ?? (/-impl(\$|$)/.test(member.name) ? "valueMember" : undefined);
  if (kind) return made(kind, { owner });
  const unboxed = !item && !has(candidate, Acc.STATIC) && !has(candidate, Acc.BRIDGE) && namesake(candidate);
  if (unboxed) return made("boxed", unboxed);
  // An inline member is pasted into its boxed form, which leaves no call to go by.
  const key = member.name + member.descriptor.replace("(", () => `(${wrappedDescriptor(candidate.file)}`);
  return !item && !has(candidate, Acc.STATIC) && candidate.outline.owners.has(key) && made("boxed", { owner, key });
};

const ofClassKind: Rule = (candidate) => {
  const { owner, key, item, declared } = candidate;
  if (declared?.classKind === "enum class" && has(candidate, Acc.STATIC) && ENUM_MEMBER.test(key))
    return made("enum", { owner });
  const generated = !item || (item.subject.kind === "function" && item.subject.origin === "synthesized");
  return generated && declared?.modifiers.includes("data") && DATA_MEMBER.test(key) && made("data", { owner });
};

const declaredMethod: Rule = ({ item, member: { name } }) => {
  const subject = item?.subject;
  if (subject?.kind !== "function" && subject?.kind !== "property") return undefined;
  if (subject.origin === "delegation") return made("delegation");
  // What the source's own name holds, in backticks, is no mangling.
  if (name.toLowerCase().endsWith(subject.name.toLowerCase())) return undefined;
  if (HASH.test(name)) return made("mangled");
  const setter = subject.kind === "property" ? subject.setter : undefined;
  return [subject.visibility, setter?.visibility].includes("internal") && name.includes("$") && made("internal");
};

const forwarder: Rule = (candidate) => {
  const { file, owner, member, item, companion, declared } = candidate;
  if (item) return undefined;
  const refs = referencesOf(file, member);
  const toArray = refs.some((ref) => ref.owner === "kotlin/jvm/internal/CollectionToArray");
  const renamed =
    has(candidate, Acc.ABSTRACT) && /^get(Size|Length|Keys|Values|Entries)$/.test(member.name) && declared;
  if (toArray || renamed || isReadOnlyStub(file, member)) return made("collection");
  const same = refs.findLast((ref) => ref.kind !== "Fieldref" && stem(ref.name) === stem(member.name));
  const next = same && placeOf(same);
  if (same?.name === `${member.name}$default`) return made("overload", next);
  if (same && same.owner === companion && has(candidate, Acc.STATIC)) return made("jvmStatic", next);
  if (same && refs.some(({ name }) => name.startsWith("$$delegate_"))) return made("delegation", next);
  // The metadata of an anonymous object leaves out members that the source does declare.
  const complete = isWhole(candidate.outline) && declared !== undefined && !declared.name.startsWith(".");
  if (
    same &&
    same.owner !== owner &&
    (complete || has(candidate, Acc.BRIDGE)) &&
    (interfaceOf(same.owner) || same.kind === "InterfaceMethodref")
  )
    return made("inherited", next);
  if (has(candidate, Acc.BRIDGE))
    return made("bridge", next ?? target(candidate, (ref) => ref.owner === owner || ref.owner === superclassOf(file)));
  return complete && same?.owner === owner && made("bridge", next);
};

const field: Rule = (candidate) => {
  const { owner, key, member, item, companion } = candidate;
  const { name } = member;
  if (name === "$$delegatedProperties") return made("delegatedProperties");
  if (name.startsWith("$$delegate_")) return made("delegateObject", { owner });
  if (name.endsWith("$delegate")) return made("delegate", { owner: companion ?? owner, key });
  if (item) return undefined;
  if (/\$(volatile\$)?FU$/.test(name)) return made("atomic");
  if (!has(candidate, Acc.STATIC)) return has(candidate, Acc.SYNTHETIC) && /^(this)?\$/.test(name) && made("captured");
  // Plugins add static fields too: Compose `$stable`, Parcelize `CREATOR`.
  const plugin = has(candidate, Acc.SYNTHETIC) || name.startsWith("$") || name === "CREATOR";
  return companion !== undefined && !plugin && made("companionField", { owner: companion, key });
};

const flagged: Rule = (candidate) => !candidate.item && has(candidate, Acc.SYNTHETIC) && made("synthetic");

/** The first rule that applies wins. */
export const RULES: Readonly<Record<"method" | "field", readonly Rule[]>> = {
  method: [facade, bySuffix, syntheticClass, constructor, valueClass, ofClassKind, declaredMethod, forwarder, flagged],
  field: [facade, ofClassKind, field, syntheticClass, flagged],
};
