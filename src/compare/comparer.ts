import { isAccessible, type Lookup } from "../analysis/compare/ancestry.ts";
import { CLASS_REMOVED, classEffects, memberEffects } from "../analysis/compare/compatibility.ts";
import { classAspects, memberChanges, type MemberChange } from "../analysis/compare/members.ts";
import { resolversFor, type Pair } from "../analysis/compare/resolver.ts";
import { Acc, type ClassFile } from "../classfile/index.ts";
import type { Source } from "../workspace/source.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { internalsOf } from "./internal.ts";
import type { Level } from "./protocol.ts";
import { lookupFor } from "./reading.ts";
import { classesById, type Side } from "./sides.ts";

export interface Impact {
  readonly level: Level;
  readonly reason: string;
}

export interface ClassChange {
  readonly aspects: readonly string[];
  readonly effects: readonly Impact[];
  readonly members: readonly (MemberChange & { readonly effects: readonly Impact[] })[];
}

const INTERNAL: Impact = {
  level: "internal",
  reason: "Internal in Kotlin, so only its own module or Java code can use it",
};

const isHarmful = ({ level }: Impact): boolean => level !== "safe";

function asInternal(effects: readonly Impact[]): readonly Impact[] {
  return effects.some(isHarmful) ? [INTERNAL, ...effects.map(({ reason }) => ({ ...INTERNAL, reason }))] : effects;
}

/** For each class that is not public, a public one that inherits from it, as a Kotlin facade does from its parts. */
function heirsIn({ index }: Indexed, source: Source): Map<string, string> {
  const heirs = new Map<string, string>();
  for (const heir of index.classes) {
    if (heir.source !== source.origin.id || !(heir.flags & Acc.PUBLIC)) continue;
    const names = new Set(heir.supertypes());
    for (const name of names) {
      const hidden = index.named(name).find((one) => one.source === heir.source && !(one.flags & Acc.PUBLIC));
      if (!hidden || heirs.has(source.className(hidden.entry))) continue;
      heirs.set(source.className(hidden.entry), source.className(heir.entry));
      for (const above of hidden.supertypes()) names.add(above);
    }
  }
  return heirs;
}

/** Pairs the classes of two sides, and judges a pair. */
export class Comparer {
  readonly sides: Pair<Side>;
  /** The position on each side, by the class's id. */
  readonly pairs = new Map<string, Partial<Pair<number>>>();
  private readonly lookups: Pair<Lookup>;
  private readonly heirs: ReadonlyMap<string, string>;

  constructor(indexed: Indexed, sides: Pair<Side>) {
    const { old, new: next } = (this.sides = sides);
    this.lookups = {
      old: lookupFor(indexed, old.source, next.source),
      new: lookupFor(indexed, next.source, old.source),
    };
    this.heirs = heirsIn(indexed, old.source);
    const [before, after] = [classesById(old), classesById(next)];
    const singles = old.only !== undefined && next.only !== undefined;
    if (!singles) for (const [id, index] of before) this.pairs.set(id, { old: index });
    for (const [id, index] of after) this.pairs.set(id, { old: singles ? old.only : before.get(id), new: index });
    // One class against an archive is about that class, not about all that the archive has besides.
    const single = old.only !== undefined ? before : next.only !== undefined ? after : undefined;
    if (single && !singles) for (const id of this.pairs.keys()) if (!single.has(id)) this.pairs.delete(id);
  }

  async judge(pair: Partial<Pair<ClassFile>>): Promise<ClassChange> {
    const change = await this.judgeAsJvm(pair);
    const { aspects, effects, members } = change;
    // Decoding the metadata costs more than the comparison, so it waits for a verdict that it could soften.
    if (!pair.old || ![change, ...members].some((one) => one.effects.some(isHarmful))) return change;
    const { whole, has } = await internalsOf(pair.old, this.lookups.old);
    return {
      aspects,
      effects: whole ? asInternal(effects) : effects,
      members: members.map((one) =>
        whole || (one.old && has(one.old)) ? { ...one, effects: asInternal(one.effects) } : one,
      ),
    };
  }

  private async judgeAsJvm({ old, new: next }: Partial<Pair<ClassFile>>): Promise<ClassChange> {
    if (!old || !next) {
      const effects = old && (await isAccessible(old, this.lookups.old)) ? [CLASS_REMOVED] : [];
      return { aspects: [], effects, members: [] };
    }
    const types = { old, new: next };
    const resolvers = resolversFor(old, next);
    const [aspects, changes] = [classAspects(resolvers), memberChanges(resolvers)];
    const isApi = await isAccessible(old, this.lookups.old);
    const through = isApi ? types : changes.length > 0 ? await this.heirOf(old) : undefined;
    const members = [];
    for (const change of changes) {
      const reached = through && (isApi || change.old?.name !== "<init>");
      members.push({ ...change, effects: reached ? await memberEffects(change, through, this.lookups.new) : [] });
    }
    return { aspects, effects: isApi ? await classEffects(types, this.lookups, aspects) : [], members };
  }

  private async heirOf({ name = "" }: ClassFile): Promise<Pair<ClassFile> | undefined> {
    const heir = this.heirs.get(name);
    if (heir === undefined) return undefined;
    const [old, next] = [await this.lookups.old(heir), await this.lookups.new(heir)];
    return old && next && (await isAccessible(old, this.lookups.old)) ? { old, new: next } : undefined;
  }
}
