export type PrimitiveName = "byte" | "char" | "double" | "float" | "int" | "long" | "short" | "boolean" | "void";

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
}

/** JVMS 4.3.2. Class names are internal: `java/util/Map$Entry`. */
export type FieldType =
  | PrimitiveType
  | { readonly kind: "class"; readonly name: string }
  | { readonly kind: "array"; readonly element: FieldType };

/** JVMS 4.3.3 */
export interface MethodDescriptor {
  readonly parameters: readonly FieldType[];
  readonly returns: FieldType;
}

/** JVMS 4.7.9.1 */
export type TypeSignature =
  | PrimitiveType
  | ClassTypeSignature
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "array"; readonly element: TypeSignature };

export interface ClassTypeSignature {
  readonly kind: "class";
  /** An internal name; the simple name alone if there is an `outer`. */
  readonly name: string;
  readonly typeArguments: readonly TypeArgument[];
  /** What stands before the dot in `Lp/Outer<TT;>.Inner;`. */
  readonly outer: ClassTypeSignature | undefined;
}

export type TypeArgument =
  { readonly kind: "any" } | { readonly kind: "exact" | "extends" | "super"; readonly type: TypeSignature };

export interface TypeParameter {
  readonly name: string;
  readonly classBound: TypeSignature | undefined;
  readonly interfaceBounds: readonly TypeSignature[];
}

export interface ClassSignature {
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass: ClassTypeSignature;
  readonly interfaces: readonly ClassTypeSignature[];
}

export interface MethodSignature {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly TypeSignature[];
  readonly returns: TypeSignature;
  readonly throws: readonly TypeSignature[];
}
