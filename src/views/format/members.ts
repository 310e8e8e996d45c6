import {
  Acc,
  accessFlags,
  findAttribute,
  parseFieldSignature,
  parseMethodDescriptor,
  parseMethodSignature,
  slotSize,
  type Attribute,
  type FieldType,
  type FlagContext,
  type Member,
  type NameAndType,
} from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { joinRich, type Rich, type Span, type Target } from "../rich.ts";
import { visible } from "../visible.ts";
import { classRefText } from "./constants.ts";
import { shownMember } from "./names.ts";
import { keyword } from "./spans.ts";
import { descriptorText, typeParametersText, typeText } from "./types.ts";

/** As in `Position.method`. */
export function methodKey({ name, descriptor }: NameAndType): string {
  return name + descriptor;
}

/** As in `Position.field`. */
export function fieldKey({ name, descriptor }: NameAndType): string {
  return `${name}:${descriptor}`;
}

/** The Java modifiers among the flags, with a space after them. */
export function modifiersText(mask: number, of: FlagContext): Rich {
  const words = accessFlags(mask, of).flatMap((flag) => flag.keyword ?? []);
  return words.length === 0 ? [] : [keyword(words.join(" ")), " "];
}

/** The text of the Signature attribute, if there is one. */
export function signatureOf({ classFile }: ClassContext, attributes: readonly Attribute[]): string | undefined {
  const attribute = findAttribute(attributes, "Signature");
  return attribute && classFile.pool.tryUtf8(attribute.signatureIndex);
}

/** The type of a field or record component: generic where the file says so. */
export function declaredType(context: ClassContext, descriptor: string, attributes: readonly Attribute[]): Rich {
  const signature = signatureOf(context, attributes);
  const generic = signature === undefined ? undefined : parseFieldSignature(signature);
  return generic ? typeText(context, generic) : descriptorText(context, descriptor);
}

export function memberName(name: string, to?: Target): Span {
  const span: Span = { text: visible(name), tone: "member" };
  return to ? { ...span, to } : span;
}

/** `private final List<String> items`. The name links to `to`. */
export function fieldDeclaration(context: ClassContext, field: Member, to?: Target): Rich {
  const type = declaredType(context, field.descriptor, field.attributes);
  return [...modifiersText(field.accessFlags, "field"), ...type, " ", memberName(shownMember(context, field), to)];
}

/** From MethodParameters, or else from the local variables that are live at the method's start. */
function parameterNames(context: ClassContext, method: Member, types: readonly FieldType[]): (string | undefined)[] {
  const declared = findAttribute(method.attributes, "MethodParameters")?.parameters;
  const code = findAttribute(method.attributes, "Code");
  const variables = (code && findAttribute(code.attributes, "LocalVariableTable")?.variables) ?? [];
  let slot = method.accessFlags & Acc.STATIC ? 0 : 1;
  return types.map((type, at) => {
    const local = variables.find((variable) => variable.slot === slot && variable.startPc === 0);
    slot += slotSize(type);
    const listed = declared?.length === types.length ? declared[at]?.nameIndex : undefined;
    return context.classFile.pool.tryUtf8(listed || (local?.nameIndex ?? 0));
  });
}

/** `public <T> T first(List<T> items) throws IOException`. The name, also `<init>`, is the JVM's, and links to `to`. */
export function methodDeclaration(context: ClassContext, method: Member, to?: Target): Rich {
  const modifiers = modifiersText(method.accessFlags, "method");
  const name = memberName(shownMember(context, method), to);
  const erased = parseMethodDescriptor(method.descriptor);
  if (!erased) return [...modifiers, name, " ", ...descriptorText(context, method.descriptor)];

  const signature = signatureOf(context, method.attributes);
  const generic = signature === undefined ? undefined : parseMethodSignature(signature);
  // A signature leaves out parameters that the compiler added, and does not say which.
  const types = generic?.parameters.length === erased.parameters.length ? generic.parameters : erased.parameters;
  const names = parameterNames(context, method, erased.parameters);
  const parameters = types.map((type, at): Rich => {
    const spread = method.accessFlags & Acc.VARARGS && at === types.length - 1 && type.kind === "array";
    const text = spread ? [...typeText(context, type.element), "..."] : typeText(context, type);
    return names[at] === undefined ? text : [...text, ` ${visible(names[at])}`];
  });
  const thrown = generic?.throws.length
    ? generic.throws.map((type) => typeText(context, type))
    : (findAttribute(method.attributes, "Exceptions")?.exceptions ?? []).map((index) => classRefText(context, index));
  const initialiser = method.name === "<init>" || method.name === "<clinit>";
  return [
    ...modifiers,
    ...(generic?.typeParameters.length ? [...typeParametersText(context, generic.typeParameters), " "] : []),
    ...(initialiser ? [] : [...typeText(context, (generic ?? erased).returns), " "]),
    name,
    "(",
    ...joinRich(parameters, ", "),
    ")",
    ...(thrown.length === 0 ? [] : [" ", keyword("throws"), " ", ...joinRich(thrown, ", ")]),
  ];
}
