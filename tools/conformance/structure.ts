import { parseClass } from "../../src/classfile/index.ts";
import { classStructure } from "../../src/classfile/structure/class-structure.ts";
import { structureFault } from "../../src/classfile/structure/verify.ts";
import { tallyFaults, type Check } from "./check.ts";

/** Each byte lies in exactly one field, which has its declared width and the model's value. Unread bytes fail. */
export const checkStructure: Check = async (corpus) =>
  tallyFaults(corpus, (bytes) => structureFault(classStructure(parseClass(bytes)), bytes, false));
