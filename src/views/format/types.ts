import {
  parseFieldDescriptor,
  parseFieldSignature,
  parseMethodDescriptor,
  type ClassTypeSignature,
  type FieldType,
  type TypeArgument,
  type TypeParameter,
  type TypeSignature,
} from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { joinRich, type Rich, type Span } from "../rich.ts";
import { visible } from "../visible.ts";
import { shownClass } from "./names.ts";
import { keyword, problem } from "./spans.ts";

/** "java.util.Map$Entry" for `java/util/Map$Entry`. */
export function qualifiedName(internalName: string): string {
  return visible(internalName.replaceAll("/", "."));
}

/** A class by its short name, linked when it is open. */
export function classSpan(context: ClassContext, internalName: string): Span {
  const shown = shownClass(context, internalName);
  const text = visible(shown.slice(shown.lastIndexOf("/") + 1) || shown);
  const span: Span = { text, tone: "type", title: qualifiedName(shown) };
  const to = context.classPath.addressOf(internalName);
  return to ? { ...span, to } : span;
}

/** What a Class constant names: a class, or an array by its descriptor. */
export function classText(context: ClassContext, name: string): Rich {
  return name.startsWith("[") ? descriptorText(context, name) : [classSpan(context, name)];
}

/** The same text with each class under its qualified name. */
export function qualified(rich: Rich): Rich {
  return rich.map((part) =>
    typeof part !== "string" && part.title !== undefined && (part.tone === "type" || part.tone === "annotation")
      ? { ...part, text: part.title, title: undefined }
      : part,
  );
}

function argumentText(context: ClassContext, argument: TypeArgument): Rich {
  if (argument.kind === "any") return ["?"];
  const type = typeText(context, argument.type);
  return argument.kind === "exact" ? type : ["? ", keyword(argument.kind), " ", ...type];
}

/** The internal name of a generic class type, with its outer classes. */
export function binaryName({ outer, name }: ClassTypeSignature): string {
  return outer ? `${binaryName(outer)}$${name}` : name;
}

function genericClassText(context: ClassContext, type: ClassTypeSignature): Rich {
  const span = classSpan(context, binaryName(type));
  const shown = shownClass(context, binaryName(type));
  const inner = shown === binaryName(type) ? type.name : shown.replace(/.*[$/]/, "");
  const name: Rich = type.outer
    ? [...genericClassText(context, type.outer), ".", { ...span, text: visible(inner), title: undefined }]
    : [span];
  if (type.typeArguments.length === 0) return name;
  const typeArguments = type.typeArguments.map((argument) => argumentText(context, argument));
  return [...name, "<", ...joinRich(typeArguments, ", "), ">"];
}

/** A parsed descriptor or signature, as Java. */
export function typeText(context: ClassContext, type: FieldType | TypeSignature): Rich {
  switch (type.kind) {
    case "primitive":
      return [keyword(type.name)];
    case "variable":
      return [{ text: visible(type.name), tone: "type" }];
    case "array":
      return [...typeText(context, type.element), "[]"];
    case "class":
      return "typeArguments" in type ? genericClassText(context, type) : [classSpan(context, type.name)];
  }
}

export function typeListText(context: ClassContext, types: readonly (FieldType | TypeSignature)[]): Rich {
  return joinRich(
    types.map((type) => typeText(context, type)),
    ", ",
  );
}

/** `<K extends Comparable<K>, V>`, or nothing. */
export function typeParametersText(context: ClassContext, parameters: readonly TypeParameter[]): Rich {
  if (parameters.length === 0) return [];
  const texts = parameters.map(({ name, classBound, interfaceBounds }): Rich => {
    const implied = classBound?.kind === "class" && classBound.name === "java/lang/Object";
    const bounds = classBound && !(implied && interfaceBounds.length === 0) ? [classBound] : [];
    const types = [...bounds, ...interfaceBounds].map((bound) => typeText(context, bound));
    const variable = typeText(context, { kind: "variable", name });
    return types.length === 0 ? variable : [...variable, " ", keyword("extends"), " ", ...joinRich(types, " & ")];
  });
  return ["<", ...joinRich(texts, ", "), ">"];
}

/** A field descriptor as `int[]`, a method descriptor as `(int, String): void`, and a malformed one as it stands. */
export function descriptorText(context: ClassContext, descriptor: string): Rich {
  if (descriptor === "V") return [keyword("void")];
  if (descriptor.startsWith("(")) {
    const method = parseMethodDescriptor(descriptor);
    if (method) return ["(", ...typeListText(context, method.parameters), "): ", ...typeText(context, method.returns)];
  } else {
    const type = parseFieldDescriptor(descriptor);
    if (type) return typeText(context, type);
  }
  return [{ ...problem(visible(descriptor)), title: "Not a valid descriptor" }];
}

/** The generic signature of a field or variable as Java, and a malformed one as it stands. */
export function signatureText(context: ClassContext, signature: string): Rich {
  const type = parseFieldSignature(signature);
  return type ? typeText(context, type) : [{ ...problem(visible(signature)), title: "Not a valid signature" }];
}
