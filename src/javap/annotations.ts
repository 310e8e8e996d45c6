import {
  targetTypeName,
  type Annotation,
  type ElementValue,
  type TypeAnnotation,
  type TypePathStep,
  type TypeTarget,
} from "../classfile/index.ts";
import type { Context } from "./context.ts";
import { descriptorText } from "./types.ts";

// javap shows each annotation twice: as pool numbers on one line, then resolved, one element a line.

function numbered({ typeIndex, elements }: Annotation): string {
  return `#${typeIndex}(${elements.map(({ nameIndex, value }) => `#${nameIndex}=${numberedValue(value)}`).join(",")})`;
}

function numberedValue(value: ElementValue): string {
  switch (value.kind) {
    case "const":
      return `${value.tag}#${value.valueIndex}`;
    case "enum":
      return `e#${value.typeNameIndex}.#${value.constNameIndex}`;
    case "class":
      return `c#${value.classInfoIndex}`;
    case "annotation":
      return `@${numbered(value.annotation)}`;
    case "array":
      return `[${value.values.map(numberedValue).join(",")}]`;
  }
}

function resolved(context: Context, { typeIndex, elements }: Annotation, indent: string): string {
  const type = descriptorText(context.pool.utf8(typeIndex));
  if (elements.length === 0) return type;
  const inner = `${indent}  `;
  const lines = elements.map(
    ({ nameIndex, value }) => `${inner}${context.constants.value(nameIndex)}=${resolvedValue(context, value, inner)}\n`,
  );
  return `${type}(\n${lines.join("")}${indent})`;
}

function resolvedValue(context: Context, value: ElementValue, indent: string): string {
  const { constants } = context;
  switch (value.kind) {
    case "const":
      return resolvedConstant(context, value, indent);
    case "enum":
      return `${constants.value(value.typeNameIndex)}.${constants.value(value.constNameIndex)}`;
    case "class":
      return `class ${constants.value(value.classInfoIndex)}`;
    case "annotation":
      return `@${resolved(context, value.annotation, indent)}`;
    case "array":
      return `[${value.values.map((each) => resolvedValue(context, each, indent)).join(",")}]`;
  }
}

function resolvedConstant(context: Context, value: ElementValue & { kind: "const" }, indent: string): string {
  const text = context.constants.value(value.valueIndex);
  switch (value.tag) {
    case "B":
      return `(byte) ${text}`;
    case "S":
      return `(short) ${text}`;
    case "C": {
      // The character is not escaped, so a line feed really breaks the line.
      const character = String.fromCharCode(Number(text));
      return character === "\n" ? `'\n${indent}'` : `'${character}'`;
    }
    case "Z":
      return text === "0" ? "false" : text === "1" ? "true" : `#${value.valueIndex}`;
    case "s":
      return `"${text}"`;
    case "D":
    case "F":
    case "I":
    case "J":
      return text;
  }
}

function targetText(target: TypeTarget): string {
  switch (target.kind) {
    case "empty":
      return "";
    case "typeParameter":
      return `, param_index=${target.typeParameterIndex}`;
    case "typeParameterBound":
      return `, param_index=${target.typeParameterIndex}, bound_index=${target.boundIndex}`;
    case "supertype":
      return `, type_index=${target.supertypeIndex}`;
    case "formalParameter":
      return `, param_index=${target.formalParameterIndex}`;
    case "throws":
      return `, type_index=${target.throwsTypeIndex}`;
    case "localVariable": {
      const ranges = target.ranges.map(
        ({ startPc, length, slot }) => `start_pc=${startPc}, length=${length}, index=${slot}`,
      );
      return `, {${ranges.join("; ")}}`;
    }
    case "catch":
      return `, exception_index=${target.exceptionTableIndex}`;
    case "offset":
      return `, offset=${target.pc}`;
    case "typeArgument":
      return `, offset=${target.pc}, type_index=${target.typeArgumentIndex}`;
  }
}

const STEPS = { array: "ARRAY", nested: "INNER_TYPE", wildcard: "WILDCARD" } as const;

function stepText({ kind, typeArgumentIndex }: TypePathStep): string {
  return kind === "typeArgument" ? `TYPE_ARGUMENT(${typeArgumentIndex})` : STEPS[kind];
}

function writeAnnotation(context: Context, depth: number, position: number, annotation: Annotation, place = ""): void {
  context.out.line(depth, `${position}: ${numbered(annotation)}${place}`);
  context.out.line(depth + 1, resolved(context, annotation, ""));
}

export function writeAnnotations(context: Context, depth: number, annotations: readonly Annotation[]): void {
  annotations.forEach((annotation, position) => writeAnnotation(context, depth, position, annotation));
}

export function writeTypeAnnotations(context: Context, depth: number, annotations: readonly TypeAnnotation[]): void {
  annotations.forEach(({ annotation, targetType, target, path }, position) => {
    const location = path.length === 0 ? "" : `, location=[${path.map(stepText).join(", ")}]`;
    writeAnnotation(
      context,
      depth,
      position,
      annotation,
      `: ${targetTypeName(targetType)}${targetText(target)}${location}`,
    );
  });
}

export function writeDefaultValue(context: Context, depth: number, value: ElementValue): void {
  context.out.line(depth, `default_value: ${numberedValue(value)}`);
  context.out.line(depth + 1, resolvedValue(context, value, ""));
}
