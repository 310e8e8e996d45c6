import type { ClassFile } from "../classfile/index.ts";
import type { JavapFile, JavapOptions } from "./options.ts";

export type { JavapFile, JavapOptions };

export function javapText(classFile: ClassFile, options: JavapOptions, file: JavapFile): string {
  return `${options.verbose ? `Classfile ${file.path}\n` : ""}class ${classFile.name}\n`;
}
