import { parseMethodDescriptor } from "../../classfile/index.ts";
import type { KotlinMetadata } from "../../kotlin/index.ts";
import type { Position } from "../../links/address.ts";
import type { ClassContext } from "../class-context.ts";
import { typeListText } from "../format/types.ts";
import { plainText, type Span } from "../rich.ts";
import { visible } from "../visible.ts";
import { declares, type JvmMember } from "./jvm-members.ts";

export type MemberLinker = (member: Pick<JvmMember, "kind" | "key">) => Span;

/** `getOwner()` or `LIMIT`, as the method list and the Class tab show them. */
function shortText(context: ClassContext, { kind, key }: Pick<JvmMember, "kind" | "key">): string {
  const at = key.lastIndexOf(kind === "method" ? "(" : ":");
  if (kind === "field") return visible(key.slice(0, at));
  const parameters = parseMethodDescriptor(key.slice(at))?.parameters;
  return parameters ? `${visible(key.slice(0, at))}(${plainText(typeListText(context, parameters))})` : visible(key);
}

/** The classes to which the compiler moves members: a companion's outer class, a part's facade, `DefaultImpls`. */
function otherHomes(name: string, { header, content }: KotlinMetadata): string[] {
  if (content.kind !== "class") return header.xs === undefined ? [] : [header.xs];
  if (content.classKind === "companion object")
    return [name.slice(0, -content.name.length + content.name.lastIndexOf("."))];
  return content.classKind === "interface" || content.classKind === "annotation class" ? [`${name}$DefaultImpls`] : [];
}

/** Gives each member as a link to wherever it really is, and as plain text if it is in no open class. */
export async function memberLinker(context: ClassContext, metadata: KotlinMetadata): Promise<MemberLinker> {
  const { classFile, classPath } = context;
  const homes = await Promise.all(
    otherHomes(classFile.name ?? "", metadata).map(async (name) => ({
      address: classPath.addressOf(name),
      file: await classPath.load(name),
    })),
  );
  return (member) => {
    const [text, title] = [shortText(context, member), visible(member.key)];
    const position: Position =
      member.kind === "method" ? { view: "bytecode", method: member.key } : { view: "class", field: member.key };
    if (declares(classFile, member)) return { text, title, to: position };
    const home = homes.find(({ file }) => file && declares(file, member))?.address;
    if (home) return { text, title: `${title} in ${visible(home.name)}`, to: { ...home, ...position } };
    return { text, tone: "muted", title: `${title}: this class file has no such ${member.kind}.` };
  };
}
