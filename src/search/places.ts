/** From positions in the index to links and text. */
import { javaTypeName, parseFieldDescriptor, parseMethodDescriptor, type FieldType } from "../classfile/index.ts";
import type { ClassIndex } from "../index/class-index.ts";
import type { IndexedClass } from "../index/indexed-class.ts";
import { IS_METHOD, NO_PC, Role, roleOf } from "../index/rows.ts";
import type { Position, UsagesAddress } from "../links/address.ts";
import { fieldKey, methodKey } from "../views/format/members.ts";
import { muted } from "../views/format/spans.ts";
import type { Rich } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import { shownClassName, descriptorOf, type Named } from "./originals.ts";
import type { Place } from "./protocol.ts";

/** As the Kotlin view names its rows. */
export const KOTLIN_ROWS: ReadonlyMap<number, string> = new Map([
  [Role.kotlinFunction, "function"],
  [Role.kotlinProperty, "property"],
  [Role.kotlinTypeAlias, "typealias"],
  [Role.kotlinEnumEntry, "enum-entry"],
]);

const inOrder = new WeakMap<readonly IndexedClass[], readonly IndexedClass[]>();

/** By source and entry, so that results do not depend on which scan worker finished first. */
export function byPosition(a: IndexedClass, b: IndexedClass): number {
  return a.source - b.source || a.entry - b.entry;
}

export function classesInOrder({ classes }: ClassIndex): readonly IndexedClass[] {
  let sorted = inOrder.get(classes);
  if (sorted?.length !== classes.length) {
    inOrder.set(classes, (sorted = classes.toSorted(byPosition)));
  }
  return sorted;
}

export function simpleName(name: string): string {
  return visible(name.slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf(".")) + 1));
}

const typeName = (type: FieldType): string => simpleName(javaTypeName(type));

/** `find(String, int): List` or `items: List`. */
export function memberText(name: string, descriptor: string): Rich {
  const method = parseMethodDescriptor(descriptor);
  const type = method?.returns ?? parseFieldDescriptor(descriptor);
  const parameters = method ? `(${method.parameters.map(typeName).join(", ")})` : "";
  return [
    { text: visible(name), tone: "member" },
    muted(`${parameters}: ${type ? typeName(type) : visible(descriptor)}`),
  ];
}

export function shownMemberText(named: Named, owner: string, name: string, descriptor: string): Rich {
  return memberText(named.names?.member(owner, name, descriptor) ?? name, descriptorOf(named, descriptor));
}

/** The class is given by its binary name, with dots. */
export function memberUsages(owner: string, name: string, descriptor: string): UsagesAddress {
  const member = { name, descriptor };
  const position = descriptor.startsWith("(") ? { method: methodKey(member) } : { field: fieldKey(member) };
  return { page: "usages", class: owner, ...position };
}

export function classPlace(named: Named, owner: IndexedClass): Place {
  const { catalog } = named;
  const source = catalog.source(owner.source);
  if (!source) throw new Error("That file has been closed.");
  const to = catalog.classAddress({ source, index: owner.entry });
  const version = /META-INF\/versions\/[^/]+/.exec(source.name(owner.entry));
  const file = visible(
    version ? `${source.origin.label} (${version[0].replace(/\D+/, "Java ")})` : source.origin.label,
  );
  const name = shownClassName(named, source.className(owner.entry)).replaceAll("/", ".");
  return { id: `${owner.source}:${owner.entry}`, to, className: visible(name), member: [], file };
}

export function memberPlace(indexed: Named, owner: IndexedClass, member: number): Place {
  const { symbols } = indexed.index;
  const name = symbols.text(owner.member(member, "name"));
  const descriptor = symbols.text(owner.member(member, "descriptor"));
  const position: Position =
    owner.member(member, "flags") & IS_METHOD
      ? { view: "bytecode", method: methodKey({ name, descriptor }) }
      : { view: "class", field: fieldKey({ name, descriptor }) };
  const place = classPlace(indexed, owner);
  return {
    ...place,
    id: `${place.id}m${member}`,
    to: { ...place.to, ...position },
    member: shownMemberText(indexed, symbols.text(owner.name), name, descriptor),
  };
}

export function sitePlace(indexed: Named, owner: IndexedClass, site: number): Place {
  const member = owner.memberOf(site);
  const holder = member === undefined ? classPlace(indexed, owner) : memberPlace(indexed, owner, member);
  const place = { ...holder, id: `${holder.id}s${site}` };
  const pc = owner.rows.pcs[site] ?? NO_PC;
  const row = KOTLIN_ROWS.get(roleOf(owner.rows.sites[site] ?? 0));
  if (row) return { ...place, to: { ...place.to, view: "kotlin", row: `${row}.${pc}` } };
  if (pc === NO_PC) return { ...place, to: { ...place.to, view: "class" } };
  return { ...place, to: { ...place.to, pc } };
}
