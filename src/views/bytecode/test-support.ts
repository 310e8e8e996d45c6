import { parseClass, type ClassFile } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";

/** The class `name` as seen with `files` open. */
export function contextAmong(files: readonly ClassFile[], name: string): ClassContext {
  const byName = new Map(files.map((file) => [file.name, file]));
  const classFile = byName.get(name);
  if (!classFile) throw new Error(`There is no class ${name}`);
  return {
    classFile,
    classPath: {
      addressOf: (other) => (byName.has(other) ? { page: "class", name: other.replaceAll("/", ".") } : undefined),
      load: async (other) => byName.get(other),
    },
  };
}

export function parseAll(classes: ReadonlyMap<string, Uint8Array>): ClassFile[] {
  return [...classes.values()].map((bytes) => parseClass(bytes));
}
