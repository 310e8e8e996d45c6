import type { Located } from "./located.ts";

/** JVMS 4.4. The range includes the tag byte. */
interface Entry<Kind extends string> extends Located {
  readonly kind: Kind;
  readonly index: number;
}

/** JVMS 4.4.7 */
export interface Utf8Constant extends Entry<"Utf8"> {
  readonly value: string;
}

/** JVMS 4.4.4 */
export interface IntegerConstant extends Entry<"Integer"> {
  readonly value: number;
}

/** JVMS 4.4.4 */
export interface FloatConstant extends Entry<"Float"> {
  readonly value: number;
  /** Unsigned. Tells one NaN from another. */
  readonly bits: number;
}

/** JVMS 4.4.5 */
export interface LongConstant extends Entry<"Long"> {
  readonly value: bigint;
}

/** JVMS 4.4.5 */
export interface DoubleConstant extends Entry<"Double"> {
  readonly value: number;
  /** Unsigned. Tells one NaN from another. */
  readonly bits: bigint;
}

/** JVMS 4.4.1, 4.4.11, 4.4.12 */
export interface NamedConstant<Kind extends "Class" | "Module" | "Package"> extends Entry<Kind> {
  readonly nameIndex: number;
}

/** JVMS 4.4.3 */
export interface StringConstant extends Entry<"String"> {
  readonly stringIndex: number;
}

export type MemberRefKind = "Fieldref" | "Methodref" | "InterfaceMethodref";

/** JVMS 4.4.2 */
export interface MemberRefConstant<Kind extends MemberRefKind = MemberRefKind> extends Entry<Kind> {
  readonly classIndex: number;
  readonly nameAndTypeIndex: number;
}

/** JVMS 4.4.6 */
export interface NameAndTypeConstant extends Entry<"NameAndType"> {
  readonly nameIndex: number;
  readonly descriptorIndex: number;
}

/** JVMS 4.4.8 */
export interface MethodHandleConstant extends Entry<"MethodHandle"> {
  /** 1 to 9; `referenceKindName` names it. */
  readonly referenceKind: number;
  readonly referenceIndex: number;
}

/** JVMS 4.4.9 */
export interface MethodTypeConstant extends Entry<"MethodType"> {
  readonly descriptorIndex: number;
}

/** JVMS 4.4.10 */
export interface DynamicConstant<Kind extends "Dynamic" | "InvokeDynamic"> extends Entry<Kind> {
  /** A position in the BootstrapMethods attribute, not in the pool. */
  readonly bootstrapMethodIndex: number;
  readonly nameAndTypeIndex: number;
}

export type Constant =
  | Utf8Constant
  | IntegerConstant
  | FloatConstant
  | LongConstant
  | DoubleConstant
  | NamedConstant<"Class">
  | StringConstant
  | MemberRefConstant<"Fieldref">
  | MemberRefConstant<"Methodref">
  | MemberRefConstant<"InterfaceMethodref">
  | NameAndTypeConstant
  | MethodHandleConstant
  | MethodTypeConstant
  | DynamicConstant<"Dynamic">
  | DynamicConstant<"InvokeDynamic">
  | NamedConstant<"Module">
  | NamedConstant<"Package">;

export type ConstantKind = Constant["kind"];
export type ConstantOf<Kind extends ConstantKind> = Extract<Constant, { readonly kind: Kind }>;

export interface NameAndType {
  readonly name: string;
  readonly descriptor: string;
}

export interface MemberRef extends NameAndType {
  readonly kind: MemberRefKind;
  /** An internal name, or an array descriptor. */
  readonly owner: string;
}

/** The plain look-ups throw `ClassFormatError` on a wrong index or type; the `try` forms give undefined. */
export interface ConstantPool extends Located {
  /** `constant_pool_count` as declared: one more than the highest index. */
  readonly count: number;

  /** Undefined for index 0, the second slot of a long or double, and anything out of range or unread. */
  at(index: number): Constant | undefined;
  /** Every entry that could be read, in order. */
  entries(): Constant[];
  get<Kind extends ConstantKind>(index: number, kind: Kind): ConstantOf<Kind>;
  tryGet<Kind extends ConstantKind>(index: number, kind: Kind): ConstantOf<Kind> | undefined;

  utf8(index: number): string;
  /** An internal name such as `java/lang/String`, or an array descriptor. */
  className(index: number): string;
  string(index: number): string;
  moduleName(index: number): string;
  packageName(index: number): string;
  nameAndType(index: number): NameAndType;
  memberRef(index: number): MemberRef;

  tryUtf8(index: number): string | undefined;
  tryClassName(index: number): string | undefined;
  tryString(index: number): string | undefined;
  tryModuleName(index: number): string | undefined;
  tryPackageName(index: number): string | undefined;
  tryNameAndType(index: number): NameAndType | undefined;
  tryMemberRef(index: number): MemberRef | undefined;

  /** A value of `Tag`, or 0 where there is no entry. Makes no object. */
  tag(index: number): number;
  /** The offset of the entry's tag byte, or 0 where there is no entry. */
  offset(index: number): number;
  /** A view of a Utf8 entry's undecoded bytes. */
  utf8Bytes(index: number): Uint8Array;
}
