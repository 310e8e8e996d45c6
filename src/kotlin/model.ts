import type { AnnotationValue, ClassName, Effect, KotlinAnnotation, KotlinType, TypeParameter } from "./type-model.ts";

/** The elements of `@kotlin.Metadata`. One that the class file leaves out is undefined, or has its default. */
export interface KotlinHeader {
  readonly k: number;
  readonly mv?: readonly number[];
  readonly bv?: readonly number[];
  readonly xi: number;
  readonly xs?: string;
  readonly pn?: string;
  readonly d1: readonly string[];
  readonly d2: readonly string[];
}

export interface KotlinMetadata {
  readonly header: KotlinHeader;
  readonly content: KotlinContent;
  /** Why `content` may be incomplete. Empty when the version is known and everything was read. */
  readonly notes: readonly string[];
}

export type KotlinContent =
  | KotlinClass
  | KotlinFile
  | { readonly kind: "synthetic"; readonly lambda?: KotlinFunction }
  /** `parts` are internal JVM names. */
  | { readonly kind: "facade"; readonly parts: readonly string[] }
  | { readonly kind: "unreadable" };

export type Visibility = "internal" | "private" | "protected" | "public" | "private-to-this" | "local";
export type Modality = "final" | "open" | "abstract" | "sealed";
export type MemberOrigin = "declaration" | "fake-override" | "delegation" | "synthesized";
export type ReturnValueStatus = "unspecified" | "must-use" | "ignorable";
export type ClassKind =
  "class" | "interface" | "enum class" | "enum entry" | "annotation class" | "object" | "companion object";

export interface JvmSignature {
  readonly name: string;
  readonly descriptor: string;
}

export interface VersionRequirement {
  readonly kind: "language" | "compiler" | "api" | "unknown";
  readonly level: "warning" | "error" | "hidden";
  /** Major, minor, patch. Missing when no version is enough. */
  readonly version?: readonly [number, number, number];
  readonly errorCode?: number;
  readonly message?: string;
}

export interface Annotated {
  /** Whether the bytecode has annotations for this. Only newer compilers repeat them in `annotations`. */
  readonly hasAnnotations: boolean;
  readonly annotations: readonly KotlinAnnotation[];
}

export interface Declared extends Annotated {
  readonly visibility: Visibility;
  /** Kotlin keywords other than visibility and modality, in the order of the style guide. */
  readonly modifiers: readonly string[];
  readonly versionRequirements: readonly VersionRequirement[];
  readonly pluginData: readonly { readonly plugin: string; readonly data: Uint8Array }[];
}

export interface ValueParameter extends Annotated {
  readonly name: string;
  /** For a `vararg`, the array. */
  readonly type: KotlinType;
  readonly varargElement?: KotlinType;
  readonly modifiers: readonly string[];
  readonly declaresDefault: boolean;
  /** Recorded for the parameters of annotation classes only. */
  readonly defaultValue?: AnnotationValue;
}

export interface KotlinConstructor extends Declared {
  readonly kind: "constructor";
  readonly secondary: boolean;
  readonly stableParameterNames: boolean;
  readonly returnValue: ReturnValueStatus;
  readonly parameters: readonly ValueParameter[];
  readonly jvmMethod?: JvmSignature;
}

/** What functions and properties share. */
export interface Callable extends Declared {
  readonly name: string;
  readonly modality: Modality;
  readonly origin: MemberOrigin;
  readonly static: boolean;
  readonly returnValue: ReturnValueStatus;
  readonly typeParameters: readonly TypeParameter[];
  /** Context receivers appear as parameters named `_`. */
  readonly contextParameters: readonly ValueParameter[];
  readonly receiver?: KotlinType;
  readonly receiverAnnotations: readonly KotlinAnnotation[];
  readonly type: KotlinType;
}

export interface KotlinFunction extends Callable {
  readonly kind: "function";
  readonly stableParameterNames: boolean;
  readonly parameters: readonly ValueParameter[];
  readonly contract?: readonly Effect[];
  readonly jvmMethod?: JvmSignature;
  /** For a lambda copied out of an inline function, the internal name of the original. */
  readonly copiedFrom?: string;
}

export interface Accessor extends Annotated {
  readonly visibility: Visibility;
  readonly modality: Modality;
  readonly modifiers: readonly string[];
  /** Written out in the source rather than left to the compiler. */
  readonly explicit: boolean;
  readonly contract?: readonly Effect[];
  readonly jvmMethod?: JvmSignature;
}

export interface KotlinProperty extends Callable {
  readonly kind: "property";
  readonly mutable: boolean;
  readonly delegated: boolean;
  readonly hasConstant: boolean;
  readonly getter: Accessor;
  readonly setter?: Accessor;
  readonly setterParameter?: ValueParameter;
  readonly backingFieldAnnotations: readonly KotlinAnnotation[];
  readonly delegateFieldAnnotations: readonly KotlinAnnotation[];
  readonly jvmField?: JvmSignature;
  readonly jvmAnnotationsMethod?: JvmSignature;
  readonly jvmDelegateMethod?: JvmSignature;
  readonly movedFromInterfaceCompanion: boolean;
}

export interface KotlinTypeAlias extends Declared {
  readonly kind: "typealias";
  readonly name: string;
  readonly typeParameters: readonly TypeParameter[];
  readonly underlyingType: KotlinType;
  readonly expandedType: KotlinType;
}

export interface EnumEntry {
  readonly kind: "enum entry";
  readonly name: string;
  readonly annotations: readonly KotlinAnnotation[];
}

export interface Container {
  readonly functions: readonly KotlinFunction[];
  readonly properties: readonly KotlinProperty[];
  readonly typeAliases: readonly KotlinTypeAlias[];
  readonly localDelegatedProperties: readonly KotlinProperty[];
  readonly moduleName: string;
}

/** The top-level declarations of one source file: a file facade, or a part of a multi-file class. */
export interface KotlinFile extends Container {
  readonly kind: "file";
}

export interface KotlinClass extends Declared, Container {
  readonly kind: "class";
  readonly name: ClassName;
  readonly classKind: ClassKind;
  readonly modality: Modality;
  readonly typeParameters: readonly TypeParameter[];
  readonly supertypes: readonly KotlinType[];
  readonly contextReceivers: readonly KotlinType[];
  readonly constructors: readonly KotlinConstructor[];
  readonly companion?: string;
  readonly nestedClasses: readonly string[];
  readonly enumEntries: readonly EnumEntry[];
  /** Whether an enum class has the `entries` property. */
  readonly hasEnumEntries: boolean;
  readonly sealedSubclasses: readonly ClassName[];
  /** What a value class wraps. */
  readonly underlying?: { readonly property: string; readonly type?: KotlinType };
  /** For an object copied out of an inline function, the internal name of the original. */
  readonly copiedFrom?: string;
  readonly bodiesInInterface: boolean;
  /** Whether `DefaultImpls` is kept beside the bodies in the interface. */
  readonly compatibilityMode: boolean;
}
