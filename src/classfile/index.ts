// The opcode prose is left out so that scan workers do not load it: import `describeOpcode` from opcode-prose.ts.
export type * from "./model/annotations.ts";
export type * from "./model/attributes.ts";
export type * from "./model/class-file.ts";
export type * from "./model/code-tables.ts";
export type * from "./model/constants.ts";
export type * from "./model/frames.ts";
export type * from "./model/instructions.ts";
export type * from "./model/located.ts";
export type * from "./model/module.ts";
export type * from "./model/types.ts";
export type * from "./model/uses.ts";
export { ClassFormatError, type Fault } from "./fault.ts";
/** parseClass(bytes): ClassFile */
export { parseClass } from "./parse-class.ts";
/** readVersion(bytes): ClassVersion | undefined; summariseClass(bytes): ClassSummary */
export { readVersion, summariseClass } from "./summary.ts";
/** findAttribute(owner.attributes, "Code"): CodeAttribute | undefined; findAttributes gives all of a kind */
export { findAttribute, findAttributes } from "./attributes.ts";
/** Tag.Utf8 === 1; referenceKindName(6) === "REF_invokeStatic"; constantReferences(constant): { index, role }[] */
export { Tag, constantReferences, referenceKindName } from "./tags.ts";
/** targetTypeName(0x13) === "FIELD" */
export { targetTypeName } from "./annotations.ts";
/** decodeInstructions(code: CodeAttribute): DecodedCode */
export { decodeInstructions } from "./instructions.ts";
/** OPCODES: readonly Opcode[], indexed by code */
export { OPCODES } from "./opcodes.ts";
/** Acc.STATIC === 8; accessFlags(mask, context): { mask, name: "ACC_STATIC", keyword: "static" | undefined }[] */
export { Acc, accessFlags, type AccessFlag, type FlagContext } from "./access-flags.ts";
/** (text): FieldType | undefined, MethodDescriptor | undefined; javaTypeName(type) === "java.lang.String[]"; slotSize(type) */
export { javaTypeName, parseFieldDescriptor, parseMethodDescriptor, slotSize } from "./descriptors.ts";
/** (text): ClassSignature, TypeSignature, MethodSignature, or undefined */
export { parseClassSignature, parseFieldSignature, parseMethodSignature } from "./signatures.ts";
/** (value: number): string, as Java prints it */
export { doubleToString, floatToString } from "./numbers.ts";
/** decodeModifiedUtf8(bytes, start, end): string */
export { decodeModifiedUtf8 } from "./modified-utf8.ts";
/** poolUses(file): Map<index, PoolUse[]> */
export { poolUses } from "./pool-uses.ts";
