import type { ModuleAttribute, ModuleExports, ModuleHash, ModuleProvides, ModuleRequires } from "../model/module.ts";
import type { Fields, Shape } from "./fields.ts";
import { reference } from "./node.ts";

const REQUIRES: Shape<ModuleRequires> = {
  meaning: ({ moduleIndex }) => reference(moduleIndex),
  fields(f, { moduleIndex, flags, versionIndex }) {
    f.index("requires_index", moduleIndex);
    f.flags("requires_flags", flags, "requires");
    f.index("requires_version_index", versionIndex);
  },
};

function packages(table: "exports" | "opens"): Shape<ModuleExports> {
  return {
    meaning: ({ packageIndex }) => reference(packageIndex),
    fields(f, { packageIndex, flags, to }) {
      f.index(`${table}_index`, packageIndex);
      f.flags(`${table}_flags`, flags, "exports");
      f.indices(`${table}_to_count`, `${table}_to_index`, to);
    },
  };
}

const PROVIDES: Shape<ModuleProvides> = {
  meaning: ({ serviceIndex }) => reference(serviceIndex),
  fields(f, { serviceIndex, implementations }) {
    f.index("provides_index", serviceIndex);
    f.indices("provides_with_count", "provides_with_index", implementations);
  },
};

export const MODULE_HASH: Shape<ModuleHash> = {
  meaning: ({ moduleIndex }) => reference(moduleIndex),
  fields(f, { moduleIndex, hash }) {
    f.index("module_name_index", moduleIndex);
    f.u2("hash_length", hash.length);
    f.bytes("hash", hash.length);
  },
};

/** JVMS 4.7.25 */
export function moduleFields(f: Fields, module: ModuleAttribute): void {
  f.index("module_name_index", module.moduleNameIndex);
  f.flags("module_flags", module.flags, "module");
  f.index("module_version_index", module.versionIndex);
  f.counted("requires_count", "requires", module.requires, REQUIRES);
  f.counted("exports_count", "exports", module.exports, packages("exports"));
  f.counted("opens_count", "opens", module.opens, packages("opens"));
  f.indices("uses_count", "uses_index", module.uses);
  f.counted("provides_count", "provides", module.provides, PROVIDES);
}
