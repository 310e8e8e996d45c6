/** The parts of the declarations export that lie below a declaration. docs/exports.md gives the format. */
import type { Accessor, Annotated, Declared, JvmSignature, ValueParameter, Visibility } from "./model.ts";
import type {
  AnnotationValue,
  Effect,
  EffectExpression,
  KotlinAnnotation,
  KotlinType,
  TypeParameter,
} from "./type-model.ts";
import { dottedName, typeName } from "./type-name.ts";

type Json = string | number | boolean | null | readonly Json[] | Facts;

export interface Facts {
  readonly [key: string]: Json | undefined;
}

export interface ParameterJson extends Facts {
  readonly name: string;
  readonly type: string;
}

const says = (value: Json | undefined): boolean =>
  Array.isArray(value) ? value.length > 0 : value !== undefined && value !== false;

/** Leaves out what is missing, false or an empty list, which is most of what there is to say. */
export function present(facts: Facts): Facts {
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => says(value)));
}

export function methodJson(method: JvmSignature | undefined): string | undefined {
  return method && method.name + method.descriptor;
}

/** Private-to-this is the compiler's refinement of `private`, and no keyword. */
export function visibilityJson(visibility: Visibility): string {
  return visibility === "private-to-this" ? "private" : visibility;
}

function valueJson(value: AnnotationValue): Json {
  switch (value.kind) {
    case "byte":
    case "short":
    case "int":
    case "long":
      return {
        [(value.unsigned ? "u" : "") + value.kind]: value.kind === "long" ? `${value.value}` : Number(value.value),
      };
    case "float":
    case "double":
      return { [value.kind]: Number.isFinite(value.value) ? value.value : `${value.value}` };
    case "char":
    case "string":
    case "boolean":
      return { [value.kind]: value.value };
    case "class":
      return present({ class: dottedName(value.className), arrayDimensions: value.arrayDimensions || undefined });
    case "enum":
      return { enum: dottedName(value.className), entry: value.entry };
    case "annotation":
      return { annotation: annotationJson(value.annotation) };
    case "array":
      return { array: value.elements.map(valueJson) };
  }
}

export function annotationJson(annotation: KotlinAnnotation): Facts {
  return present({
    class: dottedName(annotation.className),
    arguments: annotation.arguments.map(({ name, value }) => ({ name, value: valueJson(value) })),
  });
}

function annotatedFacts({ hasAnnotations, annotations }: Annotated): Facts {
  return { hasAnnotations, annotations: annotations.map(annotationJson) };
}

/** What the text of a type leaves unsaid. */
export function typeFacts({ abbreviation, flexible, raw, annotations }: KotlinType): Facts {
  return {
    typeAlias: abbreviation && typeName(abbreviation),
    typeUpperBound: flexible && typeName(flexible.upperBound),
    rawType: raw,
    typeAnnotations: annotations.map(annotationJson),
  };
}

export function declaredFacts(declared: Declared): Facts {
  return {
    privateToThis: declared.visibility === "private-to-this",
    ...annotatedFacts(declared),
    versionRequirements: declared.versionRequirements.map((it) => present({ ...it, version: it.version?.join(".") })),
    compilerPlugins: declared.pluginData.map(({ plugin }) => plugin),
  };
}

export function parameterJson(parameter: ValueParameter): ParameterJson {
  const { name, type, modifiers, varargElement, declaresDefault, defaultValue } = parameter;
  return {
    name,
    type: typeName(type),
    ...present({
      ...typeFacts(type),
      modifiers,
      varargElement: varargElement && typeName(varargElement),
      declaresDefault,
      defaultValue: defaultValue && valueJson(defaultValue),
      ...annotatedFacts(parameter),
    }),
  };
}

export function typeParameterJson({ name, variance, reified, upperBounds, annotations }: TypeParameter): Facts {
  return present({
    name,
    variance: variance === "invariant" ? undefined : variance,
    reified,
    upperBounds: upperBounds.map(typeName),
    annotations: annotations.map(annotationJson),
  });
}

function expressionJson(expression: EffectExpression): Facts {
  const { isInstance, and, or } = expression;
  return present({
    ...expression,
    isInstance: isInstance && typeName(isInstance),
    and: and.map(expressionJson),
    or: or.map(expressionJson),
  });
}

export function effectJson(effect: Effect): Facts {
  return present({
    ...effect,
    arguments: effect.arguments.map(expressionJson),
    condition: effect.condition && expressionJson(effect.condition),
    conditionRole: effect.condition && effect.conditionRole,
  });
}

export function accessorJson(accessor: Accessor): Facts {
  return present({
    visibility: visibilityJson(accessor.visibility),
    modality: accessor.modality,
    modifiers: accessor.modifiers,
    explicit: accessor.explicit,
    jvmMethod: methodJson(accessor.jvmMethod),
    contract: accessor.contract?.map(effectJson),
    ...annotatedFacts(accessor),
  });
}
