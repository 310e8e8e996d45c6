/** One class of "Kotlin declarations (JSON)". docs/exports.md gives the format. */
import { METADATA_KIND } from "./declaration-fields.ts";
import {
  accessorJson,
  annotationJson,
  declaredFacts,
  effectJson,
  type Facts,
  methodJson,
  type ParameterJson,
  parameterJson,
  present,
  typeFacts,
  typeParameterJson,
  visibilityJson,
} from "./facts-json.ts";
import type {
  Callable,
  Container,
  Declared,
  JvmSignature,
  KotlinClass,
  KotlinConstructor,
  KotlinContent,
  KotlinFunction,
  KotlinMetadata,
  KotlinProperty,
  KotlinTypeAlias,
  Modality,
  ValueParameter,
} from "./model.ts";
import { dottedName, typeName } from "./type-name.ts";

export interface DeclarationJson extends Facts {
  readonly kind: "function" | "property" | "constructor" | "typealias";
  readonly name: string;
  readonly jvmMethod: string | null;
  readonly visibility: string;
  readonly modifiers: readonly string[];
  readonly parameters: readonly ParameterJson[];
  readonly type: string;
}

export interface ClassJson extends Facts {
  readonly declarations: readonly DeclarationJson[];
}

interface Member extends Declared {
  readonly kind: DeclarationJson["kind"];
  readonly name: string;
  readonly modality?: Modality;
  readonly jvmMethod?: JvmSignature;
  readonly parameters?: readonly ValueParameter[];
}

function modifiersOf({ modality = "final", modifiers }: Pick<Member, "modality" | "modifiers">): readonly string[] {
  return modality === "final" ? modifiers : [modality, ...modifiers];
}

function declarationJson(member: Member, type: string, facts: Facts): DeclarationJson {
  return {
    kind: member.kind,
    name: member.name,
    jvmMethod: methodJson(member.jvmMethod) ?? null,
    visibility: visibilityJson(member.visibility),
    modifiers: modifiersOf(member),
    parameters: member.parameters?.map(parameterJson) ?? [],
    type,
    ...present({ ...facts, ...declaredFacts(member) }),
  };
}

function returnValueFacts({ returnValue }: Callable | KotlinConstructor): Facts {
  return { returnValue: returnValue === "unspecified" ? undefined : returnValue };
}

function callableFacts(callable: Callable): Facts {
  return {
    ...typeFacts(callable.type),
    typeParameters: callable.typeParameters.map(typeParameterJson),
    contextParameters: callable.contextParameters.map(parameterJson),
    receiver: callable.receiver && typeName(callable.receiver),
    receiverAnnotations: callable.receiverAnnotations.map(annotationJson),
    origin: callable.origin === "declaration" ? undefined : callable.origin,
    static: callable.static,
    ...returnValueFacts(callable),
  };
}

function constructorJson(owner: KotlinClass, member: KotlinConstructor): DeclarationJson {
  return declarationJson({ ...member, name: "<init>" }, dottedName(owner.name), {
    secondary: member.secondary,
    unstableParameterNames: !member.stableParameterNames,
    ...returnValueFacts(member),
  });
}

function functionJson(member: KotlinFunction): DeclarationJson {
  return declarationJson(member, typeName(member.type), {
    ...callableFacts(member),
    unstableParameterNames: !member.stableParameterNames,
    contract: member.contract?.map(effectJson),
    copiedFrom: member.copiedFrom,
  });
}

function propertyJson(member: KotlinProperty): DeclarationJson {
  const { getter, setter, setterParameter, jvmField } = member;
  return declarationJson({ ...member, jvmMethod: getter.jvmMethod }, typeName(member.type), {
    ...callableFacts(member),
    mutable: member.mutable,
    delegated: member.delegated,
    hasConstant: member.hasConstant,
    getter: accessorJson(getter),
    setter: setter && accessorJson(setter),
    setterParameter: setterParameter && parameterJson(setterParameter),
    jvmField: jvmField && `${jvmField.name}:${jvmField.descriptor}`,
    jvmAnnotationsMethod: methodJson(member.jvmAnnotationsMethod),
    jvmDelegateMethod: methodJson(member.jvmDelegateMethod),
    backingFieldAnnotations: member.backingFieldAnnotations.map(annotationJson),
    delegateFieldAnnotations: member.delegateFieldAnnotations.map(annotationJson),
    movedFromInterfaceCompanion: member.movedFromInterfaceCompanion,
  });
}

function typeAliasJson(member: KotlinTypeAlias): DeclarationJson {
  return declarationJson(member, typeName(member.expandedType), {
    typeParameters: member.typeParameters.map(typeParameterJson),
    underlyingType: typeName(member.underlyingType),
  });
}

function declarationsOf(content: KotlinContent): DeclarationJson[] {
  if (content.kind !== "class" && content.kind !== "file") return [];
  return [
    ...(content.kind === "class" ? content.constructors.map((member) => constructorJson(content, member)) : []),
    ...content.functions.map(functionJson),
    ...content.properties.map(propertyJson),
    ...content.typeAliases.map(typeAliasJson),
  ];
}

function containerFacts({ moduleName, localDelegatedProperties }: Container): Facts {
  return { moduleName, localDelegatedProperties: localDelegatedProperties.map(propertyJson) };
}

function classFacts(content: KotlinClass): Facts {
  const { underlying } = content;
  return {
    name: dottedName(content.name),
    classKind: content.classKind,
    visibility: visibilityJson(content.visibility),
    modifiers: modifiersOf(content),
    typeParameters: content.typeParameters.map(typeParameterJson),
    supertypes: content.supertypes.map(typeName),
    contextReceivers: content.contextReceivers.map(typeName),
    companion: content.companion,
    nestedClasses: content.nestedClasses,
    enumEntries: content.enumEntries.map(({ name, annotations }) =>
      present({ name, annotations: annotations.map(annotationJson) }),
    ),
    hasEnumEntries: content.hasEnumEntries,
    sealedSubclasses: content.sealedSubclasses.map(dottedName),
    underlying: underlying && present({ ...underlying, type: underlying.type && typeName(underlying.type) }),
    copiedFrom: content.copiedFrom,
    bodiesInInterface: content.bodiesInInterface,
    compatibilityMode: content.compatibilityMode,
    ...declaredFacts(content),
    ...containerFacts(content),
  };
}

function contentFacts(content: KotlinContent): Facts {
  switch (content.kind) {
    case "class":
      return classFacts(content);
    case "file":
      return containerFacts(content);
    case "synthetic":
      return { lambda: content.lambda && functionJson(content.lambda) };
    case "facade":
      return { parts: content.parts };
    case "unreadable":
      return {};
  }
}

export function classJson({ header, content, notes }: KotlinMetadata): ClassJson {
  return {
    kind: Object.entries(METADATA_KIND).find(([, k]) => k === header.k)?.[0] ?? "unknown",
    metadataVersion: header.mv?.join(".") ?? null,
    flags: header.xi,
    ...present({
      package: header.pn,
      facade: header.k === METADATA_KIND.part ? header.xs : undefined,
      ...contentFacts(content),
      notes,
    }),
    declarations: declarationsOf(content),
  };
}
