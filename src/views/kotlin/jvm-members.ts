import { Acc, type ClassFile } from "../../classfile/index.ts";
import { internalNameOf, type JvmSignature, type KotlinConstructor, type KotlinFunction } from "../../kotlin/index.ts";
import type { Subject } from "./outline.ts";

/** A method or field that a declaration was compiled to. */
export interface JvmMember {
  readonly kind: "method" | "field";
  readonly role: string;
  /** As an address spells it. */
  readonly key: string;
}

const PARAMETERS_PER_MASK = 32;
const UNNAMED = "<anonymous>";

function keyOf(kind: JvmMember["kind"], { name, descriptor }: JvmSignature): string {
  return kind === "method" ? name + descriptor : `${name}:${descriptor}`;
}

function member(kind: JvmMember["kind"], role: string, signature: JvmSignature | undefined): JvmMember[] {
  return signature ? [{ kind, role, key: keyOf(kind, signature) }] : [];
}

const memberKeys = new WeakMap<ClassFile, ReadonlySet<string>>();

export function declares(classFile: ClassFile, { key }: Pick<JvmMember, "key">): boolean {
  const keys =
    memberKeys.get(classFile) ??
    new Set([
      ...classFile.methods.map((method) => keyOf("method", method)),
      ...classFile.fields.map((field) => keyOf("field", field)),
    ]);
  memberKeys.set(classFile, keys);
  return keys.has(key);
}

/** The metadata does not name the method that fills in default arguments, but its shape follows from the real one. */
function defaultsMethod(
  classFile: ClassFile,
  { jvmMethod, parameters }: KotlinFunction | KotlinConstructor,
): JvmMember[] {
  if (!jvmMethod || !parameters.some(({ declaresDefault }) => declaresDefault)) return [];
  const { name, descriptor } = jvmMethod;
  const close = descriptor.lastIndexOf(")");
  const masked = descriptor.slice(1, close) + "I".repeat(Math.ceil(parameters.length / PARAMETERS_PER_MASK));
  const marker = "Lkotlin/jvm/internal/DefaultConstructorMarker;";
  const result = descriptor.slice(close);
  const shapes =
    name === "<init>"
      ? [{ name, descriptor: `(${masked.replace(marker, "")}${marker}${result}` }]
      : [`L${classFile.name};${masked}Ljava/lang/Object;`, `${masked}Ljava/lang/Object;`, masked + marker].map(
          (list) => ({
            name: `${name}$default`,
            descriptor: `(${list}${result}`,
          }),
        );
  return shapes
    .flatMap((shape) => member("method", "Defaults", shape))
    .filter((candidate) => declares(classFile, candidate))
    .slice(0, 1);
}

function methodsOf(classFile: ClassFile, declared: KotlinFunction | KotlinConstructor): JvmMember[] {
  return [...member("method", "Method", declared.jvmMethod), ...defaultsMethod(classFile, declared)];
}

/** The metadata of a suspend lambda names no real method. */
function lambdaBody({ methods }: ClassFile): JvmMember[] {
  const named = (wanted: string): JvmSignature | undefined => methods.find(({ name }) => name === wanted);
  return member("method", "Body", named("invokeSuspend") ?? named("invoke"));
}

/** The most telling member comes first. */
export function jvmMembersOf(classFile: ClassFile, subject: Subject): JvmMember[] {
  const staticField = (role: string, name: string, type: string | undefined): JvmMember[] =>
    member("field", role, { name, descriptor: `L${type};` }).filter((field) => declares(classFile, field));
  switch (subject.kind) {
    case "constructor":
      // The metadata gives an annotation class a constructor, but on the JVM it is an interface.
      return (classFile.accessFlags & Acc.ANNOTATION) === 0 ? methodsOf(classFile, subject) : [];
    case "function":
      return subject.jvmMethod?.name === UNNAMED ? lambdaBody(classFile) : methodsOf(classFile, subject);
    case "property":
      return [
        ...member("method", "Getter", subject.getter.jvmMethod),
        ...member("method", "Setter", subject.setter?.jvmMethod),
        ...member("field", subject.delegated ? "Delegate" : "Field", subject.jvmField),
        ...member("method", "Delegate", subject.jvmDelegateMethod),
        ...member("method", "Annotations", subject.jvmAnnotationsMethod),
      ];
    case "enum entry":
      return staticField("Field", subject.name, classFile.name);
    case "class":
      return subject.classKind === "object" ? staticField("Instance", "INSTANCE", classFile.name) : [];
    case "companion":
      return staticField(
        "Instance",
        subject.name.slice(subject.name.lastIndexOf(".") + 1),
        internalNameOf(subject.name),
      );
    case "typealias":
      return member("method", "Annotations", { name: `${subject.name}$annotations`, descriptor: "()V" }).filter(
        (method) => declares(classFile, method),
      );
    case "nested class":
    case "subclass":
    case "part":
      return [];
  }
}
