import { hasBit, KEYWORDS, type Keywords, keywordsOf, visibilityOf } from "./flags.ts";
import type { Declared, JvmSignature, ValueParameter, VersionRequirement } from "./model.ts";
import { readAnnotations, readAnnotationValue } from "./read-annotation.ts";
import { optionalType, requiredType } from "./read-type.ts";
import { nameIn, optionalString, type Scope } from "./scope.ts";
import type { Message } from "./wire.ts";

const VERSION_REQUIREMENT = 31;
const REQUIREMENT = { packed: 1, full: 2, level: 3, errorCode: 4, message: 5, kind: 6 } as const;
const LEVELS = ["warning", "error", "hidden"] as const;
const KINDS = ["language", "compiler", "api"] as const;
const PLUGIN_DATA = { plugin: 1, data: 2 } as const;
const PARAMETER = { flags: 1, name: 2, type: [3, 5], varargElement: [4, 6], annotation: 7, defaultValue: 8 } as const;
const DECLARES_DEFAULT_BIT = 1;
const SIGNATURE = { name: 1, descriptor: 2 } as const;

export interface DeclaredFields {
  readonly annotation: number;
  readonly pluginData: number;
}

/** What every kind of declaration has. */
export function readDeclared(
  scope: Scope,
  message: Message,
  fields: DeclaredFields,
  flags: number,
  keywords: Keywords = {},
): Declared {
  const { notes } = scope;
  const requirements = (): VersionRequirement[] =>
    message.ints(VERSION_REQUIREMENT).map((index) => readRequirement(scope, index));
  return {
    visibility: visibilityOf(flags),
    modifiers: keywordsOf(flags, keywords),
    hasAnnotations: hasBit(flags, 0),
    annotations: readAnnotations(scope, message, fields.annotation),
    versionRequirements: notes.attempt("A version requirement", requirements) ?? [],
    pluginData: notes.each("Compiler plugin record", message, fields.pluginData, (entry) => ({
      plugin: nameIn(scope, entry, PLUGIN_DATA.plugin),
      data: entry.bytes(PLUGIN_DATA.data) ?? new Uint8Array(),
    })),
  };
}

function readRequirement(scope: Scope, index: number): VersionRequirement {
  const message = scope.requirements[index]?.();
  // Before 1.4, nested classes and lambdas pointed into the table of the class around them.
  if (!message) return { kind: "unknown", level: "hidden" };
  scope.budget.spend(message.size);
  return {
    kind: KINDS[message.int(REQUIREMENT.kind) ?? 0] ?? "unknown",
    level: LEVELS[message.int(REQUIREMENT.level) ?? -1] ?? "error",
    version: readVersion(message),
    errorCode: message.int(REQUIREMENT.errorCode),
    message: optionalString(scope, message, REQUIREMENT.message),
  };
}

function readVersion(message: Message): VersionRequirement["version"] {
  const full = message.int(REQUIREMENT.full);
  if (full !== undefined) return [full & 0xff, (full >> 8) & 0xff, (full >> 16) & 0xff];
  const packed = message.int(REQUIREMENT.packed);
  return packed === undefined ? undefined : [packed & 7, (packed >> 3) & 0xf, (packed >> 7) & 0x7f];
}

export function readParameter(scope: Scope, message: Message): ValueParameter {
  const flags = message.int(PARAMETER.flags) ?? 0;
  const varargElement = optionalType(scope, message, PARAMETER.varargElement);
  const defaultValue = message.child(PARAMETER.defaultValue);
  return {
    name: nameIn(scope, message, PARAMETER.name),
    type: requiredType(scope, message, PARAMETER.type),
    varargElement,
    modifiers: [...(varargElement ? ["vararg"] : []), ...keywordsOf(flags, KEYWORDS.parameter)],
    declaresDefault: hasBit(flags, DECLARES_DEFAULT_BIT),
    defaultValue: defaultValue && readAnnotationValue(scope, defaultValue),
    hasAnnotations: hasBit(flags, 0),
    annotations: readAnnotations(scope, message, PARAMETER.annotation),
  };
}

/** The compiler writes only the halves of a signature that differ from `implicit`. */
export function readSignature(
  scope: Scope,
  message: Message | undefined,
  implicit: Partial<JvmSignature> = {},
): JvmSignature | undefined {
  const name = optionalString(scope, message, SIGNATURE.name) ?? implicit.name;
  const descriptor = optionalString(scope, message, SIGNATURE.descriptor) ?? implicit.descriptor;
  return name === undefined || descriptor === undefined ? undefined : { name, descriptor };
}
