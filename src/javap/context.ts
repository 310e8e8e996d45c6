import { Acc, ClassFormatError, type ClassFile, type ConstantPool } from "../classfile/index.ts";
import type { Constants } from "./constants.ts";
import type { JavapOptions } from "./options.ts";
import type { Output } from "./output.ts";

/** What every part of one class's text is written from, and to. */
export interface Context {
  readonly classFile: ClassFile;
  readonly pool: ConstantPool;
  readonly constants: Constants;
  readonly options: JavapOptions;
  readonly out: Output;
}

/** A bad reference spoils only the part that follows it, which gives way to an error line. */
export function guarded({ out }: Context, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!(error instanceof ClassFormatError)) throw error;
    out.error(error.message);
  }
}

/** Where several visibility flags are set, the narrowest counts. */
export function isShown({ options }: Context, flags: number): boolean {
  const isPublic = (flags & Acc.PUBLIC) !== 0;
  const isPrivate = (flags & Acc.PRIVATE) !== 0;
  const isProtected = (flags & Acc.PROTECTED) !== 0;
  switch (options.visibility) {
    case "public":
      return isPublic && !isProtected && !isPrivate;
    case "protected":
      return (isPublic || isProtected) && !isPrivate;
    case "package":
      return !isPrivate;
    case "private":
      return true;
  }
}
