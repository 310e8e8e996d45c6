import type { Attribute } from "../../classfile/index.ts";
import type { Span } from "../rich.ts";

/** The row of an attribute of the class: "InnerClasses", with its offset if it is not the first of its kind. */
export function attributeRowId(attributes: readonly Attribute[], attribute: Attribute): string {
  const first = attributes.find(({ kind }) => kind === attribute.kind);
  return first === attribute ? attribute.kind : `${attribute.kind}-${attribute.start}`;
}

/** The row of one entry of such an attribute. */
export function entryRowId(attributeId: string, position: number): string {
  return `${attributeId}.${position}`;
}

export function bootstrapLink(position: number): Span {
  return { text: `bootstrap ${position}`, to: { view: "class", row: entryRowId("BootstrapMethods", position) } };
}
