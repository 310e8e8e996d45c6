// The rows of the attributes' tables. Properties are evaluated in order, so each literal reads like the layout.
import type { BootstrapMethod, ExceptionHandler, InnerClass, MethodParameter } from "./model/attributes.ts";
import type { CharacterRange, LineNumber, LocalVariable } from "./model/code-tables.ts";
import type { ModuleExports, ModuleHash, ModuleProvides, ModuleRequires } from "./model/module.ts";
import type { Reader } from "./reader.ts";
import { CLASS, OR_NONE, UTF8, tagSet } from "./tags.ts";

export const MODULE = tagSet("Module");
export const PACKAGE = tagSet("Package");
export const LITERAL = tagSet("Integer", "Float", "Long", "Double", "String");
const METHOD_HANDLE = tagSet("MethodHandle");
/** JVMS table 4.4-C */
const LOADABLE = LITERAL | CLASS | METHOD_HANDLE | tagSet("MethodType", "Dynamic");

/** The catch type goes unchecked, like an instruction's operand, so that a bad one does not hide the code. */
export function readExceptionHandler(r: Reader): ExceptionHandler {
  return { start: r.at, startPc: r.u2(), endPc: r.u2(), handlerPc: r.u2(), catchTypeIndex: r.u2(), end: r.at };
}

export function readLineNumber(r: Reader): LineNumber {
  return { start: r.at, startPc: r.u2(), line: r.u2(), end: r.at };
}

export function readLocalVariable(r: Reader): LocalVariable {
  return {
    start: r.at,
    startPc: r.u2(),
    length: r.u2(),
    nameIndex: r.utf8Index(),
    typeIndex: r.utf8Index(),
    slot: r.u2(),
    end: r.at,
  };
}

export function readCharacterRange(r: Reader): CharacterRange {
  return {
    start: r.at,
    startPc: r.u2(),
    endPc: r.u2(),
    characterStart: r.u4(),
    characterEnd: r.u4(),
    flags: r.u2(),
    end: r.at,
  };
}

export function readInnerClass(r: Reader): InnerClass {
  return {
    start: r.at,
    innerClassIndex: r.classIndex(),
    outerClassIndex: r.reference(CLASS | OR_NONE),
    innerNameIndex: r.reference(UTF8 | OR_NONE),
    accessFlags: r.u2(),
    end: r.at,
  };
}

export function readBootstrapMethod(r: Reader): BootstrapMethod {
  return { start: r.at, methodHandleIndex: r.reference(METHOD_HANDLE), arguments: r.references(LOADABLE), end: r.at };
}

export function readMethodParameter(r: Reader): MethodParameter {
  return { start: r.at, nameIndex: r.reference(UTF8 | OR_NONE), accessFlags: r.u2(), end: r.at };
}

export function readRequires(r: Reader): ModuleRequires {
  return {
    start: r.at,
    moduleIndex: r.reference(MODULE),
    flags: r.u2(),
    versionIndex: r.reference(UTF8 | OR_NONE),
    end: r.at,
  };
}

export function readExports(r: Reader): ModuleExports {
  return { start: r.at, packageIndex: r.reference(PACKAGE), flags: r.u2(), to: r.references(MODULE), end: r.at };
}

export function readProvides(r: Reader): ModuleProvides {
  return { start: r.at, serviceIndex: r.classIndex(), implementations: r.references(CLASS), end: r.at };
}

export function readModuleHash(r: Reader): ModuleHash {
  return { start: r.at, moduleIndex: r.reference(MODULE), hash: r.slice(r.u2()), end: r.at };
}
