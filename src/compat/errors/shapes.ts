import { isPreview } from "../releases.ts";
import type { Diagnosis } from "./diagnosis.ts";
import { internalName, readField, readMethod } from "./member-name.ts";

/** A bounded stretch of the log on either side of a match. */
export interface Around {
  readonly before: string;
  readonly after: string;
}

type Reader = (holes: readonly (string | undefined)[], around: Around) => Diagnosis | undefined;

const major = (version = ""): number => parseInt(version, 10);
const java = (version = ""): number => major(version.replace(/^1\./, ""));
const level = (version = ""): string =>
  version
    .replace(/^1\.9\.9999$/, "2.0")
    .split(".", 2)
    .join(".");

function found(pattern: RegExp, text: string): string | undefined {
  const name = pattern.exec(text)?.[1]?.replace(/\s/g, "");
  return name ? internalName(name) : undefined;
}

/** The class that stands right before the message. */
function subject({ before }: Around): string | undefined {
  return found(/Error: ?([^ :]+)[\s:]*$/i, before) ?? found(/(?:^|\s)([^\s:]+[./][^\s:]+)[\s:]*$/, before);
}

const quotedClass = ({ before }: Around): string | undefined => found(/class\s'([^' ]+)'\s?$/i, before);

/** javac names a class by its file, and only the part inside a jar is sure to be the class's name. */
function classOfPath(before: string): string | undefined {
  return found(/\(\/?([^() ]+)\.class\)[^()]*$/i, before) ?? found(/([^\s/\\]+)\.class\b[^/\\]*$/i, before);
}

function mixed(firstTask = "", first = "", second = ""): Diagnosis {
  const [a, b] = /kotlin|kapt|ksp/i.test(firstTask) ? [second, first] : [first, second];
  return { kind: "mixed-targets", java: java(a), kotlin: java(b) };
}

function buildJvm(who: string): Reader {
  return ([needs, has]) => ({ kind: "build-jvm", who, needs: java(needs), has: java(has) });
}

function missingClass(name = "", { after }: Around): Diagnosis {
  const actual = found(/^\s?\(wrong\sname:\s?([^ )]+)\)/i, after);
  return actual
    ? { kind: "wrong-name", name: internalName(name), actual }
    : { kind: "missing-class", name: internalName(name) };
}

function closedPackage(flag: "--add-exports" | "--add-opens"): Reader {
  return ([name = "", reader = "ALL-UNNAMED"], { before }) => {
    const module = /module\s([^ ]+)\s$/i.exec(before)?.[1]?.replace(/\n/g, "");
    const caller = found(/(?:Error|Exception):[^:]{0,40}?:?\sclass\s([^ ]+)\s\(in[^:]*$/i, before);
    if (!module) return undefined;
    return { kind: "closed-package", flag, module, package: name, reader: reader.replace(/\.$/, ""), caller };
  };
}

const CLASS_VERSION = "(class file version {version})";
const TO_MODULE = "to [unnamed module|module {name}]";

/** The messages, as templates (see template.ts), with what each means. */
export const SHAPES: readonly (readonly [template: string, read: Reader])[] = [
  // The JVM
  [
    `has been compiled by a more recent version of the Java Runtime ${CLASS_VERSION}[~versions up to {version}]?`,
    ([version = "", limit], around) => ({
      kind: "class-too-new",
      reader: "jvm",
      name: subject(around),
      major: major(version),
      limit: limit ? major(limit) : undefined,
      preview: isPreview(major(version), Number(version.split(".")[1])) || undefined,
    }),
  ],
  [
    "Unsupported major.minor version {version}",
    ([version], around) => {
      const name = /ModuleDescriptorException:\s?$/i.test(around.before) ? "module-info" : subject(around);
      return {
        kind: "class-too-new",
        reader: "jvm",
        name: /Error$/i.test(name ?? "") ? undefined : name,
        major: major(version),
      };
    },
  ],
  ["Bad version number in .class file", () => ({ kind: "class-too-new", reader: "jvm" })],
  [
    `Preview features are not enabled for {word} ${CLASS_VERSION}`,
    ([name = "", version]) => ({ kind: "preview", name: internalName(name), major: major(version) }),
  ],
  [
    `${CLASS_VERSION} was compiled with preview features that are unsupported~class file version {version}`,
    ([version, limit], around) => ({
      kind: "preview",
      name: subject(around),
      major: major(version),
      limit: major(limit),
    }),
  ],
  [
    `${CLASS_VERSION} was compiled with an invalid [non-zero minor|major] version`,
    ([version = ""], around) => ({ kind: "invalid-version", name: subject(around), version }),
  ],
  [
    "Class file version does not support constant tag {version} in class file {name}",
    ([tag, name = ""]) => ({ kind: "constant-too-new", tag: major(tag), name: internalName(name) }),
  ],
  ["Expecting a stackmap frame at branch target", () => ({ kind: "no-frames" })],
  ["Bad instruction: [a8|a9|c9]", () => ({ kind: "jsr" })],
  [
    "NoSuchMethodError: ",
    (_, { after }) => {
      const member = readMethod(after);
      return member && { kind: "missing-method", member };
    },
  ],
  [
    "NoSuchFieldError: ",
    (_, { after }) => {
      const member = readField(after);
      return member && { kind: "missing-field", member };
    },
  ],
  [
    "[NoClassDefFoundError|ClassNotFoundException]: [Could not initialize class {name}|Failed resolution of: L{name}|Didn't find class '{name}|L{name};|{name}]",
    ([failed, ...names], around) =>
      failed ? { kind: "failed-initialiser", name: internalName(failed) } : missingClass(names.find(Boolean), around),
  ],
  ["Could not find or load main class {name}", ([name = ""]) => ({ kind: "main-class", name: internalName(name) })],
  [`does not export {word} ${TO_MODULE}`, closedPackage("--add-exports")],
  [`does not 'exports {word}' ${TO_MODULE}`, closedPackage("--add-exports")],
  [`does not 'opens {word}' ${TO_MODULE}`, closedPackage("--add-opens")],
  ["IllegalAccessError: [class {word} ]?tried to access", () => ({ kind: "illegal-access" })],

  // javac
  [
    "class file has wrong version {version}, should be {version}",
    ([version, limit], { before }) => ({
      kind: "class-too-new",
      reader: "javac",
      name: classOfPath(before),
      major: major(version),
      limit: major(limit),
    }),
  ],
  [
    "major version {version} is newer than {version}, the highest",
    ([version, limit], { before }) => ({
      kind: "class-too-new",
      reader: "javac-warning",
      name: classOfPath(before),
      major: major(version),
      limit: major(limit),
    }),
  ],
  ["release version {version} not supported", ([version]) => ({ kind: "unknown-release", java: java(version) })],
  ["invalid [source|target] release: {version}", ([version]) => ({ kind: "unknown-release", java: java(version) })],
  [
    "[Source|Target] option {version} is no longer supported. Use {version} or later",
    ([version, lowest]) => ({ kind: "source-too-old", java: java(version), lowest: java(lowest) }),
  ],
  [
    "source release {version} requires target release {version}",
    ([version]) => ({ kind: "target-below-source", java: java(version) }),
  ],
  [
    "class file for {text} uses preview features of Java SE {version}",
    ([path = "", version]) => ({ kind: "preview", name: classOfPath(path), major: java(version) + 44 }),
  ],
  [
    "a preview feature and [are|is] disabled by default",
    (_, { before }) => ({
      kind: "preview-syntax",
      feature: /(?:error:|\d\])\s([^:\]]{1,80})\s(?:are|is)\s$/i.exec(before)?.[1]?.replace(/\n/g, " "),
    }),
  ],
  [
    "invalid source release {version} with --enable-preview",
    ([version]) => ({ kind: "preview-release", java: java(version) }),
  ],

  // Kotlin
  [
    "was compiled with an incompatible version of Kotlin. The binary version of its metadata is {version}, expected version is {version}",
    ([version, own], around) => ({
      kind: "kotlin-metadata",
      name: quotedClass(around),
      level: level(version),
      compiler: level(own),
    }),
  ],
  [
    "was compiled with an incompatible version of Kotlin. The actual metadata version is {version}, but the compiler version {version} can read versions up to {version}",
    ([version, own, limit], around) => ({
      kind: "kotlin-metadata",
      name: quotedClass(around),
      level: level(version),
      compiler: level(own),
      limit: level(limit),
    }),
  ],
  ["incompatible classes were found in dependencies", () => ({ kind: "kotlin-incompatible" })],
  [
    "[was|is] compiled by a pre-release version of Kotlin",
    (_, around) => ({ kind: "kotlin-pre-release", name: quotedClass(around) }),
  ],
  [
    "cannot inline bytecode built with JVM target {version} into bytecode that is being built with JVM target {version}",
    ([needs, has]) => ({ kind: "inline-target", needs: java(needs), has: java(has) }),
  ],
  [
    "unknown [JVM target version|Kotlin JVM target]: {version}",
    ([version]) => ({ kind: "kotlin-unknown-target", java: java(version) }),
  ],
  [
    "IllegalArgumentException: {version}~JavaVersion.parse",
    ([version]) => ({ kind: "kotlin-on-new-jdk", java: java(version) }),
  ],
  [
    "Provided Metadata instance has version {version}, while maximum supported version is {version}",
    ([version, limit]) => ({ kind: "metadata-library", level: level(version), limit: level(limit) }),
  ],
  ["An error occurred when parsing kotlin metadata", () => ({ kind: "r8-metadata" })],

  // ASM, Groovy, Gradle and the Android Gradle Plugin
  [
    "Unsupported class file major version {version}",
    ([version], { before, after }) => {
      const inGradle =
        /_BuildScript_|(?:build|settings|init)\s(?:file|script)|script\sclass\scache/i.test(
          before.replace(/(?<=_\w*)\n/g, ""),
        ) || /^\sat\sgroovyjarjarasm[^]*org\.gradle/i.test(after);
      return { kind: inGradle ? "gradle-too-old" : "library-too-old", major: major(version) };
    },
  ],
  [
    "Inconsistent JVM[-| ]target compatibility detected for tasks '{word}' ({version}) and '{word}' ({version})",
    ([task, first, , second]) => mixed(task, first, second),
  ],
  [
    "task (current target is {version}) and '{word}' task (current target is {version})",
    ([first, task = "", second]) => mixed(task, second, first),
  ],
  [
    "Incompatible because this component declares~compatible with Java {version}~consumer needed~compatible with Java {version}",
    ([needs, has]) =>
      java(needs) > java(has) ? { kind: "dependency-target", needs: java(needs), has: java(has) } : undefined,
  ],
  [
    "looking for a library compatible with JVM runtime version {version}, but '{text}' is only compatible with JVM runtime version {version}",
    ([has, name, needs]) => ({ kind: "dependency-target", name, needs: java(needs), has: java(has) }),
  ],
  [
    "Dependency requires at least JVM runtime version {version}. This build uses a Java {version} JVM",
    buildJvm("A plugin of the build"),
  ],
  [
    "Gradle requires JVM {version} or later to run. Your build is currently configured to use JVM {version}",
    buildJvm("This Gradle"),
  ],
  [
    "Android Gradle plugin requires Java {version} to run. You are currently using Java {version}",
    buildJvm("The Android Gradle Plugin"),
  ],
  [
    "Minimum supported Gradle version is {version}. Current version is {version}",
    ([needs = "", has = ""]) => ({ kind: "gradle-minimum", needs, has }),
  ],
];
