import { classNameAt, deeper, nameIn, type Scope } from "./scope.ts";
import type { AnnotationValue, KotlinAnnotation } from "./type-model.ts";
import { constantOf, type Message, MetadataFault, required } from "./wire.ts";

const ANNOTATION = { className: 1, argument: 2 } as const;
const ARGUMENT = { name: 1, value: 2 } as const;
const VALUE = {
  kind: 1,
  int: 2,
  float: 3,
  double: 4,
  string: 5,
  className: 6,
  entry: 7,
  annotation: 8,
  element: 9,
  flags: 10,
  dimensions: 11,
} as const;
const KINDS = [
  "byte",
  "char",
  "short",
  "int",
  "long",
  "float",
  "double",
  "boolean",
  "string",
  "class",
  "enum",
  "annotation",
  "array",
] as const;
const BITS = { byte: 8, short: 16, int: 32, long: 64 } as const;
const MAX_ARRAY_DIMENSIONS = 255;
const COST_OF_A_FAULT = 1000;

/** One that cannot be read, such as one with a newer kind of argument, costs no more than itself. */
export function readAnnotations(scope: Scope, owner: Message, field: number, depth = 0): KotlinAnnotation[] {
  const annotations = scope.notes.each("Annotation", owner, field, (it) => readAnnotation(scope, it, depth));
  // A type table can repeat a bad annotation millions of times, and failing is slow.
  const lost = owner.lazyChildren(field).length - annotations.length;
  if (lost > 0) scope.budget.spend(lost * COST_OF_A_FAULT);
  return annotations;
}

function readAnnotation(scope: Scope, message: Message, depth: number): KotlinAnnotation {
  return {
    className: classNameAt(scope, required(message.int(ANNOTATION.className), "an annotation's class")),
    arguments: message.children(ANNOTATION.argument).map((argument) => ({
      name: nameIn(scope, argument, ARGUMENT.name),
      value: readAnnotationValue(scope, required(argument.child(ARGUMENT.value), "an argument's value"), deeper(depth)),
    })),
  };
}

export function readAnnotationValue(scope: Scope, message: Message, depth = 0): AnnotationValue {
  const kind = constantOf(KINDS, message.int(VALUE.kind) ?? 0, "kind of annotation argument");
  const className = (): string => classNameAt(scope, required(message.int(VALUE.className), "an argument's class"));
  switch (kind) {
    case "byte":
    case "short":
    case "int":
    case "long": {
      const unsigned = ((message.int(VALUE.flags) ?? 0) & 1) !== 0;
      const stored = message.sint64(VALUE.int);
      return {
        kind,
        unsigned,
        value: unsigned ? BigInt.asUintN(BITS[kind], stored) : BigInt.asIntN(BITS[kind], stored),
      };
    }
    case "char":
      return { kind, value: String.fromCharCode(Number(BigInt.asUintN(16, message.sint64(VALUE.int)))) };
    case "float":
      return { kind, value: message.float(VALUE.float) };
    case "double":
      return { kind, value: message.double(VALUE.double) };
    case "boolean":
      return { kind, value: message.sint64(VALUE.int) !== 0n };
    case "string":
      return { kind, value: nameIn(scope, message, VALUE.string) };
    case "class": {
      const arrayDimensions = (message.int(VALUE.dimensions) ?? 0) >>> 0;
      if (arrayDimensions > MAX_ARRAY_DIMENSIONS) throw new MetadataFault(`an array has ${arrayDimensions} dimensions`);
      scope.budget.spend(arrayDimensions * "Array<>".length);
      return { kind, className: className(), arrayDimensions };
    }
    case "enum":
      return { kind, className: className(), entry: nameIn(scope, message, VALUE.entry) };
    case "annotation":
      return {
        kind,
        annotation: readAnnotation(scope, required(message.child(VALUE.annotation), "an annotation"), depth),
      };
    case "array":
      return {
        kind,
        elements: message.children(VALUE.element).map((element) => readAnnotationValue(scope, element, deeper(depth))),
      };
  }
}
