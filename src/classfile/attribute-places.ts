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

export interface KnownAttribute {
  /** The program's own copy of the name, which a switch compares faster than one from a file. */
  readonly kind: KnownKind;
  readonly places: readonly Place[];
}

const isKnownKind = (name: string): name is KnownKind => Object.hasOwn(PLACES, name);
const KINDS = Object.keys(PLACES).filter(isKnownKind);
/** By the length of the name: each class brings its own copies of the names, and hashing them costs more than comparing. */
const BY_LENGTH: KnownAttribute[][] = [];
for (const kind of KINDS) (BY_LENGTH[kind.length] ??= []).push({ kind, places: PLACES[kind] });

export function knownAttribute(name: string): KnownAttribute | undefined {
  return BY_LENGTH[name.length]?.find(({ kind }) => kind === name);
}

export function usualPlace(name: string): Place | undefined {
  return knownAttribute(name)?.places[0];
}
