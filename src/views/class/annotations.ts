import {
  targetTypeName,
  type Annotation,
  type ElementValue,
  type TypeAnnotation,
  type TypePathStep,
  type TypeTarget,
} from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { constantText, stringText, utf8Text } from "../format/constants.ts";
import { memberName } from "../format/members.ts";
import { counted } from "../format/numbers.ts";
import { keyword, muted } from "../format/spans.ts";
import { classSpan, descriptorText } from "../format/types.ts";
import { joinRich, plainText, type Rich, type Span } from "../rich.ts";
import { visible } from "../visible.ts";
import { flagWord, pcLink, pcRange, type Scope } from "./parts.ts";
import { shownMember } from "../format/names.ts";

const SUPERCLASS = 0xffff;

/** Three bytes of an array can name a 64 KB string, so a list stops after this many characters. */
const LIST_LENGTH = 100_000;

function listText<Element>(elements: readonly Element[], show: (element: Element) => Rich): Rich {
  const texts: Rich[] = [];
  let length = 0;
  for (const element of elements) {
    if (length > LIST_LENGTH) break;
    const text = show(element);
    length += plainText(text).length;
    texts.push(text);
  }
  if (texts.length < elements.length) texts.push([muted(`… ${elements.length - texts.length} more`)]);
  return joinRich(texts, ", ");
}

/** A constant as a literal of the type with this descriptor: the pool stores booleans and chars as ints. */
export function literalText(context: ClassContext, index: number, descriptor: string): Rich {
  const value = context.classFile.pool.tryGet(index, "Integer")?.value;
  if (descriptor === "Z" && (value === 0 || value === 1)) return [keyword(String(value === 1))];
  if (descriptor === "C" && value !== undefined && value >= 0 && value <= 0xffff) {
    return [{ text: `'${visible(String.fromCharCode(value).replace(/['\\]/, "\\$&"))}'`, tone: "string" }];
  }
  return constantText(context, index);
}

export function elementText(context: ClassContext, value: ElementValue): Rich {
  const typeAt = (index: number): Rich => utf8Text(context, index, (text) => descriptorText(context, text));
  switch (value.kind) {
    case "const":
      return value.tag === "s"
        ? utf8Text(context, value.valueIndex, stringText)
        : literalText(context, value.valueIndex, value.tag);
    case "enum": {
      const descriptor = context.classFile.pool.tryUtf8(value.typeNameIndex) ?? "";
      const constant = (name: string): Rich => [
        memberName(shownMember(context, { owner: descriptor.slice(1, -1), name, descriptor })),
      ];
      return [...typeAt(value.typeNameIndex), ".", ...utf8Text(context, value.constNameIndex, constant)];
    }
    case "class":
      return [...typeAt(value.classInfoIndex), ".", keyword("class")];
    case "annotation":
      return annotationText(context, value.annotation);
    case "array":
      return ["{", ...listText(value.values, (element) => elementText(context, element)), "}"];
  }
}

/** "@Deprecated" */
export function annotationName(context: ClassContext, { typeIndex }: Annotation): Rich {
  return utf8Text(context, typeIndex, (descriptor) => {
    if (!/^L.+;$/s.test(descriptor)) return ["@", ...descriptorText(context, descriptor)];
    const span = classSpan(context, descriptor.slice(1, -1));
    return [{ ...span, text: `@${span.text}`, title: `@${span.title}`, tone: "annotation" }];
  });
}

export function isKotlinMetadata({ classFile }: ClassContext, { typeIndex }: Annotation): boolean {
  return classFile.pool.tryUtf8(typeIndex) === "Lkotlin/Metadata;";
}

function encodedStrings(count: number): Span {
  return { text: `{${counted(count, "string")}}`, title: "Decoded in the Kotlin tab", to: { view: "kotlin" } };
}

export function annotationText(context: ClassContext, annotation: Annotation): Rich {
  const { elements } = annotation;
  const metadata = isKotlinMetadata(context, annotation);
  const pairs = listText(elements, ({ nameIndex, value }) => {
    const name = context.classFile.pool.tryUtf8(nameIndex);
    const encoded = metadata && (name === "d1" || name === "d2") && value.kind === "array";
    const text = encoded ? [encodedStrings(value.values.length)] : elementText(context, value);
    return name === "value" && elements.length === 1 ? text : [...utf8Text(context, nameIndex), " = ", ...text];
  });
  return [...annotationName(context, annotation), ...(elements.length === 0 ? [] : ["(", ...pairs, ")"])];
}

function targetText(scope: Scope, target: TypeTarget): Rich {
  switch (target.kind) {
    case "empty":
      return [];
    case "typeParameter":
      return [` ${target.typeParameterIndex}`];
    case "supertype":
      return [target.supertypeIndex === SUPERCLASS ? " (superclass)" : ` (interface ${target.supertypeIndex})`];
    case "typeParameterBound":
      return [` ${target.boundIndex} of parameter ${target.typeParameterIndex}`];
    case "formalParameter":
      return [` ${target.formalParameterIndex}`];
    case "throws":
      return [` ${target.throwsTypeIndex}`];
    case "localVariable":
      return target.ranges.flatMap(({ slot, startPc, length }) => [
        ` in slot ${slot}, `,
        ...pcRange(scope, startPc, startPc + length),
      ]);
    case "catch":
      return [` of handler ${target.exceptionTableIndex}`];
    case "offset":
      return [" at pc ", pcLink(scope, target.pc)];
    case "typeArgument":
      return [` (argument ${target.typeArgumentIndex}) at pc `, pcLink(scope, target.pc)];
  }
}

function stepText({ kind, typeArgumentIndex }: TypePathStep): string {
  const steps = { array: "array element", nested: "inner type", wildcard: "wildcard bound" };
  return kind === "typeArgument" ? `type argument ${typeArgumentIndex}` : steps[kind];
}

/** "@NonNull on field › type argument 0" */
export function typeAnnotationText(scope: Scope, { annotation, targetType, target, path }: TypeAnnotation): Rich {
  return [
    ...annotationText(scope, annotation),
    muted(" on "),
    flagWord(targetTypeName(targetType)),
    ...targetText(scope, target),
    ...path.map((step) => ` › ${stepText(step)}`),
  ];
}
