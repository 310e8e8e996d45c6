/** The questions of the Compare page: about two sources, one class of them, and one method of that. */
import { align } from "../analysis/compare/align.ts";
import { codesOf, memberChanges, type MemberChange } from "../analysis/compare/members.ts";
import { resolversFor, type Pair } from "../analysis/compare/resolver.ts";
import { stepsFor } from "../analysis/compare/steps.ts";
import type { CompareChoice } from "../links/address.ts";
import { fieldKey, methodKey } from "../views/format/members.ts";
import { entryId } from "../workspace/source.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { classRows, gravestFirst, statusOf, verdictOf } from "./class-rows.ts";
import { Comparer } from "./comparer.ts";
import type { Comparison, FileChanges, MemberRow, MethodDiff } from "./protocol.ts";
import { choicesIn, sidesFor } from "./sides.ts";
import { classDeclaration, memberDeclaration, memberLabel, stepText, type Shown } from "./texts.ts";

interface Session {
  readonly key: string;
  readonly comparer: Comparer;
  changes?: Promise<FileChanges>;
}

/** The page asks again with each row that is selected, so the latest comparison is kept. */
const sessions = new WeakMap<Indexed, Session>();

function sessionFor(indexed: Indexed, choice: CompareChoice): Session | undefined {
  const sides = sidesFor(indexed.catalog, choice);
  if (!sides) {
    sessions.delete(indexed);
    return undefined;
  }
  const key = [sides.old, sides.new]
    .map(({ source, only }) => `${source.origin.id}:${only}:${indexed.index.version}`)
    .join();
  if (sessions.get(indexed)?.key !== key) sessions.set(indexed, { key, comparer: new Comparer(indexed, sides) });
  return sessions.get(indexed);
}

/** Null until the scan is complete. */
export async function compareFiles(indexed: Indexed, choice: CompareChoice): Promise<Comparison | null> {
  if (!indexed.isComplete()) return null;
  const choices = choicesIn(indexed.catalog).map(({ origin }) => origin.label);
  const missing = [...new Set([choice.old, choice.new])].flatMap((label) =>
    label === undefined || choices.includes(label) ? [] : label,
  );
  const session = sessionFor(indexed, choice);
  if (session) session.changes ??= classRows(session.comparer, () => sessions.get(indexed) === session);
  return { choice, choices, missing, changes: await session?.changes };
}

async function open(
  indexed: Indexed,
  choice: CompareChoice,
  id: string,
): Promise<Partial<Pair<Shown>> & { comparer: Comparer }> {
  const comparer = sessionFor(indexed, choice)?.comparer;
  const pair = comparer?.pairs.get(id);
  if (!comparer || !pair) throw new Error("Neither side has that class.");
  const load = async (side: "old" | "new"): Promise<Shown | undefined> => {
    const index = pair[side];
    if (index === undefined) return undefined;
    const entry = { source: comparer.sides[side].source, index };
    return { ...(await indexed.loadClass(entryId(entry))), to: indexed.catalog.classAddress(entry) };
  };
  return { comparer, old: await load("old"), new: await load("new") };
}

function idOf({ kind, old, new: next }: MemberChange): string {
  const member = old ?? next;
  return member ? (kind === "field" ? fieldKey : methodKey)(member) : "";
}

/** Of a class that is on one side only, all the members. */
function wholeClass(old: Shown | undefined, next: Shown | undefined): MemberChange[] {
  const { fields = [], methods = [] } = (old ?? next)?.classFile ?? {};
  return [...fields, ...methods].map((member, at) => ({
    kind: at < fields.length ? "field" : "method",
    aspects: [],
    ...(old ? { old: member } : { new: member }),
  }));
}

export async function compareClass(indexed: Indexed, choice: CompareChoice, id: string): Promise<MemberRow[]> {
  const { comparer, old, new: next } = await open(indexed, choice, id);
  const { aspects, effects, members } = await comparer.judge({ old: old?.classFile, new: next?.classFile });
  const changes = old && next ? members : wholeClass(old, next).map((change) => Object.assign(change, { effects: [] }));
  const rows = changes.map((change): MemberRow => {
    const { kind } = change;
    const declarations = {
      old: old && change.old && memberDeclaration(old, kind, change.old),
      new: next && change.new && memberDeclaration(next, kind, change.new),
    };
    const { level, reason } = verdictOf(change.effects);
    const name = memberLabel(next ?? old, change.new ?? change.old);
    return {
      id: idOf(change),
      kind,
      status: statusOf(change),
      name,
      declarations,
      what: change.aspects.join(", "),
      level,
      reason,
    };
  });
  const status = statusOf({ old, new: next });
  if (status !== "changed" || aspects.length > 0) {
    const declarations = { old: old && classDeclaration(old), new: next && classDeclaration(next) };
    const name = ["(the class itself)"];
    const row = {
      id: "class",
      kind: "class",
      status,
      name,
      declarations,
      what: aspects.join(", "),
      ...verdictOf(effects),
    } as const;
    if (status === "changed" && effects.length === 0) rows.push(row);
    else rows.unshift(row);
  }
  return rows.toSorted(gravestFirst);
}

export async function compareMethod(
  indexed: Indexed,
  choice: CompareChoice,
  id: string,
  method: string,
): Promise<MethodDiff> {
  const { old, new: next } = await open(indexed, choice, id);
  const [a, b] = [old ?? next, next ?? old];
  const resolvers = a && b && resolversFor(a.classFile, b.classFile);
  const change =
    resolvers && (old && next ? memberChanges(resolvers) : wholeClass(old, next)).find((one) => idOf(one) === method);
  if (!resolvers || !change) return { lines: [], rough: false };
  const { lines, rough } = align(stepsFor(resolvers, codesOf(change)));
  return {
    rough,
    lines: lines.map((line, at) => ({
      at,
      same: line.same,
      old: old && change.old && line.old && stepText(old, change.old, line.old),
      new: next && change.new && line.new && stepText(next, change.new, line.new),
    })),
  };
}
