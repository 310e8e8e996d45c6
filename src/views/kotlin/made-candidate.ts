import type { ClassFile, Member, MemberRef } from "../../classfile/index.ts";
import type { KotlinClass } from "../../kotlin/index.ts";
import type { LabelKind } from "./labels.ts";
import type { Outline, OutlineItem } from "./outline.ts";
import { type Place, placeOf, referencesOf } from "./references.ts";

/** What the compiler made a member for. */
export interface Made {
  readonly kind: LabelKind;
  /** Where to look for its declaration, best first. A function, since a list of labels has no use for the search. */
  readonly sources: () => readonly Place[];
}

export interface Candidate {
  readonly file: ClassFile;
  readonly owner: string;
  readonly member: Member;
  readonly key: string;
  readonly outline: Outline;
  readonly declared: KotlinClass | undefined;
  /** The declaration in this class's own metadata. */
  readonly item: OutlineItem | undefined;
  readonly companion: string | undefined;
}

export type Rule = (candidate: Candidate) => Made | false | undefined;

export function made(kind: LabelKind, ...sources: (Place | undefined)[]): Made {
  return { kind, sources: () => sources.filter((source) => source !== undefined) };
}

export function has({ member }: Candidate, flags: number): boolean {
  return (member.accessFlags & flags) === flags;
}

/** The last member that the method refers to and that passes `test`. */
export function target({ file, member }: Candidate, test: (ref: MemberRef) => boolean): Place | undefined {
  const ref = referencesOf(file, member).findLast(test);
  return ref && placeOf(ref);
}

/** A name without what mangling and `$default` add. */
export function stem(name: string): string {
  return name.replace(/(?!^)[-$].*/s, "");
}

export function namesake(candidate: Candidate): Place | undefined {
  return target(candidate, ({ name }) => stem(name) === stem(candidate.member.name));
}
