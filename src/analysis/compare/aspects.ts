/** Which attributes of a class or member differ. Debug information and what follows from the code are left out. */
import type { Annotation, Attribute, ElementValue } from "../../classfile/index.ts";
import type { Pair, Resolver } from "./resolver.ts";

/** Kotlin keeps line numbers in these. */
const DEBUG_ANNOTATIONS = new Set([
  "Lkotlin/jvm/internal/SourceDebugExtension;",
  "Lkotlin/coroutines/jvm/internal/DebugMetadata;",
]);

function valueKey(resolver: Resolver, value: ElementValue): string {
  switch (value.kind) {
    case "const":
      return value.tag + resolver.id(value.valueIndex);
    case "enum":
      return `e${resolver.ids([value.typeNameIndex, value.constNameIndex])}`;
    case "class":
      return `c${resolver.id(value.classInfoIndex)}`;
    case "annotation":
      return annotationKey(resolver, value.annotation);
    case "array":
      return `[${value.values.map((each) => valueKey(resolver, each)).join()}]`;
  }
}

function annotationKey(resolver: Resolver, { typeIndex, elements }: Annotation): string {
  const pairs = elements.map(({ nameIndex, value }) => `${resolver.id(nameIndex)}=${valueKey(resolver, value)}`);
  return `@${resolver.id(typeIndex)}(${pairs.toSorted().join()})`;
}

function note(resolver: Resolver, attribute: Attribute, add: (aspect: string, key: string | number) => void): void {
  const { pool } = resolver.classFile;
  switch (attribute.kind) {
    case "ConstantValue":
      return add("constant value", resolver.id(attribute.valueIndex));
    case "Signature":
      return add("generic signature", resolver.id(attribute.signatureIndex));
    case "Exceptions":
      return attribute.exceptions.forEach((index) => add("throws", resolver.id(index)));
    case "PermittedSubclasses":
      return attribute.classes.forEach((index) => add("permitted subclasses", resolver.id(index)));
    case "Deprecated":
      return add("deprecation", "");
    case "AnnotationDefault":
      return add("default value", valueKey(resolver, attribute.value));
    case "Record":
      return add(
        "record components",
        resolver.ids(attribute.components.flatMap((one) => [one.nameIndex, one.descriptorIndex])),
      );
    case "RuntimeVisibleAnnotations":
    case "RuntimeInvisibleAnnotations":
      return attribute.annotations.forEach((annotation) => {
        const type = pool.tryUtf8(annotation.typeIndex) ?? "";
        if (DEBUG_ANNOTATIONS.has(type)) return;
        add(
          type === "Lkotlin/Metadata;" ? "Kotlin metadata" : "annotations",
          attribute.kind + annotationKey(resolver, annotation),
        );
      });
    case "RuntimeVisibleParameterAnnotations":
    case "RuntimeInvisibleParameterAnnotations":
      return attribute.parameters.forEach(({ annotations }, at) => {
        for (const annotation of annotations) add("parameter annotations", at + annotationKey(resolver, annotation));
      });
    case "RuntimeVisibleTypeAnnotations":
    case "RuntimeInvisibleTypeAnnotations":
      return attribute.annotations.forEach((one) =>
        add("type annotations", one.targetType + annotationKey(resolver, one.annotation)),
      );
    case "Module":
      for (const { moduleIndex, flags } of attribute.requires) add("requires", `${resolver.id(moduleIndex)} ${flags}`);
      for (const kind of ["exports", "opens"] as const)
        for (const { packageIndex, to } of attribute[kind]) add(kind, resolver.ids([packageIndex, ...to]));
      for (const index of attribute.uses) add("uses", resolver.id(index));
      for (const one of attribute.provides) add("provides", resolver.ids([one.serviceIndex, ...one.implementations]));
      return add("module name", resolver.id(attribute.moduleNameIndex));
    case "Broken":
      return add("unreadable attribute", attribute.bytes.join());
    default:
      return undefined;
  }
}

type Fact = readonly [aspect: string, key: string | number];

function factsOf(resolver: Resolver, attributes: readonly Attribute[]): Fact[] {
  const facts: Fact[] = [];
  for (const attribute of attributes) note(resolver, attribute, (aspect, key) => facts.push([aspect, key]));
  return facts;
}

function keyOf(facts: readonly Fact[], aspect: string): string {
  return facts
    .flatMap(([of, key]) => (of === aspect ? `${key};` : []))
    .toSorted()
    .join();
}

export function changedAspects(
  resolvers: Pair<Resolver>,
  old: readonly Attribute[],
  next: readonly Attribute[],
): string[] {
  const [a, b] = [factsOf(resolvers.old, old), factsOf(resolvers.new, next)];
  if (a.length === b.length && a.every((fact, at) => fact[0] === b[at]?.[0] && fact[1] === b[at][1])) return [];
  return [...new Set([...a, ...b].map(([aspect]) => aspect))].filter((aspect) => keyOf(a, aspect) !== keyOf(b, aspect));
}
