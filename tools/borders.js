// An Oxlint plugin that keeps the borders between folders. It resolves each import, which no-restricted-imports
// cannot: "../kotlin/x.ts" is a decoder or a panel depending on where it is written. Node 20 loads no TypeScript.
import { dirname, relative, resolve, sep } from "node:path";

const DECODERS = [
  "src/archive",
  "src/kotlin",
  "src/javap",
  "src/analysis",
  "src/compat",
  "src/sharing",
  "src/exports",
  "src/index",
  "src/mapping",
];
const UI_VALUES = [
  "src/ui",
  "src/links",
  "src/storage",
  "src/archive/turns.ts",
  "src/compat/releases.ts",
  "src/compat/version-lists.ts",
  "src/views/name-list.ts",
  "src/views/rich.ts",
  "src/views/visible.ts",
  "src/workspace/pieces.ts",
];
const REACT = /(^|[/-])react($|[/-])/;
const TEST = /(\.test|\/test-[a-z-]+)\.tsx?$/;

/** @type {(path: string, ...places: string[]) => boolean} */
const within = (path, ...places) => places.some((place) => path === place || path.startsWith(`${place}/`));

/**
 * The border that an import crosses, if any. Paths start at the project's root.
 * @param {string} file
 * @param {{ target: string, isPackage: boolean, typeOnly: boolean }} imported
 * @returns {string | undefined}
 */
function crossing(file, { target, isPackage, typeOnly }) {
  if (!within(file, "src", "workers")) return undefined;
  if (!within(file, "src/ui") && (isPackage ? REACT.test(target) : within(target, "src/ui"))) {
    return "Only src/ui may import React or src/ui.";
  }
  // A test may use any decoder to get at its input, and none of it reaches the build.
  if (TEST.test(file)) return undefined;
  if (within(file, "src/classfile") && !within(target, "src/classfile")) {
    return "src/classfile imports nothing else.";
  }
  if (isPackage) return undefined;
  if (within(file, "src/ui") && !typeOnly && within(target, "src", "workers") && !within(target, ...UI_VALUES)) {
    return "src/ui takes only types from the worker's side: use `import type`, or ask the worker.";
  }
  if (within(file, ...DECODERS) && within(target, "src/workspace", "workers")) {
    return "A decoder does not import from src/workspace or workers.";
  }
  return undefined;
}

function create(context) {
  const fromRoot = (path) => relative(context.cwd, path).split(sep).join("/");
  const check = (node) => {
    const specifier = node.source?.value;
    // Vite turns `?worker` and `?url` into an address, so that code does not join the importer's.
    if (typeof specifier !== "string" || /\?(worker|url)\b/.test(specifier)) return;
    const isPackage = !specifier.startsWith(".");
    const message = crossing(fromRoot(context.filename), {
      target: isPackage ? specifier : fromRoot(resolve(dirname(context.filename), specifier)),
      isPackage,
      // `import { type A }` does not count: it still loads the module.
      typeOnly: (node.importKind ?? node.exportKind) === "type",
    });
    if (message !== undefined) context.report({ node, message });
  };
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    ExportNamedDeclaration: check,
    ExportAllDeclaration: check,
  };
}

export default { meta: { name: "classlens" }, rules: { borders: { create } } };
