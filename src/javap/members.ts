import {
  Acc,
  findAttribute,
  javaTypeName,
  parseMethodDescriptor,
  parseMethodSignature,
  type Member,
  type MethodDescriptor,
} from "../classfile/index.ts";
import { exceptionNames, writeAttributes } from "./attributes.ts";
import { writeCodeTable } from "./code-tables.ts";
import { writeCode } from "./code.ts";
import { guarded, isShown, type Context } from "./context.ts";
import { characterLiteral, dotted, stringLiteral } from "./escapes.ts";
import { modifiers, writeFlags } from "./flags.ts";
import { declaredType, signatureOf, typeParametersText, typeText } from "./types.ts";

const DEFAULT_METHODS_MAJOR = 52;

export function writeMembers(context: Context): void {
  const { classFile, options, out } = context;
  const isSpaced = options.verbose || options.code || options.lines;
  for (const field of classFile.fields) {
    if (!isShown(context, field.accessFlags)) continue;
    guarded(context, () => writeField(context, field));
    if (isSpaced) out.line(0, "");
  }
  const methods = classFile.methods.filter(({ accessFlags }) => isShown(context, accessFlags));
  methods.forEach((method, position) => {
    if (position > 0 && (isSpaced || options.descriptors)) out.line(0, "");
    guarded(context, () => writeMethod(context, method));
  });
}

function writeDetails(context: Context, member: Member, place: "field" | "method", argumentCount?: number): void {
  const { options, out } = context;
  if (options.verbose || options.descriptors) out.line(2, `descriptor: ${member.descriptor}`);
  if (!options.verbose) return;
  writeFlags(context, 2, member.accessFlags, place);
  writeAttributes(context, 2, member.attributes, argumentCount);
}

function literal({ pool, constants }: Context, descriptor: string, index: number): string {
  const integer = pool.tryGet(index, "Integer")?.value;
  if (integer !== undefined && descriptor === "C") return characterLiteral(integer);
  if (integer !== undefined && descriptor === "Z") return `${integer === 1}`;
  const text = pool.tryString(index);
  return text === undefined ? constants.value(index) : stringLiteral(text);
}

function writeField(context: Context, field: Member): void {
  const { descriptor, attributes } = field;
  const constant = context.options.constants ? findAttribute(attributes, "ConstantValue") : undefined;
  const value = constant ? ` = ${literal(context, descriptor, constant.valueIndex)}` : "";
  const keywords = modifiers(context, field.accessFlags, "field");
  context.out.line(1, `${keywords}${declaredType(context, descriptor, attributes)} ${field.name}${value};`);
  writeDetails(context, field, "field");
}

function isDefault({ classFile }: Context, { accessFlags, name }: Member): boolean {
  return (
    (classFile.accessFlags & Acc.INTERFACE) !== 0 &&
    classFile.major >= DEFAULT_METHODS_MAJOR &&
    (accessFlags & (Acc.ABSTRACT | Acc.STATIC | Acc.PRIVATE)) === 0 &&
    name !== "<clinit>"
  );
}

/** The last array among the parameters gets the dots, even if others follow it. */
function withEllipsis(parameters: string): string {
  const at = parameters.lastIndexOf("[]");
  return at < 0 ? parameters : `${parameters.slice(0, at)}...${parameters.slice(at + 2)}`;
}

function methodDeclaration(context: Context, method: Member, erased: MethodDescriptor): string {
  const { name, attributes } = method;
  const generic = signatureOf(context, attributes, parseMethodSignature);
  const list = (generic ? generic.parameters.map(typeText) : erased.parameters.map(javaTypeName)).join(", ");
  const parameters = `(${method.accessFlags & Acc.VARARGS ? withEllipsis(list) : list})`;

  let text = generic?.typeParameters.length ? `${typeParametersText(context, generic.typeParameters)} ` : "";
  if (name === "<clinit>") text += "{}";
  else if (name === "<init>") text += dotted(context.classFile.name ?? name) + parameters;
  else text += `${generic ? typeText(generic.returns) : javaTypeName(erased.returns)} ${name}${parameters}`;

  const declared = findAttribute(attributes, "Exceptions")?.exceptions;
  if (!declared) return text;
  return `${text} throws ${generic?.throws.length ? generic.throws.map(typeText).join(", ") : exceptionNames(context, declared)}`;
}

function writeMethod(context: Context, method: Member): void {
  const { options, out } = context;
  const { accessFlags } = method;
  const erased = parseMethodDescriptor(method.descriptor);
  if (!erased) out.error(`Bad method descriptor: ${method.descriptor}`);
  const keywords = modifiers(context, accessFlags, "method") + (isDefault(context, method) ? "default " : "");
  out.line(1, `${keywords}${erased ? methodDeclaration(context, method, erased) : method.name};`);
  // `args_size` counts a long or double once.
  writeDetails(context, method, "method", (erased?.parameters.length ?? 0) + (accessFlags & Acc.STATIC ? 0 : 1));
  if (options.code && !options.verbose) writePlainCode(context, method);
}

function writePlainCode(context: Context, { attributes }: Member): void {
  const code = attributes.find(({ name }) => name === "Code");
  if (code?.kind === "Broken") context.out.error(code.fault.message);
  if (code?.kind !== "Code") return;
  context.out.line(2, "Code:");
  writeCode(context, code);
  if (!context.options.lines) return;
  for (const kind of ["LineNumberTable", "LocalVariableTable"] as const) {
    const table = findAttribute(code.attributes, kind);
    if (table) writeCodeTable(context, 3, table);
  }
}
