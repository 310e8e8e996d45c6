import { MAX_NESTING } from "./fault.ts";
import type { FieldType, MethodDescriptor, PrimitiveName, PrimitiveType } from "./model/types.ts";

function primitive(name: PrimitiveName): PrimitiveType {
  return { kind: "primitive", name };
}

export const VOID = primitive("void");

/** JVMS table 4.3-A */
export const PRIMITIVES: ReadonlyMap<string, PrimitiveType> = new Map([
  ["B", primitive("byte")],
  ["C", primitive("char")],
  ["D", primitive("double")],
  ["F", primitive("float")],
  ["I", primitive("int")],
  ["J", primitive("long")],
  ["S", primitive("short")],
  ["Z", primitive("boolean")],
]);

function readType(text: string, start: number): { type: FieldType; end: number } | undefined {
  let at = start;
  while (text[at] === "[") at++;
  const dimensions = at - start;
  let type: FieldType | undefined = PRIMITIVES.get(text.charAt(at));
  let end = at + 1;
  if (text[at] === "L") {
    end = text.indexOf(";", at) + 1;
    if (end > at + 2) type = { kind: "class", name: text.slice(at + 1, end - 1) };
  }
  if (!type || dimensions > MAX_NESTING) return undefined;
  for (let i = 0; i < dimensions; i++) type = { kind: "array", element: type };
  return { type, end };
}

/** Undefined if the text is not one whole descriptor. `V` is not a field type. */
export function parseFieldDescriptor(text: string): FieldType | undefined {
  const read = readType(text, 0);
  return read?.end === text.length ? read.type : undefined;
}

export function parseMethodDescriptor(text: string): MethodDescriptor | undefined {
  if (!text.startsWith("(")) return undefined;
  const parameters: FieldType[] = [];
  let at = 1;
  while (text[at] !== ")") {
    const read = readType(text, at);
    if (!read) return undefined;
    parameters.push(read.type);
    at = read.end;
  }
  const rest = text.slice(at + 1);
  const returns = rest === "V" ? VOID : parseFieldDescriptor(rest);
  return returns && { parameters, returns };
}

/** As in Java source, but nested classes keep their `$`: `java.util.Map$Entry[]`. */
export function javaTypeName(type: FieldType): string {
  return type.kind === "array" ? `${javaTypeName(type.element)}[]` : type.name.replaceAll("/", ".");
}

/** How many local-variable or stack slots a value takes. */
export function slotSize(type: FieldType): 0 | 1 | 2 {
  if (type.kind !== "primitive") return 1;
  if (type.name === "void") return 0;
  return type.name === "long" || type.name === "double" ? 2 : 1;
}
