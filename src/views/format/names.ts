/** The names to show: the original ones while a mapping is switched on. Keys and addresses never use these. */
import type { NameAndType } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";

export function shownClass({ names }: ClassContext, internalName: string): string {
  return names?.mapping.className(internalName) ?? internalName;
}

/** A member of `owner`, which is the class on show unless it is given. */
export function shownMember(
  { names, classFile }: ClassContext,
  member: NameAndType & { readonly owner?: string },
): string {
  return names?.member(member.owner ?? classFile.name ?? "", member.name, member.descriptor) ?? member.name;
}

/** The member that the reference or method handle at `index` names. */
export function shownReference(context: ClassContext, index: number): string | undefined {
  if (!context.names) return undefined;
  const { pool } = context.classFile;
  const member = pool.tryMemberRef(pool.tryGet(index, "MethodHandle")?.referenceIndex ?? index);
  return member && shownMember(context, member);
}
