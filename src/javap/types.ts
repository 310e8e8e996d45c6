import {
  findAttribute,
  javaTypeName,
  parseFieldDescriptor,
  parseFieldSignature,
  type Attribute,
  type TypeArgument,
  type TypeParameter,
  type TypeSignature,
} from "../classfile/index.ts";
import type { Context } from "./context.ts";
import { dotted } from "./escapes.ts";

export function typeText(type: TypeSignature): string {
  switch (type.kind) {
    case "primitive":
    case "variable":
      return type.name;
    case "array":
      return `${typeText(type.element)}[]`;
    case "class": {
      const name = type.outer ? `${typeText(type.outer)}.${dotted(type.name)}` : dotted(type.name);
      return type.typeArguments.length === 0 ? name : `${name}<${type.typeArguments.map(argumentText).join(", ")}>`;
    }
  }
}

function argumentText(argument: TypeArgument): string {
  if (argument.kind === "any") return "?";
  return argument.kind === "exact" ? typeText(argument.type) : `? ${argument.kind} ${typeText(argument.type)}`;
}

/** Only `-v` spells out `extends java.lang.Object`. */
export function isImplied({ options }: Context, type: TypeSignature): boolean {
  return !options.verbose && type.kind === "class" && type.name === "java/lang/Object";
}

export function typeParametersText(context: Context, parameters: readonly TypeParameter[]): string {
  const texts = parameters.map(({ name, classBound, interfaceBounds }) => {
    const bounds = classBound && !isImplied(context, classBound) ? [classBound, ...interfaceBounds] : interfaceBounds;
    return bounds.length === 0 ? name : `${name} extends ${bounds.map(typeText).join(" & ")}`;
  });
  return texts.length === 0 ? "" : `<${texts.join(", ")}>`;
}

/** Undefined without a Signature attribute, or with a malformed one. */
export function signatureOf<Parsed>(
  { pool }: Context,
  attributes: readonly Attribute[],
  parse: (text: string) => Parsed | undefined,
): Parsed | undefined {
  const attribute = findAttribute(attributes, "Signature");
  return attribute && parse(pool.utf8(attribute.signatureIndex));
}

/** A malformed descriptor stands as it is. */
export function descriptorText(descriptor: string): string {
  const type = parseFieldDescriptor(descriptor);
  return type ? javaTypeName(type) : descriptor;
}

/** The type of a field or record component: generic if it has a signature. */
export function declaredType(context: Context, descriptor: string, attributes: readonly Attribute[]): string {
  const generic = signatureOf(context, attributes, parseFieldSignature);
  return generic ? typeText(generic) : descriptorText(descriptor);
}
