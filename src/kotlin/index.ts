import type { ClassFile } from "../classfile/index.ts";
import { type ClassJson, classJson } from "./declarations-json.ts";
import { decodeMetadata } from "./decode.ts";
import { readHeader } from "./header.ts";
import type { KotlinMetadata } from "./model.ts";

export type * from "./model.ts";
export type * from "./type-model.ts";
export type { ClassJson, DeclarationJson } from "./declarations-json.ts";
export { type KotlinModule, type ModulePackage, type PackagePart, readKotlinModule } from "./module.ts";
export { METADATA_KIND } from "./declaration-fields.ts";
export { hasBit, VISIBILITIES } from "./flags.ts";
export { internalNameOf, runtimeNameOf } from "./jvm-names.ts";

/** Undefined for a class without `@kotlin.Metadata`. */
export function readKotlinMetadata(classFile: ClassFile): KotlinMetadata | undefined {
  const header = readHeader(classFile);
  return header && decodeMetadata(header);
}

/** A class in "Kotlin declarations (JSON)", less `source` and `entry`. Undefined without `@kotlin.Metadata`. */
export function declarationsJson(classFile: ClassFile): ClassJson | undefined {
  const metadata = readKotlinMetadata(classFile);
  return metadata && classJson(metadata);
}
