import { parseFieldDescriptor, parseMethodDescriptor, type ConstantPool } from "../../classfile/index.ts";
import { DOUBLE, FLOAT, INT, LONG, descriptorOf, reference, valueOf, type Value } from "./values.ts";

export interface MethodType {
  readonly parameters: readonly Value[];
  /** Undefined for void. */
  readonly returns: Value | undefined;
}

export function methodType(descriptor: string): MethodType | undefined {
  const parsed = parseMethodDescriptor(descriptor);
  if (!parsed) return undefined;
  const returns = descriptorOf(parsed.returns);
  return {
    parameters: parsed.parameters.map((type) => valueOf(descriptorOf(type))),
    returns: returns === "V" ? undefined : valueOf(returns),
  };
}

export function fieldType(descriptor: string = ""): Value | undefined {
  return parseFieldDescriptor(descriptor) && valueOf(descriptor);
}

/** What the `ldc` family pushes. */
export function constantType(pool: ConstantPool, index: number): Value | undefined {
  const constant = pool.at(index);
  switch (constant?.kind) {
    case "Integer":
      return INT;
    case "Float":
      return FLOAT;
    case "Long":
      return LONG;
    case "Double":
      return DOUBLE;
    case "String":
    case "Class":
      return reference(`java/lang/${constant.kind}`);
    case "MethodType":
    case "MethodHandle":
      return reference(`java/lang/invoke/${constant.kind}`);
    case "Dynamic":
      return fieldType(pool.tryNameAndType(constant.nameAndTypeIndex)?.descriptor);
    default:
      return undefined;
  }
}
