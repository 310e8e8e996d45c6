import type { IndexedClass } from "../index/indexed-class.ts";
import { IS_METHOD, Role, roleOf, targetOf, targetsMember } from "../index/rows.ts";
import { Ref } from "../index/symbols.ts";
import type { UsagesAddress } from "../links/address.ts";
import { abbreviate, stringText } from "../views/format/constants.ts";
import type { Rich } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { classesIn } from "./mentions.ts";
import { shownClassName, descriptorOf, withNames, type Named } from "./originals.ts";
import { classesInOrder, memberPlace, shownMemberText, simpleName, sitePlace } from "./places.ts";
import type { Usage, Usages } from "./protocol.ts";
import { recipeText } from "./recipes.ts";
import { classSubject, memberSubject, stringSubject, type Subject } from "./subjects.ts";

const CELL_LENGTH = 300;

const KINDS: ReadonlyMap<number, string> = new Map([
  [Role.callVirtual, "call"],
  [Role.callInterface, "interface call"],
  [Role.callSpecial, "direct call"],
  [Role.callStatic, "static call"],
  [Role.read, "read"],
  [Role.write, "write"],
  [Role.readStatic, "static read"],
  [Role.writeStatic, "static write"],
  [Role.handle, "method handle"],
  [Role.extends, "extends"],
  [Role.implements, "implements"],
  [Role.new, "new"],
  [Role.cast, "cast"],
  [Role.instanceOf, "instanceof"],
  [Role.newArray, "new array"],
  [Role.classLiteral, "class literal"],
  [Role.catch, "catch"],
  [Role.throws, "throws"],
  [Role.descriptor, "dynamic call type"],
  [Role.signature, "generic signature"],
  [Role.annotation, "annotation"],
  [Role.annotationValue, "annotation value"],
  [Role.string, "constant"],
  [Role.recipe, "concatenation"],
]);

function subjectOf(indexed: Indexed, address: UsagesAddress, limit: number): Subject {
  if ("string" in address) return stringSubject(indexed, address.string);
  const owner = address.class.replaceAll(".", "/");
  const key = address.method ?? address.field;
  if (key === undefined) return classSubject(indexed, owner, limit);
  // A name may itself hold a bracket or a colon.
  const at = key.lastIndexOf(address.method === undefined ? ":" : "(");
  if (at < 0) throw new Error(`“${visible(key)}” has no descriptor. Write a method as size()I and a field as count:I.`);
  return memberSubject(indexed, owner, key.slice(0, at), key.slice(address.method === undefined ? at + 1 : at), limit);
}

function typeText(named: Named, text: string): Rich {
  return [
    {
      text: [...new Set(classesIn(text))].map((name) => simpleName(shownClassName(named, name))).join(", "),
      tone: "type",
    },
  ];
}

function targetText(named: Named, role: number, target: number): Rich {
  const { symbols } = named.index;
  if (targetsMember(role)) {
    const [owner = "", name = "", descriptor = ""] = Object.values(Ref).map((part) =>
      symbols.text(symbols.refPart(target, part)),
    );
    return [
      { text: simpleName(shownClassName(named, owner)), tone: "type" },
      ".",
      ...shownMemberText(named, owner, name, descriptor),
    ];
  }
  const text = symbols.text(target).slice(0, 10 * CELL_LENGTH);
  if (role >= Role.string) return stringText(role === Role.recipe ? recipeText(text) : text);
  if (role === Role.annotation)
    return [{ text: `@${simpleName(descriptorOf(named, text).slice(1, -1))}`, tone: "annotation" }];
  return role <= Role.throws && !text.startsWith("[")
    ? [{ text: simpleName(shownClassName(named, text)), tone: "type" }]
    : typeText(named, text);
}

function siteUsage(indexed: Indexed, user: IndexedClass, site: number, startsClass: boolean): Usage {
  const packed = user.rows.sites[site] ?? 0;
  const target = abbreviate(targetText(indexed, roleOf(packed), targetOf(packed)), CELL_LENGTH);
  return { ...sitePlace(indexed, user, site), kind: KINDS.get(roleOf(packed)) ?? "", target, startsClass };
}

function declarationUsage(indexed: Indexed, user: IndexedClass, member: number, startsClass: boolean): Usage {
  const place = memberPlace(indexed, user, member);
  const kind = user.member(member, "flags") & IS_METHOD ? "parameter or result" : "field type";
  const target = abbreviate(
    typeText(indexed, indexed.index.symbols.text(user.member(member, "descriptor"))),
    CELL_LENGTH,
  );
  return { ...place, to: { ...place.to, view: "class" }, kind, target, startsClass };
}

/** Counts every use, and gives the first `limit`, class by class and in each the declarations first. */
export function findUsages(open: Indexed, address: UsagesAddress, limit: number): Usages {
  const indexed = withNames(open);
  const { isUsedAt, isInDescriptor, about, whyUnused } = subjectOf(indexed, address, limit);
  const rows: Usage[] = [];
  let total = 0;
  let classes = 0;
  for (const user of classesInOrder(indexed.index)) {
    const before = total;
    for (let member = user.firstMember, end = user.endMember; member < end; member++) {
      if (!isInDescriptor?.(user.member(member, "descriptor"))) continue;
      if (total < limit) rows.push(declarationUsage(indexed, user, member, total === before));
      total++;
    }
    const { sites } = user.rows;
    for (let site = user.firstSite, end = user.endSite; site < end; site++) {
      const packed = sites[site] ?? 0;
      if (!isUsedAt(roleOf(packed), targetOf(packed), user)) continue;
      if (total < limit) rows.push(siteUsage(indexed, user, site, total === before));
      total++;
    }
    if (total > before) classes++;
  }
  return { rows, total, classes, about, whyUnused, complete: indexed.isComplete() };
}
