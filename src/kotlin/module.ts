import { versionCaveat } from "./decode.ts";
import { hasBit } from "./flags.ts";
import type { KotlinClass } from "./model.ts";
import { moduleNames } from "./module-names.ts";
import { readAnnotations } from "./read-annotation.ts";
import { readClass } from "./read-container.ts";
import { Budget, Notes, scopeOf } from "./scope.ts";
import type { KotlinAnnotation } from "./type-model.ts";
import { Message, MetadataFault, required } from "./wire.ts";

/** A class that holds top-level declarations. */
export interface PackagePart {
  /** Internal JVM name. */
  readonly name: string;
  /** For a part of a multi-file class, the internal name of its facade. Otherwise this is a file facade. */
  readonly facade?: string;
  /** The dotted package to which `@JvmPackageName` moved the class. */
  readonly jvmPackage?: string;
}

export interface ModulePackage {
  /** Dotted; empty for the root package. */
  readonly name: string;
  readonly parts: readonly PackagePart[];
}

/** `META-INF/<name>.kotlin_module`, by which the compiler finds a package's top-level declarations. */
export interface KotlinModule {
  /** As stored. Empty if it cannot be read. */
  readonly version: readonly number[];
  /** The version to show: language level 2.0 stores 1.9.9999, which is "2.0" here. */
  readonly versionText?: string;
  /** Stored from version 1.4 on. */
  readonly flags?: number;
  /** Whether compilers older than the version must refuse the module. */
  readonly strict: boolean;
  readonly packages: readonly ModulePackage[];
  /** In a multiplatform library's common module, the names of its `.kotlin_metadata` files. */
  readonly metadataPackages: readonly ModulePackage[];
  readonly annotations: readonly KotlinAnnotation[];
  /** `@OptionalExpectation` annotations, which have no class file on the JVM. */
  readonly optionalAnnotationClasses: readonly KotlinClass[];
  /** Why the rest may be incomplete. */
  readonly notes: readonly string[];
}

type Head = Pick<KotlinModule, "version" | "versionText" | "flags">;
type Body = Omit<KotlinModule, keyof Head | "strict" | "notes">;

const MODULE = {
  package: 1,
  metadataPackage: 2,
  jvmPackage: 3,
  strings: 4,
  names: 5,
  annotation: 6,
  optional: 16,
} as const;
const PACKAGE = {
  name: 1,
  part: 2,
  facadeId: 3,
  facade: 4,
  movedPart: 5,
  movedPackageId: 6,
  movedFacadeId: 7,
} as const;
const MOST_VERSION_NUMBERS = 16;
const LARGEST_FILE = 16 * 2 ** 20;
const NO_BODY: Body = { packages: [], metadataPackages: [], annotations: [], optionalAnnotationClasses: [] };

/** Never fails: what cannot be read is left out and named in `notes`. */
export function readKotlinModule(bytes: Uint8Array): KotlinModule {
  const notes = new Notes();
  const head = notes.attempt("The header", () => readHead(bytes));
  if (!head) return { version: [], strict: false, ...NO_BODY, notes: notes.list() };
  const caveat = versionCaveat(head.version);
  if (caveat) notes.add(caveat);
  const start = 4 * (1 + head.version.length + (head.flags === undefined ? 0 : 1));
  const body = notes.attempt("The packages", () => readBody(bytes, start, notes)) ?? NO_BODY;
  return { ...head, strict: hasBit(head.flags ?? 0, 0), ...body, notes: notes.list() };
}

function readHead(bytes: Uint8Array): Head {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const int = (index: number): number => {
    if (4 * index + 4 > bytes.length) throw new MetadataFault(`the file ends after ${bytes.length} bytes`);
    return view.getInt32(4 * index);
  };
  const count = int(0);
  if (count < 1 || count > MOST_VERSION_NUMBERS) throw new MetadataFault("the file does not start with a version");
  const version = Array.from({ length: count }, (_, at) => int(1 + at));
  const [major = 0, minor = 0] = version;
  const text = version.join(".");
  const hasFlags = major > 1 || (major === 1 && minor >= 4);
  return { version, versionText: text === "1.9.9999" ? "2.0" : text, flags: hasFlags ? int(1 + count) : undefined };
}

function readBody(bytes: Uint8Array, start: number, notes: Notes): Body {
  if (bytes.length > LARGEST_FILE) throw new MetadataFault("the file is over 16 MiB");
  const module = Message.from(bytes, start, ({ message }) => notes.add(`The file ends early: ${message}.`));
  const budget = new Budget(bytes.length);
  const jvmPackages = module.strings(MODULE.jvmPackage);
  const packagesIn = (field: number): ModulePackage[] =>
    notes.each("Package", module, field, (message) => readPackage(message, jvmPackages, budget));
  const strings =
    notes.attempt("The names", () => moduleNames(module.child(MODULE.strings), module.child(MODULE.names))) ??
    moduleNames(undefined, undefined);
  const shared = { strings, notes, budget };
  return {
    packages: packagesIn(MODULE.package),
    metadataPackages: packagesIn(MODULE.metadataPackage),
    annotations: readAnnotations(scopeOf(module, shared), module, MODULE.annotation),
    optionalAnnotationClasses: notes.each("Optional annotation class", module, MODULE.optional, (message) =>
      readClass(scopeOf(message, shared), message),
    ),
  };
}

function readPackage(message: Message, jvmPackages: readonly string[], budget: Budget): ModulePackage {
  const name = required(message.string(PACKAGE.name), "its name");
  const facades = message.strings(PACKAGE.facade);
  const internalName = (home: string, shortName: string): string => {
    budget.spend(home.length + shortName.length);
    return home === "" ? shortName : `${home.replaceAll(".", "/")}/${shortName}`;
  };
  // Facades count from 1, and 0 means none.
  const part = (shortName: string, facadeId = 0, jvmPackage?: string): PackagePart => {
    const [home, facade] = [jvmPackage ?? name, facades[facadeId - 1]];
    return { name: internalName(home, shortName), facade: facade && internalName(home, facade), jvmPackage };
  };
  const facadeIds = message.ints(PACKAGE.facadeId);
  const movedFacadeIds = message.ints(PACKAGE.movedFacadeId);
  const packageIds = message.ints(PACKAGE.movedPackageId);
  const moved = message.strings(PACKAGE.movedPart).map((shortName, at) => {
    // The last id stands for all the classes after it.
    const home = jvmPackages[packageIds[at] ?? packageIds.at(-1) ?? -1];
    return part(shortName, movedFacadeIds[at], required(home, "the JVM package of a class"));
  });
  return { name, parts: [...message.strings(PACKAGE.part).map((text, at) => part(text, facadeIds[at])), ...moved] };
}
