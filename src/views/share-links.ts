import { LIMITS } from "../archive/limits.ts";
import type { ClassFile, Member } from "../classfile/index.ts";
import type { ClassAddress, Position } from "../links/address.ts";
import { formatFragment, MAX_LINK_LENGTH } from "../links/fragment.ts";
import { positionIn } from "../links/position.ts";
import { packCode, type LinkedClass } from "../sharing/code.ts";
import { excerptOf } from "../sharing/excerpt.ts";
import type { ClassContext } from "./class-context.ts";
import { fieldKey, methodKey } from "./format/members.ts";
import { kotlinDeclarationOf } from "./kotlin/declaration-of.ts";
import { outlineOf } from "./kotlin/outline.ts";
import { plainText } from "./rich.ts";

export interface CodeLink {
  readonly url: string;
  /** The whole class; the selected member; or, with none selected, little more than the class's header. */
  readonly carries: "class" | "member" | "header";
}

/** Hardly a class that is larger deflates to a link's length, and trying takes time. */
const WORTH_TRYING_BYTES = 2 ** 20;

/** The member that a position is about. A Kotlin declaration stands for its first JVM member. */
function memberPosition(classFile: ClassFile, position: Position): Position {
  if (position.method !== undefined || position.field !== undefined) return position;
  const member = outlineOf(classFile)?.items.find(({ id }) => id === position.row)?.members[0];
  if (!member) return position;
  return member.kind === "method" ? { view: "bytecode", method: member.key } : { view: "class", field: member.key };
}

function membersAt({ fields, methods }: ClassFile, { field, method }: Position): Member[] {
  return [...fields.filter((one) => fieldKey(one) === field), ...methods.filter((one) => methodKey(one) === method)];
}

function declarationAt(classFile: ClassFile, { field, method }: Position): string | undefined {
  const declaration = kotlinDeclarationOf(classFile, method === undefined ? { field: field ?? "" } : { method });
  return declaration && plainText(declaration.text);
}

/** The link that carries the class, or as much of it as fits. `address` names its file; `base` is the page's URL. */
export function linkWithCode({ classFile, excerpt }: ClassContext, address: ClassAddress, base: string): CodeLink {
  const urlOf = (position: Position, linked: LinkedClass): string => {
    // An excerpt's bytes and lines lie elsewhere than the file's.
    const moved = linked.excerpt && !excerpt ? { byte: undefined, line: undefined } : {};
    const place = { page: "class", name: address.name, ...positionIn(position), ...moved } as const;
    return base + formatFragment({ ...place, code: packCode({ ...linked, origin: address }) });
  };
  const whole = (): CodeLink => ({
    url: urlOf(address, { bytes: classFile.bytes, excerpt }),
    carries: excerpt ? "member" : "class",
  });

  const first = excerpt || classFile.bytes.length <= WORTH_TRYING_BYTES ? whole() : undefined;
  if (first && (excerpt || first.url.length <= MAX_LINK_LENGTH)) return first;

  const position = memberPosition(classFile, address);
  const members = membersAt(classFile, position);
  const bytes = excerptOf(classFile, { members, constant: position.index });
  if ((bytes ?? classFile.bytes).length >= LIMITS.linkBytes) throw new Error("This class is too large for any link.");
  if (!bytes) return first ?? whole();
  const url = urlOf(position, { bytes, excerpt: { kotlin: declarationAt(classFile, position) } });
  return { url, carries: members.length > 0 ? "member" : "header" };
}
