import { ATTRIBUTE_HEADER } from "../layout.ts";
import type { Attribute, RecordComponent } from "../model/attributes.ts";
import { ANNOTATION, ELEMENT_VALUE, PARAMETER_ANNOTATIONS, TYPE_ANNOTATION } from "./annotations.ts";
import { codeFields } from "./code.ts";
import type { Fields, Shape } from "./fields.ts";
import { FRAME } from "./frames.ts";
import { MODULE_HASH, moduleFields } from "./module.ts";
import { note, reference } from "./node.ts";
import { BOOTSTRAP_METHOD, CHARACTER_RANGE, HANDLER, INNER_CLASS, LINE, PARAMETER, localVariable } from "./rows.ts";

const VARIABLE = localVariable("descriptor_index");
const GENERIC_VARIABLE = localVariable("signature_index");

/** JVMS 4.7 */
const ATTRIBUTE: Shape<Attribute> = {
  meaning: ({ kind, name }) => (kind === "Broken" ? { kind: "problem", text: `${name} (broken)` } : note(name)),
  fields(f, attribute) {
    f.index("attribute_name_index", attribute.nameIndex);
    f.u4("attribute_length", attribute.end - attribute.start - ATTRIBUTE_HEADER);
    bodyFields(f, attribute);
  },
};

/** The count is the file's own: in a class that is cut short, the table holds fewer. */
export function attributeFields(f: Fields, attributes: readonly Attribute[]): void {
  f.u2("attributes_count");
  f.table("attributes", attributes, ATTRIBUTE);
}

const COMPONENT: Shape<RecordComponent> = {
  meaning: ({ nameIndex }) => reference(nameIndex),
  fields(f, { nameIndex, descriptorIndex, attributes }) {
    f.index("name_index", nameIndex);
    f.index("descriptor_index", descriptorIndex);
    attributeFields(f, attributes);
  },
};

function bodyFields(f: Fields, a: Attribute): void {
  switch (a.kind) {
    case "ConstantValue":
      return f.index("constantvalue_index", a.valueIndex);
    case "Code":
      f.u2("max_stack", a.maxStack);
      f.u2("max_locals", a.maxLocals);
      f.u4("code_length", a.code.length);
      codeFields(f, a);
      f.counted("exception_table_length", "exception_table", a.exceptionTable, HANDLER);
      return attributeFields(f, a.attributes);
    case "StackMapTable":
      return f.counted("number_of_entries", "entries", a.frames, FRAME);
    case "Exceptions":
      return f.indices("number_of_exceptions", "exception_index_table", a.exceptions);
    case "InnerClasses":
      return f.counted("number_of_classes", "classes", a.classes, INNER_CLASS);
    case "EnclosingMethod":
      f.index("class_index", a.classIndex);
      return f.index("method_index", a.methodIndex);
    case "Synthetic":
    case "Deprecated":
      return;
    case "Signature":
      return f.index("signature_index", a.signatureIndex);
    case "SourceFile":
      return f.index("sourcefile_index", a.sourceFileIndex);
    case "SourceDebugExtension":
      return f.bytes("debug_extension", a.end - f.at, { kind: "text", text: a.text });
    case "LineNumberTable":
      return f.counted("line_number_table_length", "line_number_table", a.lines, LINE);
    case "LocalVariableTable":
      return f.counted("local_variable_table_length", "local_variable_table", a.variables, VARIABLE);
    case "LocalVariableTypeTable":
      return f.counted("local_variable_type_table_length", "local_variable_type_table", a.variables, GENERIC_VARIABLE);
    case "RuntimeVisibleAnnotations":
    case "RuntimeInvisibleAnnotations":
      return f.counted("num_annotations", "annotations", a.annotations, ANNOTATION);
    case "RuntimeVisibleParameterAnnotations":
    case "RuntimeInvisibleParameterAnnotations":
      f.u1("num_parameters", a.parameters.length);
      return f.table("parameter_annotations", a.parameters, PARAMETER_ANNOTATIONS);
    case "RuntimeVisibleTypeAnnotations":
    case "RuntimeInvisibleTypeAnnotations":
      return f.counted("num_annotations", "annotations", a.annotations, TYPE_ANNOTATION);
    case "AnnotationDefault":
      return f.structure("default_value", a.value, ELEMENT_VALUE);
    case "BootstrapMethods":
      return f.counted("num_bootstrap_methods", "bootstrap_methods", a.methods, BOOTSTRAP_METHOD);
    case "MethodParameters":
      f.u1("parameters_count", a.parameters.length);
      return f.table("parameters", a.parameters, PARAMETER);
    case "Module":
      return moduleFields(f, a);
    case "ModulePackages":
      return f.indices("package_count", "package_index", a.packages);
    case "ModuleMainClass":
      return f.index("main_class_index", a.mainClassIndex);
    case "NestHost":
      return f.index("host_class_index", a.hostClassIndex);
    case "NestMembers":
    case "PermittedSubclasses":
      return f.indices("number_of_classes", "classes", a.classes);
    case "Record":
      return f.counted("components_count", "components", a.components, COMPONENT);
    case "ModuleHashes":
      f.index("algorithm_index", a.algorithmIndex);
      return f.counted("hashes_count", "hashes", a.hashes, MODULE_HASH);
    case "ModuleTarget":
      return f.index("target_platform_index", a.targetPlatformIndex);
    case "ModuleResolution":
      return f.u2("resolution_flags", a.flags, { kind: "bits" });
    case "CharacterRangeTable":
      return f.counted("character_range_table_length", "character_range_table", a.ranges, CHARACTER_RANGE);
    case "SourceID":
      return f.index("sourceid_index", a.sourceIdIndex);
    case "CompilationID":
      return f.index("compilationid_index", a.compilationIdIndex);
    case "Unknown":
      return f.bytes("info", a.bytes.length, note("not an attribute that the JVM reads here"));
    case "Broken":
      // A fault at the very end has no byte of its own, so the whole body carries it.
      if (a.fault.offset < a.end) f.bytes("info", Math.max(0, a.fault.offset - f.at), note("before the fault"));
      return f.unread("unread info", a.end, { kind: "problem", text: a.fault.message });
    default:
      return a satisfies never;
  }
}
