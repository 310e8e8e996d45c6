import type { MemberRef } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { constantText } from "../format/constants.ts";
import { memberName } from "../format/members.ts";
import { muted } from "../format/spans.ts";
import { classText, descriptorText, qualified } from "../format/types.ts";
import { plainText, type Rich, type Span } from "../rich.ts";
import { resolveMember } from "./resolve-member.ts";
import { shownReference } from "../format/names.ts";

/** The class of a member. It is no link, so that the row's first link, which Enter follows, is the member. */
export function ownerText(context: ClassContext, { owner }: MemberRef): Span {
  const name = classText(context, owner);
  return { text: plainText(name), tone: "type", title: plainText(qualified(name)) };
}

/** The name of the member at `index`, linked to its declaration when that is open. */
export async function memberLink(context: ClassContext, index: number, name: string): Promise<Span> {
  const title = plainText(qualified(constantText(context, index)));
  return { ...memberName(shownReference(context, index) ?? name, await resolveMember(context, index)), title };
}

/** A constant as an operand. A member of the class on show goes without the class's name, as in source code. */
export async function poolOperand(context: ClassContext, index: number): Promise<Rich> {
  const { pool, name } = context.classFile;
  const handle = pool.tryGet(index, "MethodHandle");
  const ref = pool.tryMemberRef(handle?.referenceIndex ?? index);
  if (!ref) return constantText(context, index);
  const type = plainText(descriptorText(context, ref.descriptor));
  return [
    ...(handle ? [...constantText(context, index).slice(0, 1), " "] : []),
    ...(ref.owner === name && ref.name !== "<init>" ? [] : [ownerText(context, ref), "."]),
    await memberLink(context, index, ref.name),
    muted(ref.kind === "Fieldref" ? `: ${type}` : type),
  ];
}
