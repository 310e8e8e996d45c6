import { CLASS_MEMBERS, NAME, PACKAGE_MEMBERS } from "./declaration-fields.ts";
import { classKindOf, hasBit, KEYWORDS, knownClassFlags, modalityOf, PUBLIC_FINAL } from "./flags.ts";
import type { Container, KotlinClass, KotlinFile, KotlinProperty } from "./model.ts";
import { readAnnotations } from "./read-annotation.ts";
import { readDeclared } from "./read-declared.ts";
import { readConstructor, readFunction, readProperty, readTypeAlias } from "./read-member.ts";
import { optionalType, readTypeParameters, typeList } from "./read-type.ts";
import { classNameAt, nameIn, optionalString, type Scope, stringAt } from "./scope.ts";
import { type Message, MetadataFault, required } from "./wire.ts";

const PACKAGE = { ...PACKAGE_MEMBERS, moduleName: 101, localProperty: 102 } as const;
const CLASS = {
  flags: 1,
  name: 3,
  companion: 4,
  typeParameter: 5,
  supertype: [6, 2],
  nestedClass: 7,
  constructors: 8,
  ...CLASS_MEMBERS,
  sealedSubclass: 16,
  underlyingProperty: 17,
  underlyingType: [18, 19],
  contextReceiver: [20, 21],
  annotation: 25,
  pluginData: 33,
  moduleName: 101,
  localProperty: 102,
  copiedFrom: 103,
  jvmFlags: 104,
} as const;
const ENUM_ENTRY = { name: NAME.enumEntry, annotation: 2 } as const;
const HAS_ENUM_ENTRIES_BIT = 15;
const UNKNOWN_NAME = "<unknown>";

function readContainer(scope: Scope, message: Message, fields: typeof PACKAGE | typeof CLASS): Container {
  const each = <T>(what: string, field: number, read: (scope: Scope, child: Message) => T): T[] =>
    scope.notes.each(what, message, field, (child) => read(scope, child));
  return {
    moduleName:
      scope.notes.attempt("The module name", () => optionalString(scope, message, fields.moduleName)) ?? "main",
    functions: each("Function", fields.function, readFunction),
    properties: each("Property", fields.property, readProperty),
    typeAliases: each("Type alias", fields.typeAlias, readTypeAlias),
    localDelegatedProperties: each("Local delegated property", fields.localProperty, readProperty),
  };
}

export function readFile(scope: Scope, message: Message): KotlinFile {
  return { kind: "file", ...readContainer(scope, message, PACKAGE) };
}

function readUnderlying(
  scope: Scope,
  message: Message,
  properties: readonly KotlinProperty[],
): KotlinClass["underlying"] {
  const property = optionalString(scope, message, CLASS.underlyingProperty);
  if (property === undefined) return undefined;
  // The type is written only when the property does not give it.
  const declared = properties.find(({ name, receiver }) => name === property && !receiver);
  return { property, type: optionalType(scope, message, CLASS.underlyingType) ?? declared?.type };
}

export function readClass(outer: Scope, message: Message): KotlinClass {
  const { notes } = outer;
  const flags = knownClassFlags(message.int(CLASS.flags) ?? PUBLIC_FINAL, notes);
  const jvmFlags = message.int(CLASS.jvmFlags) ?? 0;
  const name = notes.attempt("The class's name", () => classNameAt(outer, required(message.int(CLASS.name), "it")));
  if (
    name === undefined &&
    message.lazyChildren(CLASS.function).length + message.lazyChildren(CLASS.property).length === 0
  )
    throw new MetadataFault("there is no class");
  const generic = notes.attempt("The type parameters", () => readTypeParameters(outer, message, CLASS.typeParameter));
  const scope = generic?.scope ?? outer;
  const declared = readDeclared(scope, message, CLASS, flags, KEYWORDS.class);
  const container = readContainer(scope, message, CLASS);
  const names = (field: number, resolve: typeof stringAt): string[] =>
    message.ints(field).map((at) => resolve(scope, at));
  return {
    kind: "class",
    name: name ?? UNKNOWN_NAME,
    ...declared,
    ...container,
    classKind: classKindOf(flags),
    modality: modalityOf(flags),
    typeParameters: generic?.typeParameters ?? [],
    supertypes: notes.attempt("The supertypes", () => typeList(scope, message, CLASS.supertype)) ?? [],
    contextReceivers:
      notes.attempt("The context receivers", () => typeList(scope, message, CLASS.contextReceiver)) ?? [],
    constructors: notes.each("Constructor", message, CLASS.constructors, (child) => readConstructor(scope, child)),
    companion: notes.attempt("The companion's name", () => optionalString(scope, message, CLASS.companion)),
    nestedClasses: notes.attempt("The nested classes", () => names(CLASS.nestedClass, stringAt)) ?? [],
    enumEntries: notes.each("Enum entry", message, CLASS.enumEntry, (entry) => ({
      kind: "enum entry",
      name: nameIn(scope, entry, ENUM_ENTRY.name),
      annotations: readAnnotations(scope, entry, ENUM_ENTRY.annotation),
    })),
    hasEnumEntries: hasBit(flags, HAS_ENUM_ENTRIES_BIT),
    sealedSubclasses: notes.attempt("The sealed subclasses", () => names(CLASS.sealedSubclass, classNameAt)) ?? [],
    underlying: notes.attempt("The underlying value", () => readUnderlying(scope, message, container.properties)),
    copiedFrom: notes.attempt("The object's origin", () => optionalString(scope, message, CLASS.copiedFrom)),
    bodiesInInterface: hasBit(jvmFlags, 0),
    compatibilityMode: hasBit(jvmFlags, 1),
  };
}
