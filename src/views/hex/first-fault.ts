import { decodeInstructions, type Attribute, type ClassFile, type Fault } from "../../classfile/index.ts";

/** Looking means decoding every attribute, which would delay opening a larger class. */
const MAX_SEARCHED = 2 ** 20;

function faultAmong(owners: readonly { readonly attributes: readonly Attribute[] }[]): Fault | undefined {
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

/** What stopped the reading of the class, or else of its first bad attribute or instruction. */
export function firstFault(file: ClassFile): Fault | undefined {
  if (file.fault || file.end > MAX_SEARCHED) return file.fault;
  return faultAmong([...file.fields, ...file.methods, file]);
}
