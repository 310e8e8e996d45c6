import { targetTypeName } from "../annotations.ts";
import type {
  Annotation,
  ElementPair,
  ElementValue,
  LocalVariableRange,
  ParameterAnnotations,
  TypeAnnotation,
  TypePathStep,
  TypeTarget,
} from "../model/annotations.ts";
import type { Fields, Shape } from "./fields.ts";
import { note, reference } from "./node.ts";

const VALUE_TAGS = { enum: "e", class: "c", annotation: "@", array: "[" } as const;

/** JVMS 4.7.16.1 */
export const ELEMENT_VALUE: Shape<ElementValue> = {
  meaning: (value) => (value.kind === "const" ? reference(value.valueIndex) : note(value.kind)),
  fields(f, value) {
    const tag = value.kind === "const" ? value.tag : VALUE_TAGS[value.kind];
    f.u1("tag", tag.charCodeAt(0), note(`'${tag}'`));
    switch (value.kind) {
      case "const":
        return f.index("const_value_index", value.valueIndex);
      case "enum":
        f.index("type_name_index", value.typeNameIndex);
        return f.index("const_name_index", value.constNameIndex);
      case "class":
        return f.index("class_info_index", value.classInfoIndex);
      case "annotation":
        return f.structure("annotation_value", value.annotation, ANNOTATION);
      case "array":
        return f.counted("num_values", "values", value.values, ELEMENT_VALUE);
    }
  },
};

const PAIR: Shape<ElementPair> = {
  meaning: ({ nameIndex }) => reference(nameIndex),
  fields(f, { nameIndex, value }) {
    f.index("element_name_index", nameIndex);
    f.structure("value", value, ELEMENT_VALUE);
  },
};

/** JVMS 4.7.16 */
export const ANNOTATION: Shape<Annotation> = {
  meaning: ({ typeIndex }) => reference(typeIndex),
  fields(f, { typeIndex, elements }) {
    f.index("type_index", typeIndex);
    f.counted("num_element_value_pairs", "element_value_pairs", elements, PAIR);
  },
};

export const PARAMETER_ANNOTATIONS: Shape<ParameterAnnotations> = {
  fields: (f, { annotations }) => f.counted("num_annotations", "annotations", annotations, ANNOTATION),
};

const LOCAL_RANGE: Shape<LocalVariableRange> = {
  fields(f, { startPc, length, slot }) {
    f.pc("start_pc", startPc);
    f.u2("length", length);
    f.u2("index", slot);
  },
};

/** JVMS 4.7.20.1 */
function targetFields(f: Fields, target: TypeTarget): void {
  switch (target.kind) {
    case "typeParameter":
      return f.u1("type_parameter_index", target.typeParameterIndex);
    case "supertype":
      return f.u2("supertype_index", target.supertypeIndex);
    case "typeParameterBound":
      f.u1("type_parameter_index", target.typeParameterIndex);
      return f.u1("bound_index", target.boundIndex);
    case "empty":
      return;
    case "formalParameter":
      return f.u1("formal_parameter_index", target.formalParameterIndex);
    case "throws":
      return f.u2("throws_type_index", target.throwsTypeIndex);
    case "localVariable":
      return f.counted("table_length", "table", target.ranges, LOCAL_RANGE);
    case "catch":
      return f.u2("exception_table_index", target.exceptionTableIndex);
    case "offset":
      return f.pc("offset", target.pc);
    case "typeArgument":
      f.pc("offset", target.pc);
      return f.u1("type_argument_index", target.typeArgumentIndex);
    default:
      return target satisfies never;
  }
}

const PATH_KINDS = {
  array: [0, "deeper in an array type"],
  nested: [1, "deeper in a nested type"],
  wildcard: [2, "on the bound of a wildcard"],
  typeArgument: [3, "on a type argument"],
} as const;

const PATH_STEP: Shape<TypePathStep> = {
  meaning: ({ kind }) => note(PATH_KINDS[kind][1]),
  fields(f, { kind, typeArgumentIndex }) {
    f.u1("type_path_kind", PATH_KINDS[kind][0], note(PATH_KINDS[kind][1]));
    f.u1("type_argument_index", typeArgumentIndex);
  },
};

/** JVMS 4.7.20 */
export const TYPE_ANNOTATION: Shape<TypeAnnotation> = {
  meaning: ({ annotation }) => reference(annotation.typeIndex),
  fields(f, { targetType, target, path, annotation }) {
    f.u1("target_type", targetType, note(targetTypeName(targetType)));
    f.structure("target_info", target, { fields: targetFields });
    f.structure(
      "target_path",
      { start: target.end, end: annotation.start },
      {
        fields(inner) {
          inner.u1("path_length", path.length);
          inner.table("path", path, PATH_STEP);
        },
      },
    );
    ANNOTATION.fields(f, annotation);
  },
};
