import type { ClassFile } from "../classfile/index.ts";
import { readHeader } from "../kotlin/header.ts";
import { resolveMember } from "../views/bytecode/resolve-member.ts";
import type { ClassContext } from "../views/class-context.ts";
import { fieldKey, methodKey } from "../views/format/members.ts";
import type { Target } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import { familyOf, libraryOf, outermost, type Classes } from "./family.ts";
import { cutLines, lineStarts, type Linked } from "./lines.ts";
import type { MarkedText, Mention, RunTask, SourceLine } from "./protocol.ts";
import { codeLink, placeIn, sitesOf, stretchesOf, type Site, type TiedText } from "./sites.ts";

const refKey = (owner: string, name: string, descriptor: string): string => JSON.stringify([owner, name, descriptor]);
const keyOf = ({ owner, method }: Site): string => `${owner}.${method}`;

function declared(member: NonNullable<Mention["member"]>): NonNullable<SourceLine["declares"]> {
  return member.kind === "method" ? { method: methodKey(member) } : { field: fieldKey(member) };
}

/** Where each member that the family uses is declared. */
async function usedMembers(context: ClassContext, family: Classes): Promise<Map<string, Target | undefined>> {
  const targets = new Map<string, Target | undefined>();
  for (const [name, classFile] of family) {
    for (const { index } of classFile.pool.entries()) {
      const ref = classFile.pool.tryMemberRef(index);
      const key = ref && refKey(ref.owner, ref.name, ref.descriptor);
      if (key === undefined || targets.has(key)) continue;
      const to = await resolveMember({ ...context, classFile }, index);
      targets.set(key, !to || "page" in to ? to : placeIn(context, name, to));
    }
  }
  return targets;
}

async function linksOf(context: ClassContext, family: Classes, mentions: readonly Mention[]): Promise<Linked[]> {
  const used = await usedMembers(context, family);
  function targetOf({ owner, member, declaration }: Mention): Target | undefined {
    if (!member && !declaration && owner === context.classFile.name) return undefined;
    if (!member) return placeIn(context, owner, { view: declaration ? "class" : "source" });
    if (!declaration) return used.get(refKey(owner, member.name, member.descriptor));
    return placeIn(context, owner, { view: member.kind === "method" ? "bytecode" : "class", ...declared(member) });
  }
  return mentions.flatMap((mention) => {
    const to = targetOf(mention);
    return to ? [{ start: mention.start, end: mention.end, to }] : [];
  });
}

async function decompile(
  context: ClassContext,
  root: ClassFile,
  run: RunTask,
  withInner: boolean,
): Promise<Decompiled> {
  const { name = "" } = root;
  const family = withInner ? await familyOf(context, root) : new Map([[name, root]]);
  const classes = new Map(Array.from(await libraryOf(context, family), ([key, { bytes }]) => [key, bytes.slice()]));
  // Much of what Kotlin makes is synthetic, such as the methods that fill in default arguments.
  const withSynthetic = !withInner || readHeader(root) !== undefined;
  return { family, marked: await run({ kind: "decompile", name, classes, withInner, withSynthetic }) };
}

interface Decompiled {
  readonly family: Classes;
  readonly marked: MarkedText;
}

/** The outermost class, unless its text leaves this one out, as it does a class that the compiler made up. */
async function textWith(context: ClassContext, run: RunTask): Promise<Decompiled> {
  const { classFile } = context;
  const root = await outermost(context);
  const whole = await decompile(context, root, run, true);
  const shown = whole.marked.mentions.some(({ owner, declaration }) => declaration && owner === classFile.name);
  const enough = shown || (root === classFile && whole.marked.text.trim() !== "");
  return enough ? whole : decompile(context, classFile, run, false);
}

/**
 * Vineflower gives line numbers, not offsets, and a number can have several ranges. If the first of them is not past
 * what the lines above lead to, the number does not say where this line starts. `reached` has that offset by method.
 */
function placeLine(ranked: readonly Site[], reached: Map<string, number>): { first?: Site; doubtful: Set<Site> } {
  const key = ranked[0] ? keyOf(ranked[0]) : "";
  const own = ranked.filter((site) => keyOf(site) === key);
  const above = reached.get(key) ?? -1;
  const starts = new Map<number, number>();
  const ambiguous = new Set<number>();
  for (const { stored, pc } of own) {
    const start = starts.get(stored);
    if (start === undefined) starts.set(stored, pc);
    else if (start < pc && start <= above) ambiguous.add(stored);
  }
  const first = own.find(({ stored }) => !ambiguous.has(stored));
  if (first) reached.set(key, first.pc);
  return { first, doubtful: new Set(own.filter(({ pc }) => pc < (first?.pc ?? Infinity))) };
}

export async function decompiledText(context: ClassContext, run: RunTask): Promise<TiedText> {
  const { name = "", fault } = context.classFile;
  const failure = (cause: string): Error => new Error(`${visible(context.entry?.name ?? name)} ${cause}`);
  if (fault) throw failure("is damaged, so it cannot be decompiled. The Class view shows what could be read.");
  const { family, marked } = await textWith(context, run).catch((error: unknown) => {
    throw new Error(failure("could not be decompiled: Vineflower stopped.").message, { cause: error });
  });
  const { text, colours, mentions, origins } = marked;
  if (text.trim() === "") throw failure("could not be decompiled: Vineflower gave no text for it.");

  const sites = [...family.values()].flatMap(sitesOf);
  const byNumber = new Map<number, Site[]>();
  for (const site of sites) if (!byNumber.get(site.stored)?.push(site)) byNumber.set(site.stored, [site]);
  const starts = lineStarts(text);
  const pending = mentions.filter(({ declaration }) => declaration).toSorted((a, b) => b.start - a.start);
  const members = new Map<string, number>();
  const declaredAt = new Map<string, number>();
  const lineOfSite = new Map<Site, number>();
  const reached = new Map<string, number>();
  let classLine: number | undefined;
  const recency = (site: Site): number => declaredAt.get(keyOf(site)) ?? 0;

  const lines = cutLines(text, colours, await linksOf(context, family, mentions)).map((line): SourceLine => {
    let declares: SourceLine["declares"];
    const end = starts[line.number] ?? Infinity;
    for (let next = pending.at(-1); next && next.start < end; pending.pop(), next = pending.at(-1)) {
      const { owner, member } = next;
      if (member) declaredAt.set(`${owner}.${methodKey(member)}`, line.number);
      if (owner !== name) continue;
      classLine ??= line.number;
      if (!member) continue;
      declares = declared(member);
      members.set("method" in declares ? declares.method : declares.field, line.number);
    }
    // Several methods can have code from one line. The one declared last above is the one on show.
    const here = (origins[line.number - 1] ?? []).flatMap((number) => byNumber.get(number) ?? []);
    const ranked = here.toSorted((a, b) => recency(b) - recency(a) || a.pc - b.pc);
    const { first, doubtful } = placeLine(ranked, reached);
    for (const site of ranked) {
      const earlier = lineOfSite.get(site);
      if (!doubtful.has(site) && (earlier === undefined || earlier < recency(site))) lineOfSite.set(site, line.number);
    }
    return { ...line, declares, code: first && codeLink(context, first) };
  });
  return {
    lines,
    members,
    classLine,
    stretches: stretchesOf(name, sites, (site) => lineOfSite.get(site)),
  };
}
