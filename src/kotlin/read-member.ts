import { NAME } from "./declaration-fields.ts";
import {
  hasBit,
  KEYWORDS,
  type Keywords,
  keywordsOf,
  modalityOf,
  originOf,
  PUBLIC_FINAL,
  returnValueOf,
  visibilityOf,
} from "./flags.ts";
import { implicitDescriptor, implicitMethodDescriptor } from "./jvm-names.ts";
import type {
  Accessor,
  Callable,
  KotlinConstructor,
  KotlinFunction,
  KotlinProperty,
  KotlinTypeAlias,
  ValueParameter,
} from "./model.ts";
import { readAnnotations } from "./read-annotation.ts";
import { readContract } from "./read-contract.ts";
import { readDeclared, readParameter, readSignature } from "./read-declared.ts";
import { optionalType, readTypeParameters, requiredType, typeList } from "./read-type.ts";
import { nameIn, optionalString, type Scope } from "./scope.ts";
import type { KotlinType } from "./type-model.ts";
import type { Message } from "./wire.ts";

const CONSTRUCTOR = {
  flags: 1,
  parameter: 2,
  annotation: 3,
  pluginData: 32,
  signature: 100,
  bits: { secondary: 4, unstableNames: 5, returnValue: 6 },
} as const;
const FUNCTION = {
  name: NAME.function,
  type: [3, 7],
  typeParameter: 4,
  receiver: [5, 8],
  parameter: 6,
  flags: 9,
  contextReceiver: [10, 11],
  annotation: 12,
  contextParameter: 13,
  contract: 32,
  pluginData: 33,
  receiverAnnotation: 34,
  signature: 100,
  copiedFrom: 101,
  bits: { unstableNames: 15, returnValue: 16, static: 18 },
} as const;
const PROPERTY = {
  name: NAME.property,
  type: [3, 9],
  typeParameter: 4,
  receiver: [5, 10],
  setterParameter: 6,
  flags: 11,
  contextReceiver: [12, 13],
  annotation: 14,
  contextParameter: 17,
  pluginData: 32,
  receiverAnnotation: 33,
  backingFieldAnnotation: 34,
  delegateFieldAnnotation: 35,
  signatures: 100,
  jvmFlags: 101,
  bits: { mutable: 8, hasSetter: 10, hasConstant: 13, delegated: 15, returnValue: 17, static: 19 },
} as const;
const SIGNATURES = { field: 1, annotationsMethod: 2, delegateMethod: 5 } as const;
const GETTER = { flags: 7, annotation: 15, contract: 40, signature: 3 } as const;
const SETTER = { flags: 8, annotation: 16, contract: 41, signature: 4 } as const;
const TYPE_ALIAS = {
  flags: 1,
  name: NAME.typeAlias,
  typeParameter: 3,
  underlying: [4, 5],
  expanded: [6, 7],
  annotation: 8,
  pluginData: 32,
} as const;

const PUBLIC_FINAL_WITH_GETTER = 518;
/** An accessor without flags of its own takes these from its property: annotations, visibility, modality. */
const INHERITED_BY_ACCESSORS = 0b111111;
const EXPLICIT_ACCESSOR_BIT = 6;

export function readConstructor(scope: Scope, message: Message): KotlinConstructor {
  const flags = message.int(CONSTRUCTOR.flags) ?? PUBLIC_FINAL;
  const parameters = message.children(CONSTRUCTOR.parameter).map((parameter) => readParameter(scope, parameter));
  return {
    kind: "constructor",
    ...readDeclared(scope, message, CONSTRUCTOR, flags),
    secondary: hasBit(flags, CONSTRUCTOR.bits.secondary),
    stableParameterNames: !hasBit(flags, CONSTRUCTOR.bits.unstableNames),
    returnValue: returnValueOf(flags, CONSTRUCTOR.bits.returnValue),
    parameters,
    jvmMethod: readSignature(scope, message.child(CONSTRUCTOR.signature), {
      name: "<init>",
      descriptor: implicitMethodDescriptor(parameters.map(({ type }) => type)),
    }),
  };
}

function unnamedParameter(type: KotlinType): ValueParameter {
  return { name: "_", type, modifiers: [], declaresDefault: false, hasAnnotations: false, annotations: [] };
}

function readCallable(
  outer: Scope,
  message: Message,
  fields: typeof FUNCTION | typeof PROPERTY,
  flags: number,
  keywords: Keywords,
): { scope: Scope; callable: Callable } {
  const { scope, typeParameters } = readTypeParameters(outer, message, fields.typeParameter);
  const named = message.children(fields.contextParameter).map((parameter) => readParameter(scope, parameter));
  const callable = {
    name: nameIn(scope, message, fields.name),
    ...readDeclared(scope, message, fields, flags, keywords),
    modality: modalityOf(flags),
    origin: originOf(flags),
    static: hasBit(flags, fields.bits.static),
    returnValue: returnValueOf(flags, fields.bits.returnValue),
    typeParameters,
    contextParameters:
      named.length > 0 ? named : typeList(scope, message, fields.contextReceiver).map(unnamedParameter),
    receiver: optionalType(scope, message, fields.receiver),
    receiverAnnotations: readAnnotations(scope, message, fields.receiverAnnotation),
    type: requiredType(scope, message, fields.type),
  };
  return { scope, callable };
}

export function readFunction(outer: Scope, message: Message): KotlinFunction {
  const flags = message.int(FUNCTION.flags) ?? PUBLIC_FINAL;
  const { scope, callable } = readCallable(outer, message, FUNCTION, flags, KEYWORDS.function);
  const parameters = message.children(FUNCTION.parameter).map((parameter) => readParameter(scope, parameter));
  const jvmParameters = [callable.receiver ?? [], parameters.map(({ type }) => type)].flat();
  return {
    kind: "function",
    ...callable,
    stableParameterNames: !hasBit(flags, FUNCTION.bits.unstableNames),
    parameters,
    contract: readContract(scope, message, FUNCTION.contract),
    jvmMethod: readSignature(scope, message.child(FUNCTION.signature), {
      name: callable.name,
      descriptor: implicitMethodDescriptor(jvmParameters, callable.type),
    }),
    copiedFrom: optionalString(scope, message, FUNCTION.copiedFrom),
  };
}

function readAccessor(
  scope: Scope,
  property: Message,
  fields: typeof GETTER | typeof SETTER,
  propertyFlags: number,
): Accessor {
  const flags = property.int(fields.flags) ?? propertyFlags & INHERITED_BY_ACCESSORS;
  return {
    visibility: visibilityOf(flags),
    modality: modalityOf(flags),
    modifiers: keywordsOf(flags, KEYWORDS.accessor),
    explicit: hasBit(flags, EXPLICIT_ACCESSOR_BIT),
    hasAnnotations: hasBit(flags, 0),
    annotations: readAnnotations(scope, property, fields.annotation),
    contract: readContract(scope, property, fields.contract),
    jvmMethod: readSignature(scope, property.child(PROPERTY.signatures)?.child(fields.signature)),
  };
}

export function readProperty(outer: Scope, message: Message): KotlinProperty {
  const flags = message.int(PROPERTY.flags) ?? PUBLIC_FINAL_WITH_GETTER;
  const { scope, callable } = readCallable(outer, message, PROPERTY, flags, KEYWORDS.property);
  const setterParameter = message.child(PROPERTY.setterParameter);
  const signatures = message.child(PROPERTY.signatures);
  const field = signatures?.child(SIGNATURES.field);
  return {
    kind: "property",
    ...callable,
    mutable: hasBit(flags, PROPERTY.bits.mutable),
    delegated: hasBit(flags, PROPERTY.bits.delegated),
    hasConstant: hasBit(flags, PROPERTY.bits.hasConstant),
    getter: readAccessor(scope, message, GETTER, flags),
    setter: hasBit(flags, PROPERTY.bits.hasSetter) ? readAccessor(scope, message, SETTER, flags) : undefined,
    setterParameter: setterParameter && readParameter(scope, setterParameter),
    backingFieldAnnotations: readAnnotations(scope, message, PROPERTY.backingFieldAnnotation),
    delegateFieldAnnotations: readAnnotations(scope, message, PROPERTY.delegateFieldAnnotation),
    jvmField:
      field && readSignature(scope, field, { name: callable.name, descriptor: implicitDescriptor(callable.type) }),
    jvmAnnotationsMethod: readSignature(scope, signatures?.child(SIGNATURES.annotationsMethod)),
    jvmDelegateMethod: readSignature(scope, signatures?.child(SIGNATURES.delegateMethod)),
    movedFromInterfaceCompanion: hasBit(message.int(PROPERTY.jvmFlags) ?? 0, 0),
  };
}

export function readTypeAlias(outer: Scope, message: Message): KotlinTypeAlias {
  const { scope, typeParameters } = readTypeParameters(outer, message, TYPE_ALIAS.typeParameter);
  return {
    kind: "typealias",
    name: nameIn(scope, message, TYPE_ALIAS.name),
    ...readDeclared(scope, message, TYPE_ALIAS, message.int(TYPE_ALIAS.flags) ?? PUBLIC_FINAL),
    typeParameters,
    underlyingType: requiredType(scope, message, TYPE_ALIAS.underlying),
    expandedType: requiredType(scope, message, TYPE_ALIAS.expanded),
  };
}
