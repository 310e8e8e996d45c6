import type { ClassName, KotlinType, TypeArgument } from "./type-model.ts";

/** A name may itself end in `?`, which must not read as nullability. */
function quoted(name: string): string {
  return name.endsWith("?") ? `\`${name}\`` : name;
}

export function dottedName(name: ClassName): string {
  return name.replace(/^\./, "").replaceAll("/", ".");
}

function classifierName({ classifier, outer }: KotlinType): string {
  if (classifier.kind === "parameter") return quoted(classifier.name ?? `T#${classifier.id}`);
  const name = dottedName(classifier.name);
  return outer ? `${typeName(outer)}.${quoted(name.slice(name.lastIndexOf(".") + 1))}` : quoted(name);
}

function argumentName(argument: TypeArgument): string {
  if (argument === "*") return argument;
  return (argument.variance === "invariant" ? "" : `${argument.variance} `) + typeName(argument.type);
}

/**
 * A type with qualified names. It ends in `?` exactly when it is nullable, so a function type keeps its class's
 * form, where an arrow would end in its result, and a flexible type is its lower bound and `!`.
 */
export function typeName(type: KotlinType): string {
  return [
    type.suspend ? "suspend " : "",
    classifierName(type),
    type.arguments.length > 0 ? `<${type.arguments.map(argumentName).join(", ")}>` : "",
    type.definitelyNonNull ? " & kotlin.Any" : "",
    type.flexible ? "!" : "",
    type.nullable ? "?" : "",
  ].join("");
}
