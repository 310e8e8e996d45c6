import type {
  Accessor,
  Callable,
  KotlinClass,
  KotlinFunction,
  KotlinProperty,
  Modality,
  ValueParameter,
  Visibility,
} from "../../kotlin/index.ts";
import { joinRich, type Rich, type Span } from "../rich.ts";
import { valueText } from "./annotation-text.ts";
import {
  classSpan,
  identifier,
  jvmClassSpan,
  keyword,
  keywords,
  type Links,
  muted,
  ownName,
  qualifiedName,
} from "./names.ts";
import type { Subject } from "./outline.ts";
import {
  contextText,
  isClass,
  receiverText,
  typeListText,
  typeParametersText,
  typeText,
  whereText,
} from "./type-text.ts";

interface Modified {
  readonly visibility: Visibility;
  readonly modality?: Modality;
  readonly modifiers: readonly string[];
}

const VISIBILITY_KEYWORDS: Readonly<Record<Visibility, readonly string[]>> = {
  public: [],
  local: [],
  internal: ["internal"],
  protected: ["protected"],
  private: ["private"],
  "private-to-this": ["private"],
};
const IMPLIED_SUPERTYPES = ["kotlin/Any", "kotlin/Enum", "kotlin/Annotation"];

/** The modifiers that the source needs, then `last`. */
function lead({ visibility, modality = "final", modifiers }: Modified, last: string): Span {
  return keyword(
    [...VISIBILITY_KEYWORDS[visibility], ...(modality === "final" ? [] : [modality]), ...modifiers, last].join(" "),
  );
}

function memberName(name: string): Span {
  return { text: identifier(name), tone: "member" };
}

export function parameterText(links: Links, parameter: ValueParameter): Rich {
  const { defaultValue, declaresDefault } = parameter;
  return [
    ...keywords(parameter.modifiers),
    `${identifier(parameter.name)}: `,
    ...typeText(links, parameter.varargElement ?? parameter.type),
    ...(declaresDefault ? [" = ", ...(defaultValue ? valueText(links, defaultValue) : [muted("...")])] : []),
  ];
}

function parametersText(links: Links, parameters: readonly ValueParameter[]): Rich {
  return joinRich(
    parameters.map((parameter) => parameterText(links, parameter)),
    ", ",
  );
}

/** From the context parameters to the name. */
function callableHead(links: Links, callable: Callable, word: string): Rich {
  const typeParameters = typeParametersText(links, callable.typeParameters);
  return [
    ...contextText(parametersText(links, callable.contextParameters)),
    lead(callable, `${word} `),
    ...(typeParameters.length > 0 ? [...typeParameters, " "] : []),
    ...receiverText(links, callable.receiver),
    memberName(callable.name),
  ];
}

function functionText(links: Links, declared: KotlinFunction): Rich {
  const { type } = declared;
  return [
    ...callableHead(links, declared, "fun"),
    "(",
    ...parametersText(links, declared.parameters),
    ")",
    ...(isClass(type, "kotlin/Unit") && !type.nullable ? [] : [": ", ...typeText(links, type)]),
    ...whereText(links, declared.typeParameters),
  ];
}

/** An accessor appears only where it says more than its property. */
function accessorText(property: KotlinProperty, accessor: Accessor | undefined, word: string): Rich {
  if (!accessor) return [];
  const visibility = accessor.visibility === property.visibility ? "public" : accessor.visibility;
  const plain = visibility === "public" && accessor.modifiers.length === 0;
  return plain ? [] : ["; ", lead({ visibility, modifiers: accessor.modifiers }, word)];
}

function propertyText(links: Links, property: KotlinProperty): Rich {
  return [
    ...callableHead(links, property, property.mutable ? "var" : "val"),
    ": ",
    ...typeText(links, property.type),
    ...whereText(links, property.typeParameters),
    ...(property.delegated ? [keyword(" by "), muted("...")] : []),
    ...accessorText(property, property.getter, "get"),
    ...accessorText(property, property.setter, "set"),
  ];
}

function classText(links: Links, declared: KotlinClass): Rich {
  const { classKind, modality, typeParameters } = declared;
  const supertypes = declared.supertypes.filter((type) => !IMPLIED_SUPERTYPES.some((name) => isClass(type, name)));
  return [
    ...contextText(typeListText(links, declared.contextReceivers)),
    lead(
      { ...declared, modality: classKind === "class" || modality === "sealed" ? modality : "final" },
      `${classKind} `,
    ),
    { text: ownName(declared.name), tone: "type", title: qualifiedName(declared.name) },
    ...typeParametersText(links, typeParameters),
    ...(supertypes.length > 0 ? [" : ", ...typeListText(links, supertypes)] : []),
    ...whereText(links, typeParameters),
  ];
}

/** One line of Kotlin. */
export function declarationText(links: Links, subject: Subject): Rich {
  switch (subject.kind) {
    case "class":
      return classText(links, subject);
    case "constructor":
      return [lead(subject, "constructor"), "(", ...parametersText(links, subject.parameters), ")"];
    case "function":
      return functionText(links, subject);
    case "property":
      return propertyText(links, subject);
    case "typealias":
      return [
        lead(subject, "typealias "),
        { text: identifier(subject.name), tone: "type" },
        ...typeParametersText(links, subject.typeParameters),
        " = ",
        ...typeText(links, subject.underlyingType),
      ];
    case "enum entry":
      return [memberName(subject.name)];
    case "companion":
      return [keyword("companion object "), { ...classSpan(links, subject.name), text: ownName(subject.name) }];
    case "nested class":
      return [{ ...classSpan(links, subject.name), text: ownName(subject.name) }];
    case "subclass":
      return [classSpan(links, subject.name)];
    case "part":
      return [jvmClassSpan(links, subject.name)];
  }
}
