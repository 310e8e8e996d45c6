import { Acc, findAttribute, parseClassSignature, type ClassSignature } from "../../classfile/index.ts";
import { isPreview, javaLabel, versionNote } from "../../compat/releases.ts";
import type { ClassContext } from "../class-context.ts";
import { classRefText, constantTree } from "../format/constants.ts";
import { signatureOf } from "../format/members.ts";
import { counted } from "../format/numbers.ts";
import { keyword, muted, problem } from "../format/spans.ts";
import { bytesLink } from "../hex/link.ts";
import { binaryName, classSpan, qualified, typeParametersText, typeText } from "../format/types.ts";
import type { Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { item, type Item } from "./item.ts";
import { clause, moduleDeclaration } from "./modules.ts";
import { flagsText } from "./parts.ts";

const IMPLIED_SUPERCLASS = { class: "java/lang/Object", enum: "java/lang/Enum", record: "java/lang/Record" };

type ClassKind = "class" | "enum" | "record" | "interface" | "@interface";

function kindOf({ classFile: { accessFlags, attributes, pool, superClass } }: ClassContext): ClassKind {
  if (accessFlags & Acc.ANNOTATION) return "@interface";
  if (accessFlags & Acc.INTERFACE) return "interface";
  // The body of an enum constant has the flag too.
  if (accessFlags & Acc.ENUM && pool.tryClassName(superClass) === IMPLIED_SUPERCLASS.enum) return "enum";
  return findAttribute(attributes, "Record") ? "record" : "class";
}

/** A nested class's own flags cannot say private, protected or static: InnerClasses does. */
function modifiersOf({ classFile }: ClassContext, kind: ClassKind): string[] {
  const nested = findAttribute(classFile.attributes, "InnerClasses")?.classes.find(
    ({ innerClassIndex }) => classFile.pool.tryClassName(innerClassIndex) === classFile.name,
  );
  const flags = (nested ?? classFile).accessFlags;
  const plain = kind === "class";
  const words = [
    flags & Acc.PUBLIC && "public",
    flags & Acc.PROTECTED && "protected",
    flags & Acc.PRIVATE && "private",
    plain && flags & Acc.ABSTRACT && "abstract",
    plain && flags & Acc.STATIC && "static",
    plain && flags & Acc.FINAL && "final",
    kind !== "enum" && findAttribute(classFile.attributes, "PermittedSubclasses") && "sealed",
  ];
  return words.filter((word) => typeof word === "string");
}

interface Supertypes {
  readonly signature: ClassSignature | undefined;
  readonly superclass: Rich;
  readonly interfaces: readonly Rich[];
}

/** The JVM goes by the pool, so the signature adds its type arguments only where it names the same class. */
function supertypesOf(context: ClassContext): Supertypes {
  const { attributes, superClass, interfaces, pool } = context.classFile;
  const text = signatureOf(context, attributes);
  const signature = text === undefined ? undefined : parseClassSignature(text);
  const show = (index: number, generic: ClassSignature["superclass"] | undefined): Rich =>
    generic && binaryName(generic) === pool.tryClassName(index)
      ? typeText(context, generic)
      : classRefText(context, index);
  return {
    signature,
    superclass: show(superClass, signature?.superclass),
    interfaces: interfaces.map((index, at) => show(index, signature?.interfaces[at])),
  };
}

function declarationText(context: ClassContext, { signature, superclass, interfaces }: Supertypes): Rich {
  const { attributes, name, thisClass, superClass, pool } = context.classFile;
  const module = findAttribute(attributes, "Module");
  if (module) return moduleDeclaration(context, module);
  const kind = kindOf(context);
  const isInterface = kind === "interface" || kind === "@interface";
  const implied = isInterface || superClass === 0 || pool.tryClassName(superClass) === IMPLIED_SUPERCLASS[kind];
  const permitted = kind === "enum" ? [] : (findAttribute(attributes, "PermittedSubclasses")?.classes ?? []);
  const permits = permitted.map((index) => classRefText(context, index));
  return [
    keyword([...modifiersOf(context, kind), kind].join(" ")),
    " ",
    ...(name === undefined ? classRefText(context, thisClass) : [{ ...classSpan(context, name), to: undefined }]),
    ...typeParametersText(context, signature?.typeParameters ?? []),
    ...clause("extends", implied ? [] : [superclass]),
    ...clause(isInterface ? "extends" : "implements", kind === "@interface" ? [] : interfaces),
    ...clause("permits", permits),
  ];
}

function fact(id: string, name: string, value: Rich, summary?: string): Item {
  return item({ id, name: [muted(name)], value }, () => ({ title: qualified(value), summary, sections: [] }));
}

function classFact(context: ClassContext, id: string, name: string, value: Rich, index: number): Item {
  return item({ id, name: [muted(name)], value: qualified(value) }, () => ({
    title: qualified(value),
    sections: [{ heading: "Constant", lines: constantTree(context, index) }],
  }));
}

function versionItem({ classFile: { major, minor } }: ClassContext): Item {
  const java = `Java ${javaLabel(major)}`;
  const value: Rich = [
    `${major}.${minor} `,
    { text: java, title: "All class-file versions", to: { page: "versions" } },
    ...(isPreview(major, minor) ? [{ text: " preview", tone: "warning" } as const] : []),
  ];
  return fact("version", "Version", value, versionNote(major, minor) ?? `Loads on ${java} and later.`);
}

function faultItems({ classFile: { fault, bytes, end } }: ClassContext): Item[] {
  if (fault)
    return [
      fact(
        "fault",
        "Fault",
        [{ ...problem(visible(fault.message)), to: bytesLink({ start: fault.offset }).to }],
        "All that could be read is shown.",
      ),
    ];
  if (end >= bytes.length) return [];
  const text = `${counted(bytes.length - end, "byte")} after the end of the class`;
  return [
    fact(
      "trailing",
      "Extra bytes",
      [{ text, tone: "warning", to: bytesLink({ start: end }).to }],
      "A JVM refuses a class with extra bytes.",
    ),
  ];
}

/** What the class is: declaration, version, flags and supertypes, as far as they could be read. */
export function headerItems(context: ClassContext): Item[] {
  const { accessFlags, thisClass, superClass, interfaces, sections, major } = context.classFile;
  if (sections.header === undefined) return [...faultItems(context), ...(major === 0 ? [] : [versionItem(context)])];
  const supertypes = supertypesOf(context);
  return [
    ...faultItems(context),
    fact("declaration", "Declaration", declarationText(context, supertypes)),
    classFact(context, "name", "Name", classRefText(context, thisClass), thisClass),
    versionItem(context),
    fact("flags", "Flags", flagsText(accessFlags, "class"), "The access flags as the JVM sees them."),
    ...(superClass === 0 ? [] : [classFact(context, "superclass", "Superclass", supertypes.superclass, superClass)]),
    ...interfaces.map((index, at) =>
      classFact(context, `interface.${at}`, "Interface", supertypes.interfaces[at] ?? [], index),
    ),
  ];
}
