import type { AnnotationValue, KotlinType, TypeArgument, TypeParameter } from "../../kotlin/index.ts";
import { joinRich, plainText, type Rich, type Span } from "../rich.ts";
import { annotationText } from "./annotation-text.ts";
import { classSpan, identifier, keyword, keywords, type Links, muted, ownName, qualifiedName } from "./names.ts";

/** Annotations by which the compiler stores the syntax of function types. */
const EXTENSION = "kotlin/ExtensionFunctionType";
const CONTEXTS = "kotlin/ContextFunctionTypeParams";
const PARAMETER_NAME = "kotlin/ParameterName";
const SYNTAX: ReadonlySet<string> = new Set([EXTENSION, CONTEXTS, PARAMETER_NAME]);

interface FunctionShape {
  readonly contexts: readonly KotlinType[];
  readonly receiver: KotlinType | undefined;
  readonly parameters: readonly KotlinType[];
  readonly result: KotlinType;
}

export function isClass({ classifier }: KotlinType, name: string): boolean {
  return classifier.kind === "class" && classifier.name === name;
}

function argumentOf(type: KotlinType, annotation: string): AnnotationValue | undefined {
  return type.annotations.find(({ className }) => className === annotation)?.arguments[0]?.value;
}

/** Undefined unless the type can be written with an arrow. */
function functionShape(type: KotlinType): FunctionShape | undefined {
  if (type.classifier.kind !== "class" || !/^kotlin\/Function\d+$/.test(type.classifier.name)) return undefined;
  const types = type.arguments.flatMap((argument) =>
    argument !== "*" && argument.variance === "invariant" ? argument.type : [],
  );
  if (types.length < type.arguments.length) return undefined;
  let result = types.pop();
  if (type.suspend) {
    const continued = types.pop()?.arguments[0];
    result = continued === "*" ? undefined : continued?.type;
  }
  const count = argumentOf(type, CONTEXTS);
  const contexts = types.splice(0, count?.kind === "int" ? Number(count.value) : 0);
  const receiver = type.annotations.some(({ className }) => className === EXTENSION) ? types.shift() : undefined;
  return result && { contexts, receiver, parameters: types, result };
}

export function typeListText(links: Links, types: readonly KotlinType[]): Rich {
  return joinRich(
    types.map((type) => typeText(links, type)),
    ", ",
  );
}

export function contextText(parameters: Rich): Rich {
  return parameters.length > 0 ? [keyword("context"), "(", ...parameters, ") "] : [];
}

function functionText(links: Links, type: KotlinType, shape: FunctionShape): Rich {
  const parameters = shape.parameters.map((parameter) => {
    const name = argumentOf(parameter, PARAMETER_NAME);
    return [name?.kind === "string" ? `${identifier(name.value)}: ` : "", ...typeText(links, parameter)];
  });
  return [
    ...keywords(type.suspend ? ["suspend"] : []),
    ...contextText(typeListText(links, shape.contexts)),
    ...receiverText(links, shape.receiver),
    "(",
    ...joinRich(parameters, ", "),
    ") -> ",
    ...typeText(links, shape.result),
  ];
}

/** `String.`, or nothing without a receiver. */
export function receiverText(links: Links, type: KotlinType | undefined): Rich {
  if (!type) return [];
  const loose =
    !type.abbreviation && !type.nullable && !type.flexible && (type.definitelyNonNull || functionShape(type));
  return loose ? ["(", ...typeText(links, type), ")."] : [...typeText(links, type), "."];
}

function argumentText(links: Links, argument: TypeArgument): Rich {
  if (argument === "*") return ["*"];
  return [...keywords(argument.variance === "invariant" ? [] : [argument.variance]), ...typeText(links, argument.type)];
}

function angled(parts: readonly Rich[]): Rich {
  return parts.length > 0 ? ["<", ...joinRich(parts, ", "), ">"] : [];
}

function classifierSpan(links: Links, { classifier, outer }: KotlinType): Span {
  if (classifier.kind !== "parameter") {
    const span = classSpan(links, classifier.name);
    return outer ? { ...span, text: ownName(classifier.name) } : span;
  }
  if (classifier.name !== undefined) return { text: identifier(classifier.name), tone: "type" };
  const name = links.typeParameters?.get(classifier.id);
  const text = name === undefined ? `T#${classifier.id}` : identifier(name);
  return { text, tone: "type", title: "A type parameter of an enclosing class or function" };
}

/** The type without regard to its abbreviation and flexibility, then `mark`. */
function rigidText(links: Links, type: KotlinType, mark: string, name = classifierSpan(links, type)): Rich {
  const annotations = type.annotations
    .filter(({ className }) => !SYNTAX.has(className))
    .flatMap((annotation) => [...annotationText(links, annotation), " "]);
  const shape = functionShape(type);
  if (shape) {
    const text = [...annotations, ...functionText(links, type, shape)];
    return mark === "" ? text : ["(", ...text, `)${mark}`];
  }
  return [
    ...annotations,
    ...keywords(type.suspend ? ["suspend"] : []),
    ...(type.outer ? [...typeText(links, type.outer), "."] : []),
    name,
    ...angled(type.arguments.map((argument) => argumentText(links, argument))),
    ...(type.definitelyNonNull ? [" & ", classSpan(links, "kotlin/Any")] : []),
    mark,
  ];
}

function nullMark(type: KotlinType): string {
  return type.nullable ? "?" : "";
}

function withoutNullMark(text: Rich): string {
  return plainText(text).replace(/^\((.*)\)\?$|\?$/s, "$1");
}

/** As the compiler prints them: `String!`, `(Mutable)List<T>!`, `Array<(out) T>!`, else both bounds. */
function flexibleText(links: Links, lower: KotlinType, upper: KotlinType): Rich {
  const [low, high] = [rigidText(links, lower, nullMark(lower)), typeText(links, upper)];
  const [lowText, highText] = [withoutNullMark(low), withoutNullMark(high)];
  const mark = lower.nullable === upper.nullable ? "" : "!";
  if (lower.nullable && !upper.nullable) return ["(", ...low, "..", ...high, ")"];
  if (lowText === highText) return mark !== "" && functionShape(lower) ? ["(", ...low, ")!"] : [...low, mark];
  if (lowText.replace(/^MutableMap\.Mutable/, "Map.").replace(/^Mutable/, "") === highText) {
    const [first, ...rest] = low;
    if (typeof first === "object")
      return [{ ...first, text: first.text.replaceAll("Mutable", "(Mutable)") }, ...rest, mark];
  }
  if (lowText.replace(/^Array</, "Array<out ") === highText)
    return [...low.slice(0, 2), keyword("(out) "), ...low.slice(2), mark];
  return ["(", ...low, "..", ...high, ")"];
}

/** A type as the source would write it, with short names. */
export function typeText(links: Links, type: KotlinType): Rich {
  const { abbreviation, flexible } = type;
  if (flexible?.id === "kotlin.DynamicType") return [keyword("dynamic")];
  if (type.raw) return [...typeText(links, { ...type, raw: false }), muted(" (raw)")];
  if (flexible) return flexibleText(links, type, flexible.upperBound);
  const expanded = rigidText(links, type, nullMark(type));
  if (abbreviation?.classifier.kind !== "typealias") return expanded;
  const title = `typealias ${qualifiedName(abbreviation.classifier.name)}, here ${plainText(expanded)}`;
  return rigidText(links, abbreviation, nullMark(abbreviation), { ...classifierSpan(links, abbreviation), title });
}

/** `<in T : Any>`. A parameter with several bounds has them in `whereText`. */
export function typeParametersText(links: Links, parameters: readonly TypeParameter[]): Rich {
  return angled(
    parameters.map(({ name, reified, variance, upperBounds, annotations }) => [
      ...annotations.flatMap((annotation) => [...annotationText(links, annotation), " "]),
      ...keywords([reified ? ["reified"] : [], variance === "invariant" ? [] : [variance]].flat()),
      { text: identifier(name), tone: "type" },
      ...(upperBounds.length === 1 ? [" : ", ...typeListText(links, upperBounds)] : []),
    ]),
  );
}

export function whereText(links: Links, parameters: readonly TypeParameter[]): Rich {
  const bounds = parameters
    .filter(({ upperBounds }) => upperBounds.length > 1)
    .flatMap(({ name, upperBounds }) => {
      const subject: Span = { text: identifier(name), tone: "type" };
      return upperBounds.map((bound) => [subject, " : ", ...typeText(links, bound)]);
    });
  return bounds.length > 0 ? [keyword(" where "), ...joinRich(bounds, ", ")] : [];
}
