import type { AttributeKind } from "./model/attributes.ts";

/** The structures that have attributes. */
export type Place = "class" | "field" | "method" | "code" | "recordComponent";
export type KnownKind = Exclude<AttributeKind, "Unknown" | "Broken">;

const DECLARATIONS = ["class", "field", "method", "recordComponent"] as const;

/** JVMS table 4.7-C, then the JDK's own. Neither Code nor Record can hold itself, which bounds their nesting. */
const PLACES: Record<KnownKind, readonly Place[]> = {
  ConstantValue: ["field"],
  Code: ["method"],
  StackMapTable: ["code"],
  Exceptions: ["method"],
  InnerClasses: ["class"],
  EnclosingMethod: ["class"],
  Synthetic: ["class", "field", "method"],
  Deprecated: ["class", "field", "method"],
  Signature: DECLARATIONS,
  SourceFile: ["class"],
  SourceDebugExtension: ["class"],
  LineNumberTable: ["code"],
  LocalVariableTable: ["code"],
  LocalVariableTypeTable: ["code"],
  RuntimeVisibleAnnotations: DECLARATIONS,
  RuntimeInvisibleAnnotations: DECLARATIONS,
  RuntimeVisibleParameterAnnotations: ["method"],
  RuntimeInvisibleParameterAnnotations: ["method"],
  RuntimeVisibleTypeAnnotations: [...DECLARATIONS, "code"],
  RuntimeInvisibleTypeAnnotations: [...DECLARATIONS, "code"],
  AnnotationDefault: ["method"],
  BootstrapMethods: ["class"],
  MethodParameters: ["method"],
  Module: ["class"],
  ModulePackages: ["class"],
  ModuleMainClass: ["class"],
  NestHost: ["class"],
  NestMembers: ["class"],
  PermittedSubclasses: ["class"],
  Record: ["class"],
  ModuleHashes: ["class"],
  ModuleTarget: ["class"],
  ModuleResolution: ["class"],
  CharacterRangeTable: ["code"],
  SourceID: ["class"],
  CompilationID: ["class"],
};

const PLACES_BY_NAME = new Map(Object.entries(PLACES));

export function hasMeaningIn(name: string, place: Place): name is KnownKind {
  return PLACES_BY_NAME.get(name)?.includes(place) ?? false;
}

export function usualPlace(name: string): Place | undefined {
  return PLACES_BY_NAME.get(name)?.[0];
}
