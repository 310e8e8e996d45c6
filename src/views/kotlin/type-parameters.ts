import {
  type ClassFile,
  findAttribute,
  type Attribute,
  parseClassSignature,
  parseFieldSignature,
  parseMethodSignature,
  type TypeSignature,
} from "../../classfile/index.ts";
import { internalNameOf, type KotlinType, runtimeNameOf } from "../../kotlin/index.ts";
import type { ClassContext } from "../class-context.ts";
import { methodKey } from "../format/members.ts";
import { type Outline, outlineOf } from "./outline.ts";

type Names = Map<number, string>;

/** Walks a Kotlin type beside its JVM signature, which calls type parameters by name. */
function match(names: Names, type: KotlinType | undefined, signature: TypeSignature | undefined): void {
  if (!type || !signature) return;
  const { classifier } = type;
  if (classifier.kind === "parameter" && classifier.name === undefined && signature.kind === "variable")
    names.set(classifier.id, signature.name);
  const inner =
    signature.kind === "array"
      ? [signature.element]
      : signature.kind === "class"
        ? signature.typeArguments.map((argument) => (argument.kind === "any" ? undefined : argument.type))
        : [];
  if (inner.length !== type.arguments.length) return;
  for (const [at, argument] of type.arguments.entries()) if (argument !== "*") match(names, argument.type, inner[at]);
}

/** A local class numbers the type parameters that it captures by itself, so only its own signatures can name them. */
function namesFromSignatures(file: ClassFile, { items }: Outline): Names {
  const names: Names = new Map();
  const signatureIn = (attributes: readonly Attribute[] = []): string =>
    file.pool.tryUtf8(findAttribute(attributes, "Signature")?.signatureIndex ?? 0) ?? "";
  const methods = new Map(file.methods.map((method) => [methodKey(method), method]));
  for (const { subject, members } of items) {
    const method = parseMethodSignature(signatureIn(methods.get(members[0]?.key ?? "")?.attributes));
    if (subject.kind === "class") {
      const signature = parseClassSignature(signatureIn(file.attributes));
      const supertypes = new Map(
        signature && [signature.superclass, ...signature.interfaces].map((one) => [one.name, one]),
      );
      for (const type of subject.supertypes) {
        if (type.classifier.kind !== "class") continue;
        const { name } = type.classifier;
        match(names, type, supertypes.get(runtimeNameOf(name)) ?? supertypes.get(internalNameOf(name)));
      }
    } else if (subject.kind === "property") {
      const field = file.fields.find(({ name }) => name === subject.jvmField?.name && !subject.delegated);
      match(names, subject.type, method?.returns ?? parseFieldSignature(signatureIn(field?.attributes)));
    } else if (subject.kind === "function" && method) {
      const types = [...(subject.receiver ? [subject.receiver] : []), ...subject.parameters.map(({ type }) => type)];
      const suspends = subject.modifiers.includes("suspend");
      if (!suspends) match(names, subject.type, method.returns);
      if (method.parameters.length === types.length + Number(suspends))
        for (const [at, type] of types.entries()) match(names, type, method.parameters[at]);
    }
  }
  return names;
}

/** The names, by id, of the type parameters that a class takes from the classes and functions around it. */
export async function outerTypeParameters({
  classFile,
  classPath,
}: ClassContext): Promise<ReadonlyMap<number, string>> {
  const outline = outlineOf(classFile);
  let content = outline?.metadata.content;
  if (!outline || (content?.kind !== "class" && content?.kind !== "synthetic")) return new Map();
  const names = namesFromSignatures(classFile, outline);
  // A copy out of an inline function keeps the original's metadata, but has the caller's types in its signatures.
  const copiedFrom = content.kind === "class" ? content.copiedFrom : content.lambda?.copiedFrom;
  const original = copiedFrom === undefined ? undefined : await classPath.load(copiedFrom);
  const originalOutline = original && outlineOf(original);
  if (originalOutline) for (const [id, name] of namesFromSignatures(original, originalOutline)) names.set(id, name);
  // An inner class goes on with its outer class's numbers. Each step shortens the name, so the walk ends.
  let name = content.kind === "class" ? content.name : "";
  while (content?.kind === "class" && content.modifiers.includes("inner") && name.lastIndexOf(".") > 0) {
    name = name.slice(0, name.lastIndexOf("."));
    const outer = await classPath.load(internalNameOf(name));
    content = outer && outlineOf(outer)?.metadata.content;
    if (content?.kind === "class")
      for (const parameter of content.typeParameters) names.set(parameter.id, parameter.name);
  }
  return names;
}
