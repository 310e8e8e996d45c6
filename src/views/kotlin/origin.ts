import type { ClassFile, Member } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import type { Rich, Span, Target } from "../rich.ts";
import { visible } from "../visible.ts";
import { declarationText } from "./declaration-text.ts";
import { type Label, labelOf } from "./labels.ts";
import { keyOf, madeOf } from "./made.ts";
import { NO_LINKS } from "./names.ts";
import { type OutlineItem, outlineOf } from "./outline.ts";
import { enclosingPlace, instructionsOf, isContinuation, type Place } from "./references.ts";
import { outerTypeParameters } from "./type-parameters.ts";

/** What Kotlin has to say about a method or field. */
export interface KotlinOrigin {
  readonly label?: Label;
  /** `text` holds no links, so it can be one. `owner` names the class if it is another. */
  readonly declaration?: { readonly text: Rich; readonly to: Target; readonly owner?: string };
  /** The class that keeps the state of a suspend function. */
  readonly continuation?: Span;
}

interface Found {
  readonly file: ClassFile;
  readonly item: OutlineItem;
}

/** More than the parts of any multi-file class; it ends the search in classes that refer to one another. */
const MOST_PLACES = 500;

const memberIndexes = new WeakMap<ClassFile, ReadonlyMap<string, Member>>();

function memberAt(file: ClassFile, key: string): Member | undefined {
  const index = memberIndexes.get(file) ?? new Map([...file.methods, ...file.fields].map((one) => [keyOf(one), one]));
  memberIndexes.set(file, index);
  return index.get(key);
}

function sourcesOf(file: ClassFile, key: string): readonly Place[] {
  const member = memberAt(file, key);
  return (member && madeOf(file, member)?.sources()) ?? [];
}

/** Follows made members, depth first, to the first that is declared. */
async function findDeclaration({ classFile, classPath }: ClassContext, start: Place): Promise<Found | undefined> {
  const pending: Place[] = [start];
  const seen = new Set<string>();
  for (let place = pending.pop(); place && seen.size < MOST_PLACES; place = pending.pop()) {
    const { owner, key } = place;
    if (seen.has(`${owner}.${key}`)) continue;
    seen.add(`${owner}.${key}`);
    const file = owner === classFile.name ? classFile : await classPath.load(owner);
    const outline = file && outlineOf(file);
    if (!file || !outline) continue;
    const item = key === undefined ? outline.items.find(({ label }) => label === "class") : outline.owners.get(key);
    const sources = key === undefined ? [] : sourcesOf(file, key);
    // A lambda's own metadata has no name to show, so the function around it says more.
    if (item && item.label !== "lambda") return { file, item };
    for (const source of sources.slice(0, MOST_PLACES).toReversed()) pending.push(source);
  }
  return undefined;
}

function shortClassName(name: string): string {
  return visible(name.slice(name.lastIndexOf("/") + 1));
}

/** A state machine starts by testing whether it was given its own continuation. */
export async function continuationOf({ classFile, classPath }: ClassContext, key: string): Promise<Span | undefined> {
  if (!key.includes("Lkotlin/coroutines/Continuation;)")) return undefined;
  const body =
    memberAt(
      classFile,
      key.replace("(", () => `$suspendImpl(L${classFile.name};`),
    ) ?? memberAt(classFile, key);
  const test = body && instructionsOf(body).find(({ opcode }) => opcode.mnemonic === "instanceof");
  const name = test?.kind === "pool" ? classFile.pool.tryClassName(test.index) : undefined;
  if (name === undefined) return undefined;
  const [file, address] = [await classPath.load(name), classPath.addressOf(name)];
  if (!file || !address || !isContinuation(file) || enclosingPlace(file)?.owner !== classFile.name) return undefined;
  const method = "invokeSuspend(Ljava/lang/Object;)Ljava/lang/Object;";
  return { text: shortClassName(name), tone: "type", to: { ...address, view: "bytecode", method } };
}

async function declarationLink(context: ClassContext, { file, item }: Found): Promise<KotlinOrigin["declaration"]> {
  const typeParameters = await outerTypeParameters({ ...context, classFile: file });
  const text = declarationText({ ...NO_LINKS, typeParameters }, item.subject);
  const position = { view: "kotlin", row: item.id } as const;
  if (file === context.classFile) return { text, to: position };
  const address = context.classPath.addressOf(file.name ?? "");
  return address && { text, to: { ...address, ...position }, owner: shortClassName(file.name ?? "") };
}

/** The declaration in which a local, anonymous or compiler-made class is written. */
export async function enclosingDeclaration(context: ClassContext): Promise<KotlinOrigin["declaration"]> {
  const place = enclosingPlace(context.classFile);
  const found = place && (await findDeclaration(context, place));
  return found && declarationLink(context, found);
}

export function memberLabel(file: ClassFile, member: Member): Label | undefined {
  const kind = madeOf(file, member)?.kind;
  return kind && labelOf(kind);
}

/** Empty for a class without Kotlin metadata. */
export async function kotlinOrigin(context: ClassContext, member: Member): Promise<KotlinOrigin> {
  if (!outlineOf(context.classFile)) return {};
  const found = await findDeclaration(context, { owner: context.classFile.name ?? "", key: keyOf(member) });
  return {
    label: memberLabel(context.classFile, member),
    declaration: found && (await declarationLink(context, found)),
    continuation: await continuationOf(context, keyOf(member)),
  };
}

/** The members of this class that the compiler made for `item`, beyond those that the metadata names. */
export function madeFor(file: ClassFile, item: OutlineItem): { member: Member; label: Label }[] {
  const owners = outlineOf(file)?.owners;
  const isItem = ({ owner, key }: Place): boolean =>
    owner === file.name && (key === undefined ? item.label === "class" : owners?.get(key) === item);
  return [...file.methods, ...file.fields].flatMap((member) => {
    const made = owners?.has(keyOf(member)) ? undefined : madeOf(file, member);
    return made?.sources().some(isItem) ? { member, label: labelOf(made.kind) } : [];
  });
}
