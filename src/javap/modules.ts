import { Acc, type AnyModuleAttribute, type ModuleAttribute, type ModuleExports } from "../classfile/index.ts";
import type { Context } from "./context.ts";
import { dotted, hex } from "./escapes.ts";
import { flagWords, type FlagWords } from "./flags.ts";

function named(...names: (keyof typeof Acc)[]): FlagWords {
  return names.map((name) => [Acc[name], ` ACC_${name}`]);
}

const MODULE_FLAGS = named("OPEN", "MANDATED", "SYNTHETIC");
const REQUIRES_FLAGS = named("TRANSITIVE", "STATIC_PHASE", "SYNTHETIC", "MANDATED");
const EXPORTS_FLAGS = named("MANDATED", "SYNTHETIC");
const REQUIRES_KEYWORDS: FlagWords = [
  [Acc.STATIC_PHASE, " static"],
  [Acc.TRANSITIVE, " transitive"],
];
const RESOLUTION_FLAGS: FlagWords = [
  [1, " DO_NOT_RESOLVE_BY_DEFAULT"],
  [2, " WARN_DEPRECATED"],
  [4, " WARN_DEPRECATED_FOR_REMOVAL"],
  [8, " WARN_INCUBATING"],
];

export function moduleDeclaration({ pool }: Context, module: ModuleAttribute): string {
  const version = module.versionIndex === 0 ? "" : `@${pool.utf8(module.versionIndex)}`;
  return `${module.flags & Acc.OPEN ? "open " : ""}module ${dotted(pool.moduleName(module.moduleNameIndex))}${version}`;
}

/** The module's body as in source, which `-v` leaves out. */
export function writeDirectives({ pool, out }: Context, module: ModuleAttribute): void {
  const directive = (start: string, word: string, names: string[]): void =>
    out.line(1, dotted(names.length === 0 ? `${start};` : `${start} ${word}\n  ${names.join(",\n  ")};`));
  const moduleName = (index: number): string => pool.moduleName(index);
  const className = (index: number): string => pool.className(index);

  for (const { moduleIndex, flags } of module.requires) {
    out.line(1, `requires${flagWords(flags, REQUIRES_KEYWORDS)} ${dotted(moduleName(moduleIndex))};`);
  }
  for (const keyword of ["exports", "opens"] as const) {
    for (const { packageIndex, to } of module[keyword]) {
      directive(`${keyword} ${pool.packageName(packageIndex)}`, "to", to.map(moduleName));
    }
  }
  for (const index of module.uses) out.line(1, `uses ${dotted(className(index))};`);
  for (const { serviceIndex, implementations } of module.provides) {
    directive(`provides  ${className(serviceIndex)}`, "with", implementations.map(className));
  }
}

function writeModule({ out, constants }: Context, depth: number, module: ModuleAttribute): void {
  const flagged = (at: number, index: number, flags: number, words: FlagWords, suffix = ""): void =>
    out.commented(at, `#${index},${hex(flags)}`, constants.value(index) + flagWords(flags, words) + suffix);
  const version = (at: number, index: number): void =>
    index === 0 ? out.line(at, "#0") : out.commented(at, `#${index}`, constants.value(index));
  const targets = (word: string, indices: readonly number[]): void =>
    indices.forEach((index) => out.commented(depth + 2, `#${index}`, `... ${word} ${constants.value(index)}`));
  const section = <Row>(title: string, rows: readonly Row[], write: (row: Row) => void): void => {
    out.commented(depth, `${rows.length}`, title);
    rows.forEach(write);
  };
  const writePackage = ({ packageIndex, flags, to }: ModuleExports): void => {
    flagged(depth + 1, packageIndex, flags, EXPORTS_FLAGS, to.length === 0 ? "" : ` to ... ${to.length}`);
    targets("to", to);
  };

  flagged(depth, module.moduleNameIndex, module.flags, MODULE_FLAGS);
  version(depth, module.versionIndex);
  section("requires", module.requires, ({ moduleIndex, flags, versionIndex }) => {
    flagged(depth + 1, moduleIndex, flags, REQUIRES_FLAGS);
    version(depth + 1, versionIndex);
  });
  section("exports", module.exports, writePackage);
  section("opens", module.opens, writePackage);
  section("uses", module.uses, (index) => out.commented(depth + 1, `#${index}`, constants.value(index)));
  section("provides", module.provides, ({ serviceIndex, implementations }) => {
    out.commented(depth + 1, `#${serviceIndex}`, `${constants.value(serviceIndex)} with ... ${implementations.length}`);
    targets("with", implementations);
  });
}

export function writeModuleAttribute(context: Context, depth: number, attribute: AnyModuleAttribute): void {
  const { out, pool } = context;
  const inner = depth + 1;
  if (attribute.kind === "ModuleMainClass") {
    const index = attribute.mainClassIndex;
    return out.commented(depth, `ModuleMainClass: #${index}`, dotted(pool.className(index)));
  }
  out.line(depth, `${attribute.kind}:`);
  switch (attribute.kind) {
    case "Module":
      return writeModule(context, inner, attribute);
    case "ModulePackages":
      for (const index of attribute.packages) out.commented(inner, `#${index}`, dotted(pool.packageName(index)));
      return;
    case "ModuleHashes":
      out.commented(inner, `algorithm: #${attribute.algorithmIndex}`, pool.utf8(attribute.algorithmIndex));
      out.commented(inner, `${attribute.hashes.length}`, "hashes");
      for (const { moduleIndex, hash } of attribute.hashes) {
        out.commented(inner, `#${moduleIndex}`, pool.moduleName(moduleIndex));
        out.line(inner, `hash_length: ${hash.length}`);
        out.line(inner, `hash: [${Array.from(hash, (byte) => hex(byte, 2)).join("")}]`);
      }
      return;
    case "ModuleTarget": {
      const index = attribute.targetPlatformIndex;
      return out.commented(inner, `target_platform: #${index}`, pool.tryUtf8(index) ?? "");
    }
    case "ModuleResolution":
      return out.commented(inner, hex(attribute.flags), flagWords(attribute.flags, RESOLUTION_FLAGS));
    default:
      return attribute satisfies never;
  }
}
