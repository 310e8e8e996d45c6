import type { ClassName, KotlinType } from "./type-model.ts";

const PRIMITIVES = { Boolean: "Z", Char: "C", Byte: "B", Short: "S", Int: "I", Float: "F", Long: "J", Double: "D" };
const LARGEST_ARITY = 22;

/** Kotlin's built-in classes that have another name on the JVM. The list is frozen: the format depends on it. */
function builtInDescriptors(): ReadonlyMap<ClassName, string> {
  const descriptors = new Map([["kotlin/Unit", "V"]]);
  const map = (kotlin: string, jvm: string): void => void descriptors.set(`kotlin/${kotlin}`, `L${jvm};`);
  for (const [name, letter] of Object.entries(PRIMITIVES)) {
    descriptors.set(`kotlin/${name}`, letter).set(`kotlin/${name}Array`, `[${letter}`);
  }
  for (const name of [...Object.keys(PRIMITIVES), "String", "Enum"]) {
    if (name !== "Boolean") map(`${name}.Companion`, `kotlin/jvm/internal/${name}CompanionObject`);
  }
  map("Any", "java/lang/Object");
  map("Nothing", "java/lang/Void");
  map("Annotation", "java/lang/annotation/Annotation");
  for (const name of ["CharSequence", "Cloneable", "Comparable", "Enum", "Number", "String", "Throwable"]) {
    map(name, `java/lang/${name}`);
  }
  for (const prefix of ["", "Mutable"]) {
    map(`collections/${prefix}Iterable`, "java/lang/Iterable");
    map(`collections/${prefix}Map.${prefix}Entry`, "java/util/Map$Entry");
    for (const name of ["Collection", "Iterator", "List", "ListIterator", "Map", "Set"]) {
      map(`collections/${prefix}${name}`, `java/util/${name}`);
    }
  }
  for (let arity = 0; arity <= LARGEST_ARITY; arity++) {
    map(`Function${arity}`, `kotlin/jvm/functions/Function${arity}`);
    map(`reflect/KFunction${arity}`, "kotlin/reflect/KFunction");
  }
  return descriptors;
}

const BUILT_IN = builtInDescriptors();

/** The internal name of the class file that declares a class, taking no account of built-ins. */
export function internalNameOf(name: ClassName): string {
  return name.replace(/^\./, "").replaceAll(".", "$");
}

/** The internal name of the JVM class that stands for a class: `java/util/List` for `kotlin/collections/List`. */
export function runtimeNameOf(name: ClassName): string {
  const descriptor = BUILT_IN.get(name);
  return descriptor?.startsWith("L") ? descriptor.slice(1, -1) : internalNameOf(name);
}

/** The descriptor that the compiler leaves out because it follows from the type's class alone. */
export function implicitDescriptor({ classifier }: KotlinType): string | undefined {
  if (classifier.kind !== "class") return undefined;
  return BUILT_IN.get(classifier.name) ?? `L${internalNameOf(classifier.name)};`;
}

/** Without `result`, a constructor's. */
export function implicitMethodDescriptor(parameters: readonly KotlinType[], result?: KotlinType): string | undefined {
  const descriptors = parameters.map(implicitDescriptor);
  const returned = result ? implicitDescriptor(result) : "V";
  return returned === undefined || descriptors.includes(undefined) ? undefined : `(${descriptors.join("")})${returned}`;
}
