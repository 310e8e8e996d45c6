/** What a query names that open classes use and none declares, such as `System.exit`. A search lists only declarations. */
import type { ClassIndex } from "../index/class-index.ts";
import { NONE } from "../index/byte-table.ts";
import { Ref } from "../index/symbols.ts";
import { plainText, type Span } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import { Hierarchy } from "./hierarchy.ts";
import { memberText, memberUsages, simpleName } from "./places.ts";
import type { Query } from "./protocol.ts";
import { classNameTest, type Qualified } from "./qualified.ts";

const MOST = 12;
const LONGEST_NAME = 300;
const CLASS_NAME = /^(?:[\w$]+[./])*[A-Z][\w$]*$/;

/** Links to their usages. */
export function undeclaredMembers(index: ClassIndex, { owner, member }: Qualified, matchCase: boolean): Span[] {
  const { symbols } = index;
  const name = symbols.idOf(member);
  if (name === NONE) return [];
  const isOwner = classNameTest(symbols, owner, matchCase);
  const hierarchy = new Hierarchy(index);
  const links: Span[] = [];
  for (let ref = 0; ref < symbols.refs.size && links.length < MOST; ref++) {
    if (symbols.refPart(ref, Ref.name) !== name) continue;
    const [holder, descriptor] = [symbols.refPart(ref, Ref.owner), symbols.refPart(ref, Ref.descriptor)];
    if (!isOwner(holder) || hierarchy.resolve(holder, name, descriptor).declared) continue;
    const [className, type] = [symbols.text(holder).replaceAll("/", "."), symbols.text(descriptor)];
    links.push({
      text: `${simpleName(className)}.${plainText(memberText(member, type))}`,
      title: visible(className),
      to: memberUsages(className, member, type),
    });
  }
  return links;
}

/** Links to the usages of the classes of that name whose members are used. */
export function undeclaredClasses(index: ClassIndex, { text, matchCase, regex }: Query): Span[] {
  if (regex || text.length > LONGEST_NAME || !CLASS_NAME.test(text)) return [];
  const { symbols } = index;
  const isNamed = classNameTest(symbols, text, matchCase);
  const found = new Set<number>();
  for (let ref = 0; ref < symbols.refs.size && found.size < MOST; ref++) {
    const owner = symbols.refPart(ref, Ref.owner);
    if (isNamed(owner) && index.named(owner).length === 0) found.add(owner);
  }
  return [...found].map((id) => {
    const name = symbols.text(id).replaceAll("/", ".");
    return { text: visible(name), to: { page: "usages", class: name } };
  });
}
