import { MAX_NESTING } from "./fault.ts";
import type {
  Annotation,
  ElementValue,
  ParameterAnnotations,
  TypeAnnotation,
  TypePathStep,
  TypeTarget,
} from "./model/annotations.ts";
import type { Reader } from "./reader.ts";
import { UTF8, tagSet } from "./tags.ts";

const INTEGER = tagSet("Integer");
const CONSTANT_TYPES = {
  B: INTEGER,
  C: INTEGER,
  I: INTEGER,
  S: INTEGER,
  Z: INTEGER,
  D: tagSet("Double"),
  F: tagSet("Float"),
  J: tagSet("Long"),
  s: UTF8,
};

/** JVMS tables 4.7.20-A and 4.7.20-B */
const TARGETS = new Map<number, readonly [name: string, kind: TypeTarget["kind"]]>([
  [0x00, ["CLASS_TYPE_PARAMETER", "typeParameter"]],
  [0x01, ["METHOD_TYPE_PARAMETER", "typeParameter"]],
  [0x10, ["CLASS_EXTENDS", "supertype"]],
  [0x11, ["CLASS_TYPE_PARAMETER_BOUND", "typeParameterBound"]],
  [0x12, ["METHOD_TYPE_PARAMETER_BOUND", "typeParameterBound"]],
  [0x13, ["FIELD", "empty"]],
  [0x14, ["METHOD_RETURN", "empty"]],
  [0x15, ["METHOD_RECEIVER", "empty"]],
  [0x16, ["METHOD_FORMAL_PARAMETER", "formalParameter"]],
  [0x17, ["THROWS", "throws"]],
  [0x40, ["LOCAL_VARIABLE", "localVariable"]],
  [0x41, ["RESOURCE_VARIABLE", "localVariable"]],
  [0x42, ["EXCEPTION_PARAMETER", "catch"]],
  [0x43, ["INSTANCEOF", "offset"]],
  [0x44, ["NEW", "offset"]],
  [0x45, ["CONSTRUCTOR_REFERENCE", "offset"]],
  [0x46, ["METHOD_REFERENCE", "offset"]],
  [0x47, ["CAST", "typeArgument"]],
  [0x48, ["CONSTRUCTOR_INVOCATION_TYPE_ARGUMENT", "typeArgument"]],
  [0x49, ["METHOD_INVOCATION_TYPE_ARGUMENT", "typeArgument"]],
  [0x4a, ["CONSTRUCTOR_REFERENCE_TYPE_ARGUMENT", "typeArgument"]],
  [0x4b, ["METHOD_REFERENCE_TYPE_ARGUMENT", "typeArgument"]],
]);

const PATH_KINDS = ["array", "nested", "wildcard", "typeArgument"] as const;

export function targetTypeName(targetType: number): string {
  return TARGETS.get(targetType)?.[0] ?? "UNKNOWN";
}

export function readAnnotation(r: Reader, depth = 0): Annotation {
  return {
    start: r.at,
    typeIndex: r.utf8Index(),
    elements: r.list(() => ({ start: r.at, nameIndex: r.utf8Index(), value: readElementValue(r, depth), end: r.at })),
    end: r.at,
  };
}

export function readElementValue(r: Reader, depth = 0): ElementValue {
  const start = r.at;
  if (depth > MAX_NESTING) r.fail(`nests values more than ${MAX_NESTING} deep`, start);
  const tag = String.fromCharCode(r.u1());
  switch (tag) {
    case "B":
    case "C":
    case "D":
    case "F":
    case "I":
    case "J":
    case "S":
    case "Z":
    case "s":
      return { kind: "const", start, tag, valueIndex: r.reference(CONSTANT_TYPES[tag]), end: r.at };
    case "e":
      return { kind: "enum", start, typeNameIndex: r.utf8Index(), constNameIndex: r.utf8Index(), end: r.at };
    case "c":
      return { kind: "class", start, classInfoIndex: r.utf8Index(), end: r.at };
    case "@":
      return { kind: "annotation", start, annotation: readAnnotation(r, depth + 1), end: r.at };
    case "[":
      return { kind: "array", start, values: r.list(() => readElementValue(r, depth + 1)), end: r.at };
    default:
      return r.fail(`has a value with unknown tag ${tag.charCodeAt(0)}`, start);
  }
}

export function readParameterAnnotations(r: Reader): ParameterAnnotations {
  return { start: r.at, annotations: r.list(readAnnotation), end: r.at };
}

export function readTypeAnnotation(r: Reader): TypeAnnotation {
  const start = r.at;
  const targetType = r.u1();
  const [, kind] = TARGETS.get(targetType) ?? r.fail(`has unknown target type ${targetType}`, start);
  const target = readTarget(r, kind);
  return { start, targetType, target, path: r.list(readPathStep, r.u1()), annotation: readAnnotation(r), end: r.at };
}

function readTarget(r: Reader, kind: TypeTarget["kind"]): TypeTarget {
  const start = r.at;
  switch (kind) {
    case "typeParameter":
      return { kind, start, typeParameterIndex: r.u1(), end: r.at };
    case "supertype":
      return { kind, start, supertypeIndex: r.u2(), end: r.at };
    case "typeParameterBound":
      return { kind, start, typeParameterIndex: r.u1(), boundIndex: r.u1(), end: r.at };
    case "empty":
      return { kind, start, end: start };
    case "formalParameter":
      return { kind, start, formalParameterIndex: r.u1(), end: r.at };
    case "throws":
      return { kind, start, throwsTypeIndex: r.u2(), end: r.at };
    case "localVariable": {
      const ranges = r.list(() => ({ start: r.at, startPc: r.u2(), length: r.u2(), slot: r.u2(), end: r.at }));
      return { kind, start, ranges, end: r.at };
    }
    case "catch":
      return { kind, start, exceptionTableIndex: r.u2(), end: r.at };
    case "offset":
      return { kind, start, pc: r.u2(), end: r.at };
    case "typeArgument":
      return { kind, start, pc: r.u2(), typeArgumentIndex: r.u1(), end: r.at };
  }
}

function readPathStep(r: Reader): TypePathStep {
  const start = r.at;
  const code = r.u1();
  const kind = PATH_KINDS[code] ?? r.fail(`has unknown type path kind ${code}`, start);
  return { kind, start, typeArgumentIndex: r.u1(), end: r.at };
}
