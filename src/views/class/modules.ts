import {
  accessFlags,
  type AnyModuleAttribute,
  type ModuleAttribute,
  type ModuleExports,
} from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { badReference, classRefText, constantText, utf8Text } from "../format/constants.ts";
import { modifiersText } from "../format/members.ts";
import { hexBytes } from "../format/numbers.ts";
import { hex, keyword, muted } from "../format/spans.ts";
import { qualified } from "../format/types.ts";
import { joinRich, type DetailsLine, type Rich } from "../rich.ts";
import { flagWord } from "./parts.ts";

const RESOLUTION: readonly (readonly [mask: number, meaning: string])[] = [
  [1, "not resolved by default"],
  [2, "warns that it is deprecated"],
  [4, "warns that it is deprecated for removal"],
  [8, "warns that it is incubating"],
];

function resolutionText(flags: number): Rich {
  const meanings = RESOLUTION.filter(([mask]) => flags & mask).map(([, meaning]) => meaning);
  return [meanings.join(", "), muted(` ${hex(flags, 4)}`)];
}

/** The flags that say that the source did not have the directive. */
function origin(flags: number): Rich {
  return accessFlags(flags, "exports").map(({ name }) => muted(` (${flagWord(name)})`));
}

function named(context: ClassContext, index: number, kind: "Module" | "Package"): Rich {
  return context.classFile.pool.tryGet(index, kind) ? constantText(context, index) : badReference(context, index, kind);
}

function versioned(context: ClassContext, moduleIndex: number, versionIndex: number): Rich {
  const version = versionIndex === 0 ? [] : [muted("@"), ...utf8Text(context, versionIndex)];
  return [...named(context, moduleIndex, "Module"), ...version];
}

/** ` to a, b`, or nothing for an empty list. */
export function clause(word: string, texts: readonly Rich[]): Rich {
  return texts.length === 0 ? [] : [" ", keyword(word), " ", ...joinRich(texts, ", ")];
}

/** "open module demo@1.0" */
export function moduleDeclaration(context: ClassContext, module: ModuleAttribute): Rich {
  const name = versioned(context, module.moduleNameIndex, module.versionIndex);
  return [...modifiersText(module.flags, "module"), keyword("module"), " ", ...name, ...origin(module.flags)];
}

function directiveLines(context: ClassContext, module: ModuleAttribute): DetailsLine[] {
  const service = (index: number): Rich => qualified(classRefText(context, index));
  const exported = ({ packageIndex, to, flags }: ModuleExports): Rich => {
    const readers = to.map((index) => named(context, index, "Module"));
    return [...named(context, packageIndex, "Package"), ...clause("to", readers), ...origin(flags)];
  };
  return [
    { label: "module", value: moduleDeclaration(context, module) },
    ...module.requires.map(({ moduleIndex, versionIndex, flags }) => ({
      label: "requires",
      value: [...modifiersText(flags, "requires"), ...versioned(context, moduleIndex, versionIndex), ...origin(flags)],
    })),
    ...module.exports.map((entry) => ({ label: "exports", value: exported(entry) })),
    ...module.opens.map((entry) => ({ label: "opens", value: exported(entry) })),
    ...module.uses.map((index) => ({ label: "uses", value: service(index) })),
    ...module.provides.map(({ serviceIndex, implementations }) => ({
      label: "provides",
      value: [...service(serviceIndex), ...clause("with", implementations.map(service))],
    })),
  ];
}

export function moduleLines(context: ClassContext, attribute: AnyModuleAttribute): DetailsLine[] {
  switch (attribute.kind) {
    case "Module":
      return directiveLines(context, attribute);
    case "ModulePackages":
      return attribute.packages.map((index) => ({ label: "Package", value: named(context, index, "Package") }));
    case "ModuleMainClass":
      return [{ value: qualified(classRefText(context, attribute.mainClassIndex)) }];
    case "ModuleTarget":
      return [{ value: attribute.targetPlatformIndex ? utf8Text(context, attribute.targetPlatformIndex) : ["any"] }];
    case "ModuleResolution":
      return [{ value: resolutionText(attribute.flags) }];
    case "ModuleHashes":
      return [
        { label: "Algorithm", value: utf8Text(context, attribute.algorithmIndex) },
        ...attribute.hashes.map(({ moduleIndex, hash }) => ({
          label: "Hash",
          value: [...named(context, moduleIndex, "Module"), " ", muted(hexBytes(hash, ""))],
        })),
      ];
  }
}
