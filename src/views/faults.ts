import { decodeInstructions, findAttribute, type Attribute, type ClassFile, type Fault } from "../classfile/index.ts";
import { isLarge } from "./class-context.ts";

/** Looking further means decoding every attribute and instruction, which would delay the Hex view of a larger class. */
const MAX_SEARCHED = 2 ** 20;

interface Owner {
  readonly attributes: readonly Attribute[];
}

function faultAmong(owners: readonly Owner[]): Fault | undefined {
  for (const { attributes } of owners) {
    for (const attribute of attributes) {
      const fault = faultIn(attribute);
      if (fault) return fault;
    }
  }
  return undefined;
}

function faultIn(attribute: Attribute): Fault | undefined {
  if (attribute.kind === "Broken") return attribute.fault;
  if (attribute.kind === "Code") return decodeInstructions(attribute).fault ?? faultAmong([attribute]);
  return attribute.kind === "Record" ? faultAmong(attribute.components) : undefined;
}

/** The fault that costs nothing to find: what stopped the reading of the class, or of one of its or its methods' attributes. */
export function evidentFault(file: ClassFile): Fault | undefined {
  if (file.fault) return file.fault;
  // The first screen of a small class decodes the attributes of all its methods anyway.
  const owners: readonly Owner[] = isLarge(file) ? [file] : [...file.methods, file];
  return owners.map(({ attributes }) => findAttribute(attributes, "Broken")?.fault).find(Boolean);
}

const firstFaults = new WeakMap<ClassFile, Fault | undefined>();

/** The evident fault, or else the first bad attribute or instruction. */
export function firstFault(file: ClassFile): Fault | undefined {
  if (!firstFaults.has(file)) {
    const searched = file.end > MAX_SEARCHED ? [] : [...file.fields, ...file.methods, file];
    firstFaults.set(file, evidentFault(file) ?? faultAmong(searched));
  }
  return firstFaults.get(file);
}

/** Where the first fault is. In a file that ends too early, that is its last byte. */
export function faultyByte(file: ClassFile): number | undefined {
  const offset = firstFault(file)?.offset;
  return offset === undefined || file.bytes.length === 0 ? undefined : Math.min(offset, file.bytes.length - 1);
}
