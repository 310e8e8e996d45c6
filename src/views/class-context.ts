import type { ClassFile } from "../classfile/index.ts";
import type { ClassAddress } from "../links/address.ts";
import type { Names } from "../mapping/names.ts";
import type { Excerpt } from "../sharing/code.ts";

/** The other open classes, as seen from one class: of several copies, the nearest wins. Names are internal (`shop/Cart`). */
export interface ClassPath {
  /** Undefined when no open file has the class. */
  addressOf(name: string): ClassAddress | undefined;
  /** Undefined when no open file has the class, or it cannot be read. */
  load(name: string): Promise<ClassFile | undefined>;
}

/** What a view is built from. */
export interface ClassContext {
  readonly classFile: ClassFile;
  readonly classPath: ClassPath;
  /** Set while a mapping's original names are shown. Read it through `format/names.ts`. */
  readonly names?: Names;
  /** Where the class was read from. The time is in milliseconds since 1970. */
  readonly entry?: { readonly name: string; readonly lastModified: number | undefined };
  /** Set if the class was cut down to fit a link. */
  readonly excerpt?: Excerpt;
}

/** Whether going through all its members takes long enough to notice. */
export function isLarge({ bytes }: ClassFile): boolean {
  return bytes.length >= 2 ** 16;
}
