import type { KotlinMetadata } from "../../kotlin/index.ts";
import type { Position } from "../../links/address.ts";
import type { ClassContext } from "../class-context.ts";
import type { Span } from "../rich.ts";
import { visible } from "../visible.ts";
import { declares, type JvmMember } from "./jvm-members.ts";

export type MemberLinker = (member: JvmMember) => Span;

/** The classes to which the compiler moves members: a companion's outer class, a part's facade, `DefaultImpls`. */
function otherHomes(name: string, { header, content }: KotlinMetadata): string[] {
  if (content.kind !== "class") return header.xs === undefined ? [] : [header.xs];
  if (content.classKind === "companion object")
    return [name.slice(0, -content.name.length + content.name.lastIndexOf("."))];
  return content.classKind === "interface" || content.classKind === "annotation class" ? [`${name}$DefaultImpls`] : [];
}

/** Gives each member as a link to wherever it really is, and as plain text if it is in no open class. */
export async function memberLinker(
  { classFile, classPath }: ClassContext,
  metadata: KotlinMetadata,
): Promise<MemberLinker> {
  const homes = await Promise.all(
    otherHomes(classFile.name ?? "", metadata).map(async (name) => ({
      address: classPath.addressOf(name),
      file: await classPath.load(name),
    })),
  );
  return (member) => {
    const text = visible(member.key);
    const position: Position =
      member.kind === "method" ? { view: "bytecode", method: member.key } : { view: "class", field: member.key };
    if (declares(classFile, member)) return { text, title: text, to: position };
    const home = homes.find(({ file }) => file && declares(file, member))?.address;
    if (home) return { text, title: `${text} in ${visible(home.name)}`, to: { ...home, ...position } };
    return { text, tone: "muted", title: `This class file has no such ${member.kind}.` };
  };
}
