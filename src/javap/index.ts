import { Acc, expansionFault, findAttribute, parseClassSignature, type ClassFile } from "../classfile/index.ts";
import { writeAttributes } from "./attributes.ts";
import { Constants } from "./constants.ts";
import { guarded, type Context } from "./context.ts";
import { dotted } from "./escapes.ts";
import { modifiers, writeFlags } from "./flags.ts";
import { writeMembers } from "./members.ts";
import { moduleDeclaration, writeDirectives } from "./modules.ts";
import type { JavapFile, JavapOptions } from "./options.ts";
import { Output } from "./output.ts";
import { isImplied, signatureOf, typeParametersText, typeText } from "./types.ts";

export type { JavapFile, JavapOptions };

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** What JDK 25's javap writes to a UTF-8 terminal. Never throws: a broken class gives what it can and an error line. */
export function javapText(classFile: ClassFile, options: JavapOptions, file: JavapFile): string {
  const out = new Output();
  const context: Context = { classFile, pool: classFile.pool, constants: new Constants(classFile), options, out };
  if (options.verbose) writeFileHeader(context, file);
  const tooLong = expansionFault(classFile);
  if (tooLong) out.error(tooLong.message);
  else if (classFile.sections.interfaces !== undefined) writeClass(context);
  else if (options.verbose && classFile.pool.count > 0) context.constants.writePool(out);
  if (classFile.fault) out.error(classFile.fault.message);
  return out.finish();
}

function writeFileHeader({ classFile, out }: Context, { path, lastModified: date, sha256 }: JavapFile): void {
  const size = `${classFile.bytes.length} bytes`;
  const month = date && MONTHS[date.getMonth()];
  out.line(0, `Classfile ${path}`);
  out.line(
    1,
    date && month ? `Last modified ${month} ${date.getDate()}, ${date.getFullYear()}; size ${size}` : `Size ${size}`,
  );
  out.line(1, `SHA-256 checksum ${sha256}`);
}

function writeClass(context: Context): void {
  const { classFile, options, out, pool } = context;
  const { attributes } = classFile;
  const source = findAttribute(attributes, "SourceFile");
  if (source) out.line(options.verbose ? 1 : 0, `Compiled from "${pool.utf8(source.sourceFileIndex)}"`);

  const module = classFile.accessFlags & Acc.MODULE ? findAttribute(attributes, "Module") : undefined;
  guarded(context, () => {
    const keywords = modifiers(context, classFile.accessFlags, "class");
    const declaration = module ? moduleDeclaration(context, module) : classDeclaration(context);
    out.line(0, `${keywords}${declaration}${supertypes(context)}${options.verbose ? "" : " {"}`);
  });
  if (options.verbose) {
    writeSummary(context);
    context.constants.writePool(out);
    out.line(0, "{");
  } else if (module) {
    guarded(context, () => writeDirectives(context, module));
  }
  writeMembers(context);
  out.line(0, "}");
  if (options.verbose) writeAttributes(context, 0, attributes);
}

function classDeclaration({ classFile: { accessFlags, name, thisClass } }: Context): string {
  return `${accessFlags & Acc.INTERFACE ? "interface" : "class"} ${dotted(name ?? `#${thisClass}`)}`;
}

/** With the type parameters before them. Only names from a signature get a space after their commas. */
function supertypes(context: Context): string {
  const { classFile, pool } = context;
  const isInterface = (classFile.accessFlags & Acc.INTERFACE) !== 0;
  const clauses = (superclass: string | undefined, interfaces: string): string =>
    (superclass === undefined || isInterface ? "" : ` extends ${superclass}`) +
    (interfaces === "" ? "" : ` ${isInterface ? "extends" : "implements"} ${interfaces}`);

  const generic = signatureOf(context, classFile.attributes, parseClassSignature);
  if (generic) {
    const superclass = isImplied(context, generic.superclass) ? undefined : typeText(generic.superclass);
    const interfaces = generic.interfaces.map(typeText).join(", ");
    return typeParametersText(context, generic.typeParameters) + clauses(superclass, interfaces);
  }
  const name = (index: number): string => dotted(pool.tryClassName(index) ?? `#${index}`);
  const superclass = classFile.superClass === 0 ? undefined : name(classFile.superClass);
  return clauses(superclass === "java.lang.Object" ? undefined : superclass, classFile.interfaces.map(name).join(","));
}

function writeSummary(context: Context): void {
  const { classFile, pool, out } = context;
  const { interfaces, fields, methods, attributes } = classFile;
  const reference = (label: string, index: number): void =>
    index === 0
      ? out.line(1, `${label}: #0`)
      : out.commented(1, `${label}: #${index}`, pool.tryClassName(index) ?? `#${index}`);
  out.line(1, `minor version: ${classFile.minor}`);
  out.line(1, `major version: ${classFile.major}`);
  writeFlags(context, 1, classFile.accessFlags, "class");
  reference("this_class", classFile.thisClass);
  reference("super_class", classFile.superClass);
  out.line(
    1,
    `interfaces: ${interfaces.length}, fields: ${fields.length}, methods: ${methods.length}, attributes: ${attributes.length}`,
  );
}
