import type { Attribute } from "../../classfile/index.ts";
import type { Position } from "../../links/address.ts";
import type { Span } from "../rich.ts";

const FIELD = "field:";
const METHOD = "method:";

/** The row of the Class table that an address selects. */
export function rowIdAt({ field, method, row }: Position): string | undefined {
  if (row !== undefined) return row;
  if (method !== undefined) return METHOD + method;
  return field === undefined ? undefined : FIELD + field;
}

export function positionOfRow(id: string): Position {
  if (id.startsWith(METHOD)) return { view: "class", method: id.slice(METHOD.length) };
  if (id.startsWith(FIELD)) return { view: "class", field: id.slice(FIELD.length) };
  return { view: "class", row: id };
}

/** The row of an attribute of the class: "InnerClasses", with its offset if it is not the first of its kind. */
export function attributeRowId(attributes: readonly Attribute[], attribute: Attribute): string {
  const first = attributes.find(({ kind }) => kind === attribute.kind);
  return first === attribute ? attribute.kind : `${attribute.kind}-${attribute.start}`;
}

/** The row of one entry of such an attribute. */
export function entryRowId(attributeId: string, position: number): string {
  return `${attributeId}.${position}`;
}

/** The row of a member, by its key as in `Position`. */
export function memberRowId(kind: "field" | "method", key: string): string {
  return (kind === "field" ? FIELD : METHOD) + key;
}

export function bootstrapLink(position: number): Span {
  return { text: `bootstrap ${position}`, to: { view: "class", row: entryRowId("BootstrapMethods", position) } };
}
