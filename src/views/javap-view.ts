import { sha256 } from "../archive/sha256.ts";
import { Acc, type Member } from "../classfile/index.ts";
import { javapText, type JavapOptions } from "../javap/index.ts";
import type { Position } from "../links/address.ts";
import type { ClassContext } from "./class-context.ts";
import { fieldKey, methodKey } from "./format/members.ts";

export interface JavapView {
  /** Exactly as javap prints it, so not yet made visible. */
  readonly text: string;
  /** The members in the text, in its order. */
  readonly members: readonly Pick<Position, "field" | "method">[];
}

function isShown({ accessFlags }: Member, visibility: JavapOptions["visibility"]): boolean {
  switch (visibility) {
    case "public":
      return (accessFlags & Acc.PUBLIC) !== 0;
    case "protected":
      return (accessFlags & (Acc.PUBLIC | Acc.PROTECTED)) !== 0;
    case "package":
      return (accessFlags & Acc.PRIVATE) === 0;
    case "private":
      return true;
  }
}

export async function javapView({ classFile, entry }: ClassContext, options: JavapOptions): Promise<JavapView> {
  const shown = (member: Member): boolean => isShown(member, options.visibility);
  const lastModified = entry?.lastModified === undefined ? undefined : new Date(entry.lastModified);
  const file = {
    path: entry?.name ?? `${classFile.name}.class`,
    lastModified,
    sha256: await sha256(classFile.bytes.slice()),
  };
  return {
    text: javapText(classFile, options, file),
    members: [
      ...classFile.fields.filter(shown).map((field) => ({ field: fieldKey(field) })),
      ...classFile.methods.filter(shown).map((method) => ({ method: methodKey(method) })),
    ],
  };
}
