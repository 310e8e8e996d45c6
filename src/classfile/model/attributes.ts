import type { Fault } from "../fault.ts";
import type { Annotation, ElementValue, ParameterAnnotations, TypeAnnotation } from "./annotations.ts";
import type { CodeTableAttribute } from "./code-tables.ts";
import type { AttributeHeader, Located } from "./located.ts";
import type { AnyModuleAttribute } from "./module.ts";

/** JVMS 4.7.2 */
export interface ConstantValueAttribute extends AttributeHeader {
  readonly kind: "ConstantValue";
  readonly valueIndex: number;
}

/** JVMS 4.7.3 */
export interface CodeAttribute extends AttributeHeader {
  readonly kind: "Code";
  readonly maxStack: number;
  readonly maxLocals: number;
  /** The file offset of pc 0. */
  readonly codeStart: number;
  readonly code: Uint8Array;
  readonly exceptionTable: readonly ExceptionHandler[];
  readonly attributes: readonly Attribute[];
}

export interface ExceptionHandler extends Located {
  readonly startPc: number;
  readonly endPc: number;
  readonly handlerPc: number;
  /** 0 catches everything. */
  readonly catchTypeIndex: number;
}

/** JVMS 4.7.5 */
export interface ExceptionsAttribute extends AttributeHeader {
  readonly kind: "Exceptions";
  readonly exceptions: readonly number[];
}

/** JVMS 4.7.6 */
export interface InnerClassesAttribute extends AttributeHeader {
  readonly kind: "InnerClasses";
  readonly classes: readonly InnerClass[];
}

export interface InnerClass extends Located {
  readonly innerClassIndex: number;
  /** 0 unless the class is a member. */
  readonly outerClassIndex: number;
  /** 0 for an anonymous class. */
  readonly innerNameIndex: number;
  readonly accessFlags: number;
}

/** JVMS 4.7.7 */
export interface EnclosingMethodAttribute extends AttributeHeader {
  readonly kind: "EnclosingMethod";
  readonly classIndex: number;
  /** A NameAndType, or 0 in an initialiser. */
  readonly methodIndex: number;
}

/** JVMS 4.7.8 */
export interface SyntheticAttribute extends AttributeHeader {
  readonly kind: "Synthetic";
}

/** JVMS 4.7.9 */
export interface SignatureAttribute extends AttributeHeader {
  readonly kind: "Signature";
  readonly signatureIndex: number;
}

/** JVMS 4.7.10 */
export interface SourceFileAttribute extends AttributeHeader {
  readonly kind: "SourceFile";
  readonly sourceFileIndex: number;
}

/** JVMS 4.7.11 */
export interface SourceDebugExtensionAttribute extends AttributeHeader {
  readonly kind: "SourceDebugExtension";
  readonly text: string;
}

/** JVMS 4.7.15 */
export interface DeprecatedAttribute extends AttributeHeader {
  readonly kind: "Deprecated";
}

/** JVMS 4.7.16, 4.7.17 */
export interface AnnotationsAttribute extends AttributeHeader {
  readonly kind: "RuntimeVisibleAnnotations" | "RuntimeInvisibleAnnotations";
  readonly annotations: readonly Annotation[];
}

/** JVMS 4.7.18, 4.7.19 */
export interface ParameterAnnotationsAttribute extends AttributeHeader {
  readonly kind: "RuntimeVisibleParameterAnnotations" | "RuntimeInvisibleParameterAnnotations";
  readonly parameters: readonly ParameterAnnotations[];
}

/** JVMS 4.7.20, 4.7.21 */
export interface TypeAnnotationsAttribute extends AttributeHeader {
  readonly kind: "RuntimeVisibleTypeAnnotations" | "RuntimeInvisibleTypeAnnotations";
  readonly annotations: readonly TypeAnnotation[];
}

/** JVMS 4.7.22 */
export interface AnnotationDefaultAttribute extends AttributeHeader {
  readonly kind: "AnnotationDefault";
  readonly value: ElementValue;
}

/** JVMS 4.7.23 */
export interface BootstrapMethodsAttribute extends AttributeHeader {
  readonly kind: "BootstrapMethods";
  readonly methods: readonly BootstrapMethod[];
}

export interface BootstrapMethod extends Located {
  readonly methodHandleIndex: number;
  readonly arguments: readonly number[];
}

/** JVMS 4.7.24 */
export interface MethodParametersAttribute extends AttributeHeader {
  readonly kind: "MethodParameters";
  readonly parameters: readonly MethodParameter[];
}

export interface MethodParameter extends Located {
  /** 0 for a parameter without a name. */
  readonly nameIndex: number;
  readonly accessFlags: number;
}

/** JVMS 4.7.28 */
export interface NestHostAttribute extends AttributeHeader {
  readonly kind: "NestHost";
  readonly hostClassIndex: number;
}

/** JVMS 4.7.29 */
export interface NestMembersAttribute extends AttributeHeader {
  readonly kind: "NestMembers";
  readonly classes: readonly number[];
}

/** JVMS 4.7.30 */
export interface RecordAttribute extends AttributeHeader {
  readonly kind: "Record";
  readonly components: readonly RecordComponent[];
}

export interface RecordComponent extends Located {
  readonly nameIndex: number;
  readonly descriptorIndex: number;
  readonly attributes: readonly Attribute[];
}

/** JVMS 4.7.31 */
export interface PermittedSubclassesAttribute extends AttributeHeader {
  readonly kind: "PermittedSubclasses";
  readonly classes: readonly number[];
}

/** The JDK's own, from `javac -Xjcov`. */
export interface SourceIDAttribute extends AttributeHeader {
  readonly kind: "SourceID";
  readonly sourceIdIndex: number;
}

/** The JDK's own, from `javac -Xjcov`. */
export interface CompilationIDAttribute extends AttributeHeader {
  readonly kind: "CompilationID";
  readonly compilationIdIndex: number;
}

/** An attribute that we do not know, or a standard name in a place where it has no meaning. */
export interface UnknownAttribute extends AttributeHeader {
  readonly kind: "Unknown";
  readonly bytes: Uint8Array;
}

/** An attribute whose body could not be read. `name` is `#N` if the name itself could not. */
export interface BrokenAttribute extends AttributeHeader {
  readonly kind: "Broken";
  readonly bytes: Uint8Array;
  readonly fault: Fault;
}

export type Attribute =
  | ConstantValueAttribute
  | CodeAttribute
  | ExceptionsAttribute
  | InnerClassesAttribute
  | EnclosingMethodAttribute
  | SyntheticAttribute
  | SignatureAttribute
  | SourceFileAttribute
  | SourceDebugExtensionAttribute
  | DeprecatedAttribute
  | AnnotationsAttribute
  | ParameterAnnotationsAttribute
  | TypeAnnotationsAttribute
  | AnnotationDefaultAttribute
  | BootstrapMethodsAttribute
  | MethodParametersAttribute
  | NestHostAttribute
  | NestMembersAttribute
  | RecordAttribute
  | PermittedSubclassesAttribute
  | SourceIDAttribute
  | CompilationIDAttribute
  | UnknownAttribute
  | BrokenAttribute
  | CodeTableAttribute
  | AnyModuleAttribute;

export type AttributeKind = Attribute["kind"];
export type AttributeOf<Kind extends AttributeKind> = Attribute & { readonly kind: Kind };
