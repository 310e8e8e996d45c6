import type { ClassFile } from "../../classfile/index.ts";
import type { Position } from "../../links/address.ts";
import type { Rich } from "../rich.ts";
import { declarationText } from "./declaration-text.ts";
import { NO_LINKS } from "./names.ts";
import { outlineOf } from "./outline.ts";

/** The Kotlin declaration that a method or field was compiled from. `text` holds no links, so it can be one. */
export function kotlinDeclarationOf(
  classFile: ClassFile,
  member: { readonly method: string } | { readonly field: string },
): { text: Rich; to: Position } | undefined {
  const item = outlineOf(classFile)?.owners.get("method" in member ? member.method : member.field);
  return item && { text: declarationText(NO_LINKS, item.subject), to: { view: "kotlin", row: item.id } };
}
