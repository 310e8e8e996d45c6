import type { Located } from "./located.ts";

/** JVMS 4.7.16 */
export interface Annotation extends Located {
  readonly typeIndex: number;
  readonly elements: readonly ElementPair[];
}

export interface ElementPair extends Located {
  readonly nameIndex: number;
  readonly value: ElementValue;
}

/** `s` points at a Utf8 entry; `B`, `C`, `S` and `Z` at an Integer. */
export type ConstantTag = "B" | "C" | "D" | "F" | "I" | "J" | "S" | "Z" | "s";

/** JVMS 4.7.16.1. The range includes the tag byte. */
export type ElementValue = Located &
  (
    | { readonly kind: "const"; readonly tag: ConstantTag; readonly valueIndex: number }
    | { readonly kind: "enum"; readonly typeNameIndex: number; readonly constNameIndex: number }
    | { readonly kind: "class"; readonly classInfoIndex: number }
    | { readonly kind: "annotation"; readonly annotation: Annotation }
    | { readonly kind: "array"; readonly values: readonly ElementValue[] }
  );

/** JVMS 4.7.18: the annotations of one parameter. */
export interface ParameterAnnotations extends Located {
  readonly annotations: readonly Annotation[];
}

/** JVMS 4.7.20 */
export interface TypeAnnotation extends Located {
  /** `target_type`; `targetTypeName` names it. */
  readonly targetType: number;
  readonly target: TypeTarget;
  readonly path: readonly TypePathStep[];
  readonly annotation: Annotation;
}

/** JVMS 4.7.20.1. The range leaves out the `target_type` byte. */
export type TypeTarget = Located &
  (
    | { readonly kind: "typeParameter"; readonly typeParameterIndex: number }
    /** 65535 is the superclass; anything else is a position in `interfaces`. */
    | { readonly kind: "supertype"; readonly supertypeIndex: number }
    | { readonly kind: "typeParameterBound"; readonly typeParameterIndex: number; readonly boundIndex: number }
    | { readonly kind: "empty" }
    | { readonly kind: "formalParameter"; readonly formalParameterIndex: number }
    | { readonly kind: "throws"; readonly throwsTypeIndex: number }
    | { readonly kind: "localVariable"; readonly ranges: readonly LocalVariableRange[] }
    | { readonly kind: "catch"; readonly exceptionTableIndex: number }
    | { readonly kind: "offset"; readonly pc: number }
    | { readonly kind: "typeArgument"; readonly pc: number; readonly typeArgumentIndex: number }
  );

export interface LocalVariableRange extends Located {
  readonly startPc: number;
  readonly length: number;
  readonly slot: number;
}

/** JVMS 4.7.20.2 */
export interface TypePathStep extends Located {
  readonly kind: "array" | "nested" | "wildcard" | "typeArgument";
  readonly typeArgumentIndex: number;
}
