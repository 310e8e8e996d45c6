import type { Attribute, BootstrapMethod, EnclosingMethodAttribute, InnerClass } from "../../classfile/index.ts";
import { abbreviate, classRefText, constantText, utf8Text } from "../format/constants.ts";
import { declaredType, memberName, methodKey } from "../format/members.ts";
import { counted, hexBytes } from "../format/numbers.ts";
import { hex, muted, problem } from "../format/spans.ts";
import { descriptorText, qualified } from "../format/types.ts";
import { joinRich, type DetailsLine, type DetailsSection, type Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { annotationText, elementText, typeAnnotationText } from "./annotations.ts";
import { codeLines, codeTableLines } from "./code-tables.ts";
import { moduleLines } from "./modules.ts";
import { flagWords, withLink, type Scope } from "./parts.ts";
import { shownMember } from "../format/names.ts";

const ATTRIBUTE_HEADER = 6;
const BYTES_A_LINE = 16;
const MAX_BYTES = 65_536;
const MAX_TEXT_LINES = 65_536;
const ARGUMENTS_SHOWN = 8;
const ARGUMENT_LENGTH = 120;

function byteLines(bytes: Uint8Array, offset: number): DetailsLine[] {
  const lines: DetailsLine[] = [];
  for (let at = 0; at < Math.min(bytes.length, MAX_BYTES); at += BYTES_A_LINE) {
    const slice = bytes.subarray(at, at + BYTES_A_LINE);
    const text = String.fromCharCode(...slice).replace(/[^ -~]/g, "·");
    lines.push({ label: hex(offset + at, 4), value: [hexBytes(slice, " "), "  ", muted(text)] });
  }
  if (bytes.length > MAX_BYTES) lines.push({ value: [muted(`… ${counted(bytes.length - MAX_BYTES, "more byte")}`)] });
  return lines;
}

function textLines(text: string): DetailsLine[] {
  const parts = text.replace(/\r?\n$/, "").split(/\r?\n/, MAX_TEXT_LINES + 1);
  return parts.map((line, at) => ({ value: [at < MAX_TEXT_LINES ? visible(line) : muted("… and more")] }));
}

function innerClassLine(scope: Scope, inner: InnerClass): DetailsLine {
  const { innerClassIndex, outerClassIndex, innerNameIndex, accessFlags } = inner;
  const value = [...flagWords(accessFlags, "innerClass"), ...classRefText(scope, innerClassIndex)];
  if (innerNameIndex !== 0) value.push(muted(" named "), ...utf8Text(scope, innerNameIndex));
  if (outerClassIndex !== 0) value.push(muted(" in "), ...classRefText(scope, outerClassIndex));
  return { label: innerNameIndex === 0 ? "Anonymous" : outerClassIndex === 0 ? "Local" : "Member", value };
}

function enclosingText(scope: Scope, { classIndex, methodIndex }: EnclosingMethodAttribute): Rich {
  const { pool } = scope.classFile;
  const owner = classRefText(scope, classIndex);
  if (methodIndex === 0) return [...owner, muted(" (in an initialiser)")];
  const method = pool.tryNameAndType(methodIndex);
  if (!method) return [...owner, ".", ...constantText(scope, methodIndex)];
  const address = scope.classPath.addressOf(pool.tryClassName(classIndex) ?? "");
  const name = memberName(
    shownMember(scope, { ...method, owner: pool.tryClassName(classIndex) }),
    address && { ...address, view: "bytecode", method: methodKey(method) },
  );
  return [...owner, ".", name, ...descriptorText(scope, method.descriptor)];
}

function bootstrapText(scope: Scope, method: BootstrapMethod): Rich {
  const { pool } = scope.classFile;
  const target = pool.tryGet(method.methodHandleIndex, "MethodHandle")?.referenceIndex;
  const member = target === undefined ? undefined : pool.tryMemberRef(target);
  const name = member && shownMember(scope, member);
  const shown = method.arguments
    .slice(0, ARGUMENTS_SHOWN)
    .map((index) => abbreviate(constantText(scope, index), ARGUMENT_LENGTH));
  if (method.arguments.length > ARGUMENTS_SHOWN) shown.push([muted("…")]);
  const head =
    name === undefined
      ? constantText(scope, method.methodHandleIndex)
      : [memberName(name, { view: "pool", index: method.methodHandleIndex })];
  return [...head, " [", ...joinRich(shown, ", "), "]"];
}

function classLines(scope: Scope, label: string, indices: readonly number[]): DetailsLine[] {
  return indices.map((index) => ({ label, value: qualified(classRefText(scope, index)) }));
}

/** An attribute in readable form, a line for each of its entries. Attributes inside it are left out. */
export function attributeLines(scope: Scope, attribute: Attribute): DetailsLine[] {
  const text = (index: number): DetailsLine[] => [{ value: withLink(utf8Text(scope, index), index) }];
  switch (attribute.kind) {
    case "ConstantValue":
      return [{ value: withLink(constantText(scope, attribute.valueIndex), attribute.valueIndex) }];
    case "Code":
      return codeLines(scope, attribute);
    case "Exceptions":
      return classLines(scope, "Throws", attribute.exceptions);
    case "NestMembers":
      return classLines(scope, "Member", attribute.classes);
    case "PermittedSubclasses":
      return classLines(scope, "Permits", attribute.classes);
    case "NestHost":
      return [{ value: qualified(classRefText(scope, attribute.hostClassIndex)) }];
    case "InnerClasses":
      return attribute.classes.map((inner) => innerClassLine(scope, inner));
    case "EnclosingMethod":
      return [{ value: enclosingText(scope, attribute) }];
    case "Synthetic":
      return [{ value: [muted("Made by the compiler")] }];
    case "Deprecated":
      return [{ value: [{ text: "Marked as deprecated", tone: "warning" }] }];
    case "Signature":
      return text(attribute.signatureIndex);
    case "SourceFile":
      return text(attribute.sourceFileIndex);
    case "SourceID":
      return text(attribute.sourceIdIndex);
    case "CompilationID":
      return text(attribute.compilationIdIndex);
    case "SourceDebugExtension":
      return textLines(attribute.text);
    case "RuntimeVisibleAnnotations":
    case "RuntimeInvisibleAnnotations":
      return attribute.annotations.map((annotation) => ({ value: annotationText(scope, annotation) }));
    case "RuntimeVisibleParameterAnnotations":
    case "RuntimeInvisibleParameterAnnotations":
      return attribute.parameters.flatMap(({ annotations }, at) =>
        annotations.map((annotation) => ({ label: `Parameter ${at}`, value: annotationText(scope, annotation) })),
      );
    case "RuntimeVisibleTypeAnnotations":
    case "RuntimeInvisibleTypeAnnotations":
      return attribute.annotations.map((annotation) => ({ value: typeAnnotationText(scope, annotation) }));
    case "AnnotationDefault":
      return [{ value: elementText(scope, attribute.value) }];
    case "BootstrapMethods":
      return attribute.methods.map((method, at) => ({ label: `Bootstrap ${at}`, value: bootstrapText(scope, method) }));
    case "MethodParameters":
      return attribute.parameters.map(({ nameIndex, accessFlags }, at) => ({
        label: `Parameter ${at}`,
        value: [
          ...flagWords(accessFlags, "parameter"),
          ...(nameIndex === 0 ? [muted("(no name)")] : utf8Text(scope, nameIndex)),
        ],
      }));
    case "Record":
      return attribute.components.map(({ nameIndex, descriptorIndex, attributes }) => ({
        label: "Component",
        value: [
          ...utf8Text(scope, descriptorIndex, (descriptor) => declaredType(scope, descriptor, attributes)),
          " ",
          ...utf8Text(scope, nameIndex, (name) => [memberName(name)]),
        ],
      }));
    case "StackMapTable":
    case "LineNumberTable":
    case "LocalVariableTable":
    case "LocalVariableTypeTable":
    case "CharacterRangeTable":
      return codeTableLines(scope, attribute);
    case "Module":
    case "ModulePackages":
    case "ModuleMainClass":
    case "ModuleHashes":
    case "ModuleTarget":
    case "ModuleResolution":
      return moduleLines(scope, attribute);
    case "Unknown":
      return [
        { label: "Unknown", value: [muted(counted(attribute.bytes.length, "byte"))] },
        ...byteLines(attribute.bytes, attribute.start + ATTRIBUTE_HEADER),
      ];
    case "Broken":
      return [
        { label: "Broken", value: [problem(visible(attribute.fault.message))] },
        ...byteLines(attribute.bytes, attribute.start + ATTRIBUTE_HEADER),
      ];
  }
}

/** The attributes, with those inside Code after them: these are long, and would push the short ones out of sight. */
export function withNested(attributes: readonly Attribute[]): Attribute[] {
  return [...attributes, ...attributes.flatMap((attribute) => (attribute.kind === "Code" ? attribute.attributes : []))];
}

export function attributeSections(scope: Scope, attributes: readonly Attribute[]): DetailsSection[] {
  return withNested(attributes).map((attribute) => {
    const lines = attributeLines(scope, attribute);
    return { heading: visible(attribute.name), lines: lines.length > 0 ? lines : [{ value: [muted("(empty)")] }] };
  });
}
