import type { Annotation, ElementValue } from "./model/annotations.ts";
import type { Attribute } from "./model/attributes.ts";
import type { Located } from "./model/located.ts";
import type { ModuleAttribute } from "./model/module.ts";

/** `index` is 0 where an optional reference is absent. */
type Visit = (index: number, role: string, holder: Located) => void;

/** Visits the pool indices in an attribute's body, but not those of its instructions or nested attributes. */
export function visitAttributeReferences(attribute: Attribute, visit: Visit): void {
  const each = (indices: readonly number[], role: string, holder: Located = attribute): void =>
    indices.forEach((index) => visit(index, role, holder));

  switch (attribute.kind) {
    case "ConstantValue":
      return visit(attribute.valueIndex, "value", attribute);
    case "Code":
      return attribute.exceptionTable.forEach((handler) => visit(handler.catchTypeIndex, "catch type", handler));
    case "StackMapTable":
      for (const frame of attribute.frames) {
        for (const type of frame.locals) if (type.kind === "object") visit(type.classIndex, "local type", type);
        for (const type of frame.stack) if (type.kind === "object") visit(type.classIndex, "stack type", type);
      }
      return;
    case "Exceptions":
      return each(attribute.exceptions, "thrown type");
    case "InnerClasses":
      return attribute.classes.forEach((inner) => {
        visit(inner.innerClassIndex, "inner class", inner);
        visit(inner.outerClassIndex, "outer class", inner);
        visit(inner.innerNameIndex, "inner name", inner);
      });
    case "EnclosingMethod":
      visit(attribute.classIndex, "enclosing class", attribute);
      return visit(attribute.methodIndex, "enclosing method", attribute);
    case "Signature":
      return visit(attribute.signatureIndex, "signature", attribute);
    case "SourceFile":
      return visit(attribute.sourceFileIndex, "file name", attribute);
    case "LocalVariableTable":
    case "LocalVariableTypeTable":
      return attribute.variables.forEach((variable) => {
        visit(variable.nameIndex, "variable name", variable);
        visit(variable.typeIndex, "variable type", variable);
      });
    case "RuntimeVisibleAnnotations":
    case "RuntimeInvisibleAnnotations":
      return attribute.annotations.forEach((annotation) => visitAnnotation(annotation, visit));
    case "RuntimeVisibleParameterAnnotations":
    case "RuntimeInvisibleParameterAnnotations":
      return attribute.parameters.forEach(({ annotations }) =>
        annotations.forEach((one) => visitAnnotation(one, visit)),
      );
    case "RuntimeVisibleTypeAnnotations":
    case "RuntimeInvisibleTypeAnnotations":
      return attribute.annotations.forEach(({ annotation }) => visitAnnotation(annotation, visit));
    case "AnnotationDefault":
      return visitValue(attribute.value, visit);
    case "BootstrapMethods":
      return attribute.methods.forEach((method, position) => {
        visit(method.methodHandleIndex, `bootstrap method ${position}`, method);
        each(method.arguments, `argument of bootstrap method ${position}`, method);
      });
    case "MethodParameters":
      return attribute.parameters.forEach((parameter) => visit(parameter.nameIndex, "parameter name", parameter));
    case "Module":
      return visitModule(attribute, visit);
    case "ModulePackages":
      return each(attribute.packages, "package");
    case "ModuleMainClass":
      return visit(attribute.mainClassIndex, "main class", attribute);
    case "NestHost":
      return visit(attribute.hostClassIndex, "nest host", attribute);
    case "NestMembers":
      return each(attribute.classes, "nest member");
    case "PermittedSubclasses":
      return each(attribute.classes, "permitted subclass");
    case "Record":
      return attribute.components.forEach((component) => {
        visit(component.nameIndex, "component name", component);
        visit(component.descriptorIndex, "component descriptor", component);
      });
    case "ModuleHashes":
      visit(attribute.algorithmIndex, "algorithm", attribute);
      return attribute.hashes.forEach((hash) => visit(hash.moduleIndex, "hashed module", hash));
    case "ModuleTarget":
      return visit(attribute.targetPlatformIndex, "platform", attribute);
    case "SourceID":
      return visit(attribute.sourceIdIndex, "source ID", attribute);
    case "CompilationID":
      return visit(attribute.compilationIdIndex, "compilation ID", attribute);
    case "Synthetic":
    case "Deprecated":
    case "SourceDebugExtension":
    case "LineNumberTable":
    case "CharacterRangeTable":
    case "ModuleResolution":
    case "Unknown":
    case "Broken":
      return;
    default:
      return attribute satisfies never;
  }
}

function visitModule(module: ModuleAttribute, visit: Visit): void {
  visit(module.moduleNameIndex, "module", module);
  visit(module.versionIndex, "version", module);
  for (const requires of module.requires) {
    visit(requires.moduleIndex, "requires", requires);
    visit(requires.versionIndex, "required version", requires);
  }
  for (const directive of ["exports", "opens"] as const) {
    for (const row of module[directive]) {
      visit(row.packageIndex, directive, row);
      for (const index of row.to) visit(index, `${directive} to`, row);
    }
  }
  for (const index of module.uses) visit(index, "uses", module);
  for (const provides of module.provides) {
    visit(provides.serviceIndex, "provides", provides);
    for (const index of provides.implementations) visit(index, "provides with", provides);
  }
}

function visitAnnotation(annotation: Annotation, visit: Visit): void {
  visit(annotation.typeIndex, "annotation type", annotation);
  for (const element of annotation.elements) {
    visit(element.nameIndex, "element name", element);
    visitValue(element.value, visit);
  }
}

function visitValue(value: ElementValue, visit: Visit): void {
  switch (value.kind) {
    case "const":
      return visit(value.valueIndex, "element value", value);
    case "enum":
      visit(value.typeNameIndex, "enum type", value);
      return visit(value.constNameIndex, "enum constant", value);
    case "class":
      return visit(value.classInfoIndex, "class literal", value);
    case "annotation":
      return visitAnnotation(value.annotation, visit);
    case "array":
      return value.values.forEach((item) => visitValue(item, visit));
    default:
      return value satisfies never;
  }
}
