import {
  Acc,
  decodeMisplaced,
  type Attribute,
  type BootstrapMethod,
  type EnclosingMethodAttribute,
  type InnerClass,
  type MethodParameter,
  type RecordComponent,
  type UnknownAttribute,
} from "../classfile/index.ts";
import { writeAnnotations, writeDefaultValue, writeTypeAnnotations } from "./annotations.ts";
import { writeCodeTable } from "./code-tables.ts";
import { writeCode } from "./code.ts";
import { guarded, isShown, type Context } from "./context.ts";
import { dotted, hex } from "./escapes.ts";
import { flagWords, modifiers, type FlagWords } from "./flags.ts";
import { writeModuleAttribute } from "./modules.ts";
import { declaredType } from "./types.ts";

const PARAMETER_FLAGS: FlagWords = [
  [Acc.FINAL, "final "],
  [Acc.MANDATED, "mandated "],
  [Acc.SYNTHETIC, "synthetic"],
];
const BYTES_PER_LINE = 16;
const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => ` ${hex(byte, 2).toUpperCase()}`);
const utf8Decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Attributes as `-v` shows them. `argumentCount` is that of the method which holds them. */
export function writeAttributes(
  context: Context,
  depth: number,
  attributes: readonly Attribute[],
  argumentCount = 0,
): void {
  for (const attribute of attributes) {
    // javap goes by the name alone, wherever the attribute stands.
    const decoded = attribute.kind === "Unknown" ? decodeMisplaced(context.classFile, attribute) : attribute;
    guarded(context, () => writeAttribute(context, depth, decoded, argumentCount));
  }
}

export function exceptionNames({ pool }: Context, indices: readonly number[]): string {
  return indices.map((index) => dotted(pool.className(index))).join(", ");
}

function writeAttribute(context: Context, depth: number, attribute: Attribute, argumentCount: number): void {
  const { out, pool, constants } = context;
  const inner = depth + 1;
  const title = (): void => out.line(depth, `${attribute.name}:`);
  switch (attribute.kind) {
    case "Code":
      title();
      out.line(inner, `stack=${attribute.maxStack}, locals=${attribute.maxLocals}, args_size=${argumentCount}`);
      writeCode(context, attribute);
      return writeAttributes(context, inner, attribute.attributes);
    case "StackMapTable":
    case "LineNumberTable":
    case "LocalVariableTable":
    case "LocalVariableTypeTable":
    case "CharacterRangeTable":
      return writeCodeTable(context, depth, attribute);
    case "ConstantValue":
      return out.line(depth, `ConstantValue: ${constants.described(attribute.valueIndex)}`);
    case "Deprecated":
    case "Synthetic":
      return out.line(depth, `${attribute.kind}: true`);
    case "Signature":
      return out.commented(depth, `Signature: #${attribute.signatureIndex}`, pool.utf8(attribute.signatureIndex));
    case "SourceFile":
      return out.line(depth, `SourceFile: "${pool.utf8(attribute.sourceFileIndex)}"`);
    case "SourceDebugExtension":
      title();
      return writeDebugExtension(context, inner, context.classFile.bytes.subarray(attribute.start + 6, attribute.end));
    case "Exceptions":
      title();
      return out.line(inner, `throws ${exceptionNames(context, attribute.exceptions)}`);
    case "RuntimeVisibleAnnotations":
    case "RuntimeInvisibleAnnotations":
      title();
      return writeAnnotations(context, inner, attribute.annotations);
    case "RuntimeVisibleTypeAnnotations":
    case "RuntimeInvisibleTypeAnnotations":
      title();
      return writeTypeAnnotations(context, inner, attribute.annotations);
    case "RuntimeVisibleParameterAnnotations":
    case "RuntimeInvisibleParameterAnnotations":
      title();
      return attribute.parameters.forEach(({ annotations }, position) => {
        out.line(inner, `parameter ${position}:`);
        writeAnnotations(context, inner + 1, annotations);
      });
    case "AnnotationDefault":
      title();
      return writeDefaultValue(context, inner, attribute.value);
    case "MethodParameters":
      title();
      return writeParameters(context, inner, attribute.parameters);
    case "InnerClasses": {
      const shown = attribute.classes.filter(({ accessFlags }) => isShown(context, accessFlags));
      if (shown.length > 0) title();
      return shown.forEach((innerClass) => writeInnerClass(context, inner, innerClass));
    }
    case "EnclosingMethod":
      return writeEnclosingMethod(context, depth, attribute);
    case "NestHost":
      return out.line(depth, `NestHost: ${constants.described(attribute.hostClassIndex)}`);
    case "NestMembers":
    case "PermittedSubclasses":
      title();
      return attribute.classes.forEach((index) => out.line(inner, constants.value(index)));
    case "BootstrapMethods":
      title();
      return attribute.methods.forEach((method, position) => writeBootstrapMethod(context, inner, position, method));
    case "Record":
      title();
      return attribute.components.forEach((component) => writeRecordComponent(context, inner, component));
    // javap neither names these two nor ends their line.
    case "SourceID":
      return out.begin(depth, constants.described(attribute.sourceIdIndex));
    case "CompilationID":
      return out.begin(depth, constants.described(attribute.compilationIdIndex));
    case "Module":
    case "ModulePackages":
    case "ModuleMainClass":
    case "ModuleHashes":
    case "ModuleTarget":
    case "ModuleResolution":
      return writeModuleAttribute(context, depth, attribute);
    case "Unknown":
      return writeUnknown(context, depth, attribute);
    case "Broken":
      return out.error(attribute.fault.message);
    default:
      return attribute satisfies never;
  }
}

/** javap reads the bytes as plain UTF-8, in which Java takes an encoded surrogate for one bad character, not three. */
function writeDebugExtension({ out }: Context, depth: number, bytes: Uint8Array): void {
  let text = "";
  let from = 0;
  for (let at = bytes.indexOf(0xed); at >= 0; at = bytes.indexOf(0xed, at + 1)) {
    if ((bytes[at + 1] ?? 0) >> 5 !== 0b101) continue;
    text += `${utf8Decoder.decode(bytes.subarray(from, at))}\ufffd`;
    from = at + ((bytes[at + 2] ?? 0) >> 6 === 0b10 ? 3 : 2);
  }
  const lines = (text + utf8Decoder.decode(bytes.subarray(from))).split(/[\r\n]+/);
  while (bytes.length > 0 && lines.at(-1) === "") lines.pop();
  for (const line of lines) out.line(depth, line);
}

function writeParameters({ out, constants }: Context, depth: number, parameters: readonly MethodParameter[]): void {
  const row = (name: string, flags: string): void => out.line(depth, name.padEnd(31) + flags);
  row("Name", "Flags");
  for (const { nameIndex, accessFlags } of parameters) {
    row(nameIndex === 0 ? "<no name>" : constants.value(nameIndex), flagWords(accessFlags, PARAMETER_FLAGS));
  }
}

function writeInnerClass(context: Context, depth: number, innerClass: InnerClass): void {
  const { innerNameIndex: name, innerClassIndex: own, outerClassIndex: outer } = innerClass;
  const { constants } = context;
  const keywords = modifiers(context, innerClass.accessFlags, "innerClass");
  context.out.commented(
    depth,
    `${keywords}${name ? `#${name}= ` : ""}#${own}${outer ? ` of #${outer}` : ""};`,
    `${name ? `${context.pool.utf8(name)}=` : ""}${constants.described(own)}${outer ? ` of ${constants.described(outer)}` : ""}`,
  );
}

function writeEnclosingMethod({ out, pool }: Context, depth: number, attribute: EnclosingMethodAttribute): void {
  const { classIndex, methodIndex } = attribute;
  const method = methodIndex === 0 ? "" : `.${pool.nameAndType(methodIndex).name}`;
  out.commented(depth, `EnclosingMethod: #${classIndex}.#${methodIndex}`, dotted(pool.className(classIndex)) + method);
}

function writeBootstrapMethod(
  { out, constants }: Context,
  depth: number,
  position: number,
  method: BootstrapMethod,
): void {
  out.line(depth, `${position}: #${method.methodHandleIndex} ${constants.value(method.methodHandleIndex)}`);
  out.line(depth + 1, "Method arguments:");
  for (const index of method.arguments) out.line(depth + 2, `#${index} ${constants.value(index)}`);
}

function writeRecordComponent(context: Context, depth: number, component: RecordComponent): void {
  const { out, pool } = context;
  const descriptor = pool.utf8(component.descriptorIndex);
  out.line(depth, `${declaredType(context, descriptor, component.attributes)} ${pool.utf8(component.nameIndex)};`);
  out.line(depth + 1, `descriptor: ${descriptor}`);
  writeAttributes(context, depth + 1, component.attributes);
  out.line(0, "");
}

function writeUnknown({ out }: Context, depth: number, { name, bytes }: UnknownAttribute): void {
  out.line(depth, `  ${name}: length = 0x${hex(bytes.length).toUpperCase()} (unknown attribute)`);
  // A full last line is followed by a blank one.
  for (let at = 0; at <= bytes.length; at += BYTES_PER_LINE) {
    let text = "  ";
    for (const byte of bytes.subarray(at, at + BYTES_PER_LINE)) text += HEX_BYTES[byte];
    out.line(depth, text);
  }
}
