import type { Position, UsagesAddress } from "../links/address.ts";
import type { ClassContext } from "./class-context.ts";
import { fieldKey, methodKey } from "./format/members.ts";
import type { DetailsLine } from "./rich.ts";

function lineTo(to: UsagesAddress): DetailsLine[] {
  return [{ value: [{ text: "Find usages", to }] }];
}

/** For a class by either spelling of its name, or for one of its members. */
export function usagesLines(owner: string | undefined, { method, field }: Position = {}): DetailsLine[] {
  return owner === undefined ? [] : lineTo({ page: "usages", class: owner.replaceAll("/", "."), method, field });
}

/** For what a constant names. Nothing for a number, a descriptor or an array of primitives. */
export function constantUsagesLines({ classFile: { pool } }: ClassContext, index: number): DetailsLine[] {
  const entry = pool.at(index);
  const string = pool.tryString(index);
  if (string !== undefined) return lineTo({ page: "usages", string });
  const member = pool.tryMemberRef(entry?.kind === "MethodHandle" ? entry.referenceIndex : index);
  if (member) {
    const isMethod = member.descriptor.startsWith("(");
    return usagesLines(member.owner, isMethod ? { method: methodKey(member) } : { field: fieldKey(member) });
  }
  const name = pool.tryClassName(index);
  return usagesLines(name?.startsWith("[") ? /^\[+L(.+);$/.exec(name)?.[1] : name);
}
